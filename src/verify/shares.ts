// Lets several threads work through one list of files. Each claims a file in shared memory before it checks it.

export interface Share {
  /** For each file, the number of the thread that has claimed it, or 0. */
  readonly claims: Uint8Array;
  /** From 1. */
  readonly taker: number;
}

export function firstShare(count: number): Share {
  return { claims: new Uint8Array(new SharedArrayBuffer(count)), taker: 1 };
}

/** Neighbours in the list need the same types, so those who join start from the other end. */
export function* claimFrom<T>(items: readonly T[], { claims, taker }: Share): Iterable<T> {
  const entries = [...items.entries()];
  for (const [index, item] of taker === 1 ? entries : entries.toReversed())
    if (Atomics.compareExchange(claims, index, 0, taker) === 0) yield item;
}

/** Another thread must load the compiler and the libraries again, which pays only with this much left for each. */
export const WORTH_A_THREAD_MILLISECONDS = 6000;

/** The first files are the edited ones, and often the dearest, so a short run says nothing of the rest. */
export function isWorthJoining({ claims }: Share, elapsed: number): boolean {
  const left = claims.filter((taker) => taker === 0).length;
  const remaining = (elapsed / (claims.length - left)) * left;
  return left < claims.length && Math.min(elapsed, remaining) > WORTH_A_THREAD_MILLISECONDS;
}
