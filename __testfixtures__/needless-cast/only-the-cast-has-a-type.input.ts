export function attach(ref: unknown, id: number): void {
  if (typeof ref === "function") (ref as (id: number) => void)(id); // left: to-subtype
}

export function countRows(rows: any[]): number {
  const byId = rows.reduce((all, row) => ({ ...all, [row.id]: row }), {} as Record<string, Date>); // left: widens-type
  return Object.keys(byId).length;
}

export function notify(listener: ((id: number) => void) | string, id: number): void {
  if (typeof listener === "function") (listener as (id: number) => void)(id);
}
