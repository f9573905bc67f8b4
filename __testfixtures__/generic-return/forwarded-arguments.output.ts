export function timed<A extends unknown[], T>(work: (...args: A) => T, ...args: A): T {
  return work(...args);
}

export async function twice<A extends unknown[], T>(work: (...args: A) => Promise<T>, args: A): Promise<T> {
  await work(...args);
  return work(...args);
}

// The callback gets more than the list.
export function numbered<T>(work: (...args: any[]) => T, ...args: any[]): T {
  return work(1, ...args);
}

export const result = timed((word: string, count: number) => word.repeat(count), "ha", 2);
