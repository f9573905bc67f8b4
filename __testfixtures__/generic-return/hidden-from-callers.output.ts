export function wrap(value: string): string[];
export function wrap(value: number): number[];
export function wrap(value: string | number): any { // left: fixed-signature
  return typeof value === "string" ? [value] : [value];
}
function load(text: string): unknown {
  return JSON.parse(text);
}
export const isList = (text: string): boolean => Array.isArray(load(text));
export function reload(text: string): any { // left: returns-any-value
  return load(text);
}

export const fake = { then: (next: any) => next(null) } as unknown as Promise<null>; // left: incomplete-literal
