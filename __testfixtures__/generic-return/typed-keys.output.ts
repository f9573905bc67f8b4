// Other packages may pass any string.
export function prop(source: any, key: string): any { // left: callers-rely-on-any
  return source[key];
}
export const column = (rows: any[], key: string) => rows.map((row) => row[key]);

export function member<T, K extends keyof T>(source: T, key: K): T[K] {
  return source[key];
}
function own<T, K extends keyof T>(source: T, key: K): T[K] {
  return source[key];
}

export const result = [prop({ id: 1 }, "id"), own({ id: 2 }, "id")];
