declare function queueMicrotask(run: () => void): void;
declare function setTimeout(run: (value: void) => void, delay: number): number;
export function nextTick<T>(value: T | PromiseLike<T>): Promise<T> {
  return new Promise<T>((resolve) => queueMicrotask(() => resolve(value)));
}
export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
export function gather<T>(tasks: Promise<T>[]): Promise<T[]> {
  return Promise.all(tasks);
}
export function heard(listen: (done: (value: unknown) => void) => void): Promise<any> { // left: returns-any-value
  return new Promise((resolve) => listen(resolve));
}
