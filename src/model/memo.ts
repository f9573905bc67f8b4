/** Caches a question about an object, such as a source file or a context, for as long as that object lives. */
export function memo<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, { value: V }>();
  return (key) => {
    let entry = cache.get(key);
    if (!entry) cache.set(key, (entry = { value: compute(key) }));
    return entry.value;
  };
}

/** Caches a question about a name, a node or a type, for as long as the object that it is asked of lives. */
export function memoWithin<T, K extends object, V>(
  compute: (subject: T, owner: K) => V,
): (subject: T, owner: K) => V {
  const caches = memo<K, Map<T, { value: V }>>(() => new Map());
  return (subject, owner) => {
    const cache = caches(owner);
    let entry = cache.get(subject);
    if (!entry) cache.set(subject, (entry = { value: compute(subject, owner) }));
    return entry.value;
  };
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** These items, and all that `next` leads to from them. */
export function closure<T>(start: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(start);
  for (const item of found) for (const each of next(item)) found.add(each);
  return found;
}

/** Like `Array.prototype.some`, and asks for no more items than it needs. */
export function some<T>(items: Iterable<T>, test: (item: T) => boolean): boolean {
  for (const item of items) if (test(item)) return true;
  return false;
}
