declare global {
  var pool: Pool | undefined;
  var sharedMailer: Mailer | undefined;
}

class Pool {
  size = 4;
}

class Mailer {
  sent = 0;
}

// One pool survives a hot reload.
export const pool = globalThis.pool ?? new Pool();
globalThis.pool = pool;

export function mailer(): Mailer {
  const made = globalThis.sharedMailer || new Mailer();
  globalThis.sharedMailer = made;
  return made;
}

export function label(): void {
  const g = globalThis as unknown as { sharedLabel?: string | number }; // left: unrelated-types
  g.sharedLabel = "only text";
}

export function spare(): void {
  const g = globalThis as unknown as { sparePool?: Pool }; // left: unrelated-types
  g.sparePool = new Pool();
  (globalThis as any).sparePool = new Mailer(); // left: missing-member
}

export function restore(run: () => void): void {
  const g = globalThis as unknown as { hostPool?: Pool }; // left: unrelated-types
  const saved = g.hostPool;
  run();
  g.hostPool = saved;
}

const registry = { entries: 0, clear: () => {} };
export function share(): void {
  const g = globalThis as any; // left: silences-mismatch
  g.registry = registry;
}

export const result = [pool.size, mailer() === mailer()];
