interface Row { id: number }
const rows: Row[] = [{ id: 1 }];

export function find(id: number): Row | undefined {
  for (const row of rows) if (row.id === id) return row;
}
export async function count(): Promise<number> {
  return rows.length;
}
export function ids(all: boolean): number[] {
  return all ? rows.map((row) => row.id) : [];
}
export function clear(): void {
  rows.length = 0;
}

interface Innards<Value> {
  value?: Value;
}
interface Field<Value = unknown, Parts = Innards<Value>> {
  parts: Parts;
  value?: Value;
}
export function blank(field: Field): Field {
  return field;
}
export function text(field: Field<string, Innards<number>>): Field<string, Innards<number>> {
  return field;
}
