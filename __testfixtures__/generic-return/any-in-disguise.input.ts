type Row = { [key: string]: any };

export function deepValue(row: Row, path: string[]): any { // left: returns-any-value
  for (const key of path) row = row[key];
  return row;
}

export function toList(value: string | any): string | any {
  if (typeof value === "string") return value.split(",");
  return value;
}

export const result = [deepValue({ a: { b: 1 } }, ["a", "b"]), toList("a,b")];
