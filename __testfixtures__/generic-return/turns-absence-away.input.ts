function required(value: any): any {
  if (value === undefined || value === null) throw new Error("missing");
  return value;
}

const size = (host?: string) => (required(host) as string).length;
export const result = size("a");
