export function keyBy(items: any[], keyOf: (item: any) => string): Record<string, any> {
  const byKey: Record<string, any> = {};
  for (const item of items) byKey[keyOf(item)] = item;
  return byKey;
}

export function groupBy(items: any[], keyOf: (item: any) => string): Map<string, any[]> {
  const groups = new Map<string, any[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export const ok = (data: any): { ok: boolean; data: any } => ({ ok: true, data });

export function counted(work: (...args: any[]) => any, tally: number[]): (...args: any[]) => any {
  return (...args) => {
    tally.push(1);
    return work(...args);
  };
}

export function muted(work: (...args: any[]) => any): (...args: any[]) => void {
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

export function relayed(work: (...args: any[]) => any): (...args: any[]) => any {
  return function (this: any, ...args) {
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
