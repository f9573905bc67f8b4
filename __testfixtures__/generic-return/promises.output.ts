export async function later<T>(work: () => T): Promise<Awaited<T>> {
  return await work();
}
export function afterwards<T>(
  gate: Promise<any>,
  make: () => T | PromiseLike<T>,
): Promise<T> {
  return gate.then(make);
}
export async function relay<T>(task: Promise<T>): Promise<T> {
  return await task;
}
export async function soon<T>(value: T | PromiseLike<T>): Promise<T> {
  return value;
}
