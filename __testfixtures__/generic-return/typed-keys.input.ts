// Other packages may pass any string.
export function prop(source: any, key: string): any { // left: callers-rely-on-any
  return source[key];
}
export const column = (rows: any[], key: string) => rows.map((row) => row[key]);

export function member(source: any, key: any): any {
  return source[key];
}
function own(source: any, key: string): any {
  return source[key];
}

export const result = [prop({ id: 1 }, "id"), own({ id: 2 }, "id")];
