export function timed(work: (...args: any[]) => any, ...args: any[]): any {
  return work(...args);
}

export async function twice(work: (...args: any[]) => Promise<any>, args: any[]): Promise<any> {
  await work(...args);
  return work(...args);
}

// The callback gets more than the list.
export function numbered(work: (...args: any[]) => any, ...args: any[]): any {
  return work(1, ...args);
}

export const result = timed((word: string, count: number) => word.repeat(count), "ha", 2);
