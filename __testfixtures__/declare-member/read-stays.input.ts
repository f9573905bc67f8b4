export function start(): void {
  (globalThis as any).startedAt = Date.now();
}

export const elapsed = (): number => Date.now() - (globalThis as any).startedAt; // left: silences-mismatch
