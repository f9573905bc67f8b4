const sortedHooksCache = new Map<string, string[]>();

export function hooksFor(phase: string): string[] {
  if (sortedHooksCache.has(phase)) return sortedHooksCache.get(phase) as string[];
  sortedHooksCache.set(phase, [phase]);
  return [phase];
}

export const result = [hooksFor("load"), hooksFor("load")];
