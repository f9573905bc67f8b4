export function isChosen(chosen: string | string[] | null, value: string): boolean {
  return (chosen as string[]).includes(value); // left: others-have-member
}

export function holds<K>(current: K | ReadonlySet<K>, key: K): boolean {
  return (current as ReadonlySet<K>).has(key); // left: to-type-parameter
}
