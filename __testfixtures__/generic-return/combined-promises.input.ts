export function bounded(task: Promise<any>, deadline: Promise<never>): Promise<any> {
  return Promise.race([task, deadline]);
}

export function both(first: Promise<any>, second: Promise<any>): Promise<[any, any]> {
  return Promise.all([first, second]);
}

export const after = (task: Promise<any>, next: (value: any) => any): Promise<any> => task.then(next);

export async function inTurn(items: any[], work: (item: any) => Promise<any>): Promise<any[]> {
  const done = [];
  for (const item of items) done.push(await work(item));
  return done;
}
