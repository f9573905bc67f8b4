export function toArray(value: any): any[] {
  return Array.isArray(value) ? value : [value];
}
export function listed(value: any | any[]): any {
  if (!Array.isArray(value)) {
    return [value];
  }
  return value;
}
export const many = (value: any) => (Array.isArray(value) ? value : [value]);
export function arrify(value: any): any[] {
  if (value == null) return [];
  if (Array.isArray(value)) return value;
  else return [value];
}

export function words(value: any): any[] { // left: returns-any-value
  return Array.isArray(value) ? value : [String(value)];
}
// A read-only list would be taken for one item.
export function gather(value: any): any[] { // left: returns-any-value
  return Array.isArray(value) ? value : [value];
}
const SIZES: readonly string[] = ["s", "m"];

export const result = [(toArray("a") as string[]).length, toArray([1, 2]), arrify(null), gather(SIZES)];

type Point = [number, number];
export function toPoints(value: any): any[] { // left: returns-any-value
  return Array.isArray(value) ? value : [value];
}
export const count = (points: Point | Point[]) => toPoints(points).length;
