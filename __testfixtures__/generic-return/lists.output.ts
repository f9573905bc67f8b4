export function joined<T>(first: T[], second: T[]): T[] {
  const all = [...first];
  for (const item of second) all.push(item);
  return all;
}

export function truthy<T>(items: T[]): T[] {
  const found: T[] = [];
  for (const item of items) if (item) found.push(item);
  return found;
}

export const unique = <T>(items: T[]): T[] => [...new Set(items)];
export const copied = <T>(items: T[]): T[] => Array.from(new Set(items));
export const twice = <T>(items: T[]): T[] => items.concat(items);
