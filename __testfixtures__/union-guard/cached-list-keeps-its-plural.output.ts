const sortedHooksCache = new Map<string, string[]>();

export function hooksFor(phase: string): string[] {
  const sortedHooks = sortedHooksCache.get(phase);
  if (sortedHooks !== undefined) return sortedHooks;
  sortedHooksCache.set(phase, [phase]);
  return [phase];
}

export const result = [hooksFor("load"), hooksFor("load")];
