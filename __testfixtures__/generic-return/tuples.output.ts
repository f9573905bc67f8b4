export function flip<T, U>([left, right]: [T, U]): [U, T] {
  return [right, left];
}
export function labelled<T>(value: T, label: string): [string, T] {
  return [label, value];
}
export function second<T>(pair: readonly [string, T]): T {
  return pair[1];
}
export function flipInPlace(pair: [any, any]): [any, any] {
  pair.reverse();
  return pair;
}
export const result = flip([1, "one"]);
