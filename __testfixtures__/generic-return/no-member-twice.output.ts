interface Row {
  id: number;
}
declare function find(id: number): Row | null;
declare function first(): Row;

export function pick(id: number): Row | null {
  if (id < 0) return first();
  return find(id);
}
