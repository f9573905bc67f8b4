function show(value: unknown): string {
  return JSON.stringify(value);
}

export const dump = (state: unknown): string => show(state);
