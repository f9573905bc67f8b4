function required<T>(value: T): NonNullable<T> {
  if (value === undefined || value === null) throw new Error("missing");
  return value;
}

const size = (host?: string) => required(host).length;
export const result = size("a");
