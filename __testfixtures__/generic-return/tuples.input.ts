export function flip([left, right]: [any, any]): [any, any] {
  return [right, left];
}
export function labelled(value: any, label: string): [string, any] {
  return [label, value];
}
export function second(pair: readonly [string, any]): any {
  return pair[1];
}
export function flipInPlace(pair: [any, any]): [any, any] {
  pair.reverse();
  return pair;
}
export const result = flip([1, "one"]);
