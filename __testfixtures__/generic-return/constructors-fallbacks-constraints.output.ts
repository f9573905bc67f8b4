function create<T>(Kind: new () => T): T {
  return new Kind();
}
function either<T, U>(first: T, second: U): NonNullable<T> | U {
  return first ?? second;
}
function stamp<T extends { version: number }>(record: T): T {
  record.version = 1;
  return record;
}
function byId<T extends { id: number }>(rows: T[], id: number): T | undefined {
  return rows.find((row) => row.id === id);
}
class Door { open = false }

export const result = [create(Door).open, either(null, 2), stamp({ version: 0, a: 1 }).a, byId([{ id: 1, b: 2 }], 1)?.b];
