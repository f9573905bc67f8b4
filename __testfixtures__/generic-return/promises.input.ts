export async function later(work: () => any): Promise<any> {
  return await work();
}
export function afterwards(gate: Promise<any>, make: () => any): Promise<any> {
  return gate.then(make);
}
export async function relay(task: Promise<any>): Promise<any> {
  return await task;
}
export async function soon(value: any): Promise<any> {
  return value;
}
