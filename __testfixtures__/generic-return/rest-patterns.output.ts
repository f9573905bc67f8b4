function withoutId<T extends { id?: unknown }>(row: T): Omit<T, "id"> {
  const { id, ...rest } = row;
  return rest;
}
export const redact = <T extends object & { password?: unknown; token?: unknown }>({ password, token: secret, ...safe }: T): Omit<T, "password" | "token"> => safe;

export function dropKey(row: any, key: string): any { // left: returns-any-value
  const { [key]: dropped, ...rest } = row;
  return rest;
}
export function trimmed(row: any): any { // left: returns-any-value
  const { id, ...rest } = row;
  delete rest.draft;
  return rest;
}

class Account {
  id = 1;
  greet(): string {
    return "hello";
  }
}
// The rest has none of the methods that `Omit` would promise.
export function plain(row: any): any { // left: returns-any-value
  const { id, ...rest } = row;
  return rest;
}

interface Greeter {
  id: number;
  greet(): string;
}
const greeter: Greeter = new Account();
export function anonymous(row: any): any { // left: returns-any-value
  const { id, ...rest } = row;
  return rest;
}
export function withoutStack(error: any): any { // left: returns-any-value
  const { stack, ...rest } = error;
  return rest;
}
export const copies = [anonymous(greeter), withoutStack(new RangeError("late"))];

export const result = [withoutId({ id: 1, size: 2 }).size, plain(new Account())];

export function withoutSecret<T extends object & { secret?: unknown }>(account: T): Omit<T, "secret"> {
  const { secret, ...rest } = account;
  return rest;
}
export const shown = withoutSecret({ holder: "Ada" }).holder;
