declare global {
  var startedAt: number | undefined;
}

export function start(): void {
  globalThis.startedAt = Date.now();
}

export const elapsed = (): number => Date.now() - (globalThis as any).startedAt; // left: silences-mismatch
