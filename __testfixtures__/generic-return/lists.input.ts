export function joined(first: any[], second: any[]): any[] {
  const all = [...first];
  for (const item of second) all.push(item);
  return all;
}

export function truthy(items: any[]): any[] {
  const found: any[] = [];
  for (const item of items) if (item) found.push(item);
  return found;
}

export const unique = (items: any[]): any[] => [...new Set(items)];
export const copied = (items: any[]): any[] => Array.from(new Set(items));
export const twice = (items: any[]): any[] => items.concat(items);
