export function bounded<T>(task: Promise<T>, deadline: Promise<never>): Promise<T> {
  return Promise.race([task, deadline]);
}

export function both<T, U>(first: Promise<T>, second: Promise<U>): Promise<[T, U]> {
  return Promise.all([first, second]);
}

export const after = <T, U>(task: Promise<T>, next: (value: T) => U | PromiseLike<U>): Promise<U> => task.then(next);

export async function inTurn<T, U>(items: T[], work: (item: T) => Promise<U>): Promise<U[]> {
  const done = [];
  for (const item of items) done.push(await work(item));
  return done;
}
