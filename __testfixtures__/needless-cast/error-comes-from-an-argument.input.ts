declare function fill<T extends object>(target: T, ...parts: Partial<NoInfer<T>>[]): T;

export function describe(entry: { id: number }, name: string): void {
  fill(entry as { id: number; label?: string }, { // left: widens-type
    label: fill({ text: name as string }).text,
  });
}
