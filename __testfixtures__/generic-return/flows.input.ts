function last(items: any[]): any {
  return items[items.length - 1];
}
const pluck = (row: any, column: string): any => row[column];
function measured(run: () => any): any {
  const value = run();
  return { value, ms: 0 };
}
async function settle(task: Promise<any>): Promise<any> {
  return [await task];
}
class Stack {
  static rest(items: readonly any[]): any[] {
    return items.slice(1);
  }
}

export const result = [
  (last(["a", "bc"]) as string).length,
  (pluck({ id: 4 }, "id") as number) + 1,
  measured(() => 3).value,
  Stack.rest([1, 2]),
  typeof settle,
];
