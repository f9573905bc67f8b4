export function second(rows: string[]): string {
  const row = rows[1] as string | undefined; // left: widens-type
  return row ?? (rows[2] as string | undefined) ?? "none"; // left: widens-type
}
export function drain(rows: string[]): void {
  let next: string | undefined = rows[0];
  while (next) next = rows.pop();
}

export function parsed(text: string): boolean {
  const data: unknown = JSON.parse(text);
  return data === null;
}
