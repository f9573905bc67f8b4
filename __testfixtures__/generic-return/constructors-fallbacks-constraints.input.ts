function create(Kind: any): any {
  return new Kind();
}
function either(first: any, second: any): any {
  return first ?? second;
}
function stamp(record: any): any {
  record.version = 1;
  return record;
}
function byId(rows: any[], id: number): any {
  return rows.find((row) => row.id === id);
}
class Door { open = false }

export const result = [(create(Door) as Door).open, either(null, 2), stamp({ version: 0, a: 1 }).a, byId([{ id: 1, b: 2 }], 1)?.b];
