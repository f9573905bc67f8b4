type Row = { [key: string]: any };

export function deepValue(row: Row, path: string[]): any { // left: returns-any-value
  for (const key of path) row = row[key];
  return row;
}

export function toList(value: string | any): string | any { // left: returns-any-value
  if (typeof value === "string") return value.split(",");
  return value;
}

class Money {
  cents = 1;
  show(): string {
    return `${this.cents}`;
  }
}
// The copy has no methods.
export const copyOf = (source: any): any => ({ ...source }); // left: returns-any-value

export const result = [typeof copyOf(new Money()).show, deepValue({ a: { b: 1 } }, ["a", "b"]), toList("a,b")];
