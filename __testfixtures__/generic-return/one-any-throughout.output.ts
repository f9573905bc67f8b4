export function keyBy<T>(items: T[], keyOf: (item: T) => string): Record<string, T> {
  const byKey: Record<string, T> = {};
  for (const item of items) byKey[keyOf(item)] = item;
  return byKey;
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export const ok = <T>(data: T): { ok: boolean; data: T } => ({ ok: true, data });

export function counted<A extends unknown[], T>(
  work: (...args: A) => T,
  tally: number[]
): (...args: A) => T {
  return (...args) => {
    tally.push(1);
    return work(...args);
  };
}

export function muted<A extends unknown[]>(work: (...args: A) => unknown): (...args: A) => void {
  return (...args) => void work(...args);
}

export function parsedBy(items: any[]): Record<string, any> {
  const parsed = JSON.parse(JSON.stringify(items[0]));
  return { first: parsed };
}

declare function cached<V>(key: string): V;
export function recalled(items: any[]): Record<string, any> {
  return cached(String(items.length));
}

export function labelled(item: any): Record<string, any> {
  return { item, label: "one" };
}

export function paired(left: any, right: any): Record<string, any> {
  return { left, right };
}

export function stamped(item: any): { item: any } {
  Object.assign(item, { id: "text" });
  return { item };
}

export const outcome = (data: any): { data: any; error?: any } => ({ data });

export const toParams = (id: any): Record<string, any> => ({ id });

export function tallied(items: any[]): Record<string, any> {
  const byIndex: Record<string, any> = Object.fromEntries(items.entries());
  return Object.assign(byIndex, { count: items.length });
}

export function deferred(work: () => any, queue: (() => void)[]): () => any {
  let last: any;
  return () => {
    queue.push(() => (last = work()));
    return last;
  };
}

export function prefixed(work: (...args: any[]) => any): (...args: any[]) => any {
  return (...args) => {
    args.unshift("first");
    return work(...args);
  };
}

export function relayed<A extends unknown[], T>(work: (...args: A) => T): (...args: A) => T {
  return function (this: unknown, ...args) {
    return work.apply(this, args);
  };
}

export function positions(items: any[]): Record<string, any> {
  return items.reduce((all, item, index) => ({ ...all, [String(item)]: index }), {});
}

export function sized(items: any[]): Record<string, any> {
  const byIndex: Record<string, any> = {};
  Reflect.set(byIndex, "size", items.length);
  return byIndex;
}

export function copied(source: Record<string, any>): Record<string, any> {
  return { ...source };
}

export const result = [keyBy(["a"], (word) => word), ok(1).data, counted((n: number) => n + 1, [])(1)];
