function withoutId(row: any): any {
  const { id, ...rest } = row;
  return rest;
}
export const redact = ({ password, token: secret, ...safe }: any): any => safe;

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

export function withoutSecret(account: any): any {
  const { secret, ...rest } = account;
  return rest;
}
export const shown = withoutSecret({ holder: "Ada" }).holder;
