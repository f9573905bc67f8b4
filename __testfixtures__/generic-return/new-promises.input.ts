declare function queueMicrotask(run: () => void): void;
declare function setTimeout(run: (value: void) => void, delay: number): number;
export function nextTick(value: any): Promise<any> {
  return new Promise<any>((resolve) => queueMicrotask(() => resolve(value)));
}
export function pause(milliseconds: number): Promise<any> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
export function gather(tasks: Promise<any>[]): Promise<any[]> {
  return Promise.all(tasks);
}
export function heard(listen: (done: (value: unknown) => void) => void): Promise<any> { // left: returns-any-value
  return new Promise((resolve) => listen(resolve));
}
