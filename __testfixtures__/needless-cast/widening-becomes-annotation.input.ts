export function second(rows: string[]): string {
  const row = rows[1] as string | undefined; // left: widens-type
  return row ?? (rows[2] as string | undefined) ?? "none"; // left: widens-type
}
export function drain(rows: string[]): void {
  let next = rows[0] as string | undefined;
  while (next) next = rows.pop();
}

export function parsed(text: string): boolean {
  const data = JSON.parse(text) as unknown;
  return data === null;
}
