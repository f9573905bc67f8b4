export function second(rows: string[]): string {
  const row: string | undefined = rows[1];
  return row ?? "none";
}
