interface Row { id: number }
const rows: Row[] = [{ id: 1 }];

export function find(id: number): any {
  for (const row of rows) if (row.id === id) return row;
}
export async function count(): Promise<any> {
  return rows.length;
}
export function ids(all: boolean): any[] {
  return all ? rows.map((row) => row.id) : [];
}
export function clear(): any {
  rows.length = 0;
}

interface Innards<Value> {
  value?: Value;
}
interface Field<Value = unknown, Parts = Innards<Value>> {
  parts: Parts;
  value?: Value;
}
export function blank(field: Field): any {
  return field;
}
export function text(field: Field<string, Innards<number>>): any {
  return field;
}
