export async function later<T>(work: () => T): Promise<Awaited<T>> {
  return await work();
}
export function afterwards(gate: Promise<any>, make: () => any): Promise<any> { // left: callers-rely-on-any
  return gate.then(make);
}
export async function relay<T>(task: Promise<T>): Promise<T> {
  return await task;
}
export async function soon(value: any): Promise<any> { // left: callers-rely-on-any
  return value;
}
