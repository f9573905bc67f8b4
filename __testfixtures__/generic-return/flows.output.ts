function last<T>(items: T[]): T {
  return items[items.length - 1];
}
const pluck = <T, K extends keyof T>(row: T, column: K): T[K] => row[column];
function measured<T>(run: () => T): { value: T; ms: number } {
  const value = run();
  return { value, ms: 0 };
}
async function settle<T>(task: Promise<T>): Promise<T[]> {
  return [await task];
}
class Stack {
  static rest<T>(items: readonly T[]): T[] {
    return items.slice(1);
  }
}

export const result = [
  last(["a", "bc"]).length,
  pluck({ id: 4 }, "id") + 1,
  measured(() => 3).value,
  Stack.rest([1, 2]),
  typeof settle,
];
