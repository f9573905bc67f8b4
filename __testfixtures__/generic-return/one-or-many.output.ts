export function toArray<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : [value];
}
export function listed<T>(value: T | T[]): T[] {
  if (!Array.isArray(value)) {
    return [value];
  }
  return value;
}
export const many = <T>(value: T | T[]): T[] => (Array.isArray(value) ? value : [value]);
export function arrify<T>(value: T | T[] | null | undefined): T[] {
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

export const result = [toArray("a").length, toArray([1, 2]), arrify(null), gather(SIZES)];

type Point = [number, number];
export function toPoints(value: any): any[] { // left: returns-any-value
  return Array.isArray(value) ? value : [value];
}
export const count = (points: Point | Point[]) => toPoints(points).length;
