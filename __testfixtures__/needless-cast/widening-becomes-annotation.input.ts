export function second(rows: string[]): string {
  const row = rows[1] as string | undefined;
  return row ?? "none";
}
