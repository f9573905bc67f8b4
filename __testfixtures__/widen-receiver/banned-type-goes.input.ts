// eslint-disable-next-line @typescript-eslint/no-empty-object-type
function show(value: {} | null): string {
  return JSON.stringify(value);
}

export const dump = (state: unknown): string => show(state as Record<string, unknown> | null);
