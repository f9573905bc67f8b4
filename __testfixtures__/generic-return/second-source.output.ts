interface Sized<T> {
  initial: T;
  scale: number;
}

function resize<T>(shape: T, change: Sized<T>): T {
  return change.scale === 1 ? shape : change.initial;
}

function each<T>(item: T, visit: (item: T) => void): T {
  visit(item);
  return item;
}

export function inSeries(tasks: Function[], initial?: any): Promise<any> { // left: returns-any-value
  return tasks.reduce((done, task) => (done as any).then(task), Promise.resolve(initial)); // left: silences-mismatch
}

export function resized(shape: any, change: Sized<any>) {
  return resize(shape, change);
}

export function logged<T>(value: T): T {
  return each(value, (item) => console.log(item));
}
