interface User {
  id: number;
  name: string;
}

export function best(users: User[]): any { // left: returns-any-value
  let found = null;
  users.forEach((user) => {
    if (user.id > 0) found = user;
  });
  return found ?? -1;
}

export function total(rows: any[]): any { // left: returns-any-value
  let sum = 0;
  for (const row of rows) sum += row.amount;
  return { sum };
}

export function port(options: any): any { // left: returns-any-value
  let number = 0;
  ({ number } = options);
  return [number];
}

export function table(rows: any[]): any[] { // left: returns-any-value
  const lines = [["id", "name"]];
  for (const row of rows) lines.push([row.id, row.name]);
  return lines;
}

export function choices(rows: any[]): any[] { // left: returns-any-value
  return ["All"].concat(rows.map((row) => row.id));
}

export function query(form: any): any { // left: returns-any-value
  const fields = { page: 1 };
  Object.assign(fields, form);
  return fields;
}

function where(values: any[], id: number): void {
  values.push(id);
}

export function valuesOf(user: User): any[] { // left: returns-any-value
  const values: any[] = [];
  values.push(user.name);
  where(values, user.id);
  return values;
}

export function joined(items: any[]): any[] { // left: returns-any-value
  const all: any[] = [];
  all.push.apply(all, items);
  all.push("end");
  return all;
}

export function withTextIds(users: User[]): any[] { // left: returns-any-value
  users.forEach((user: any) => {
    user.id = String(user.id);
  });
  return users;
}

export function without(user: User, key: keyof User): any { // left: returns-any-value
  const copy = { ...user };
  delete copy[key];
  return copy;
}

export function forTransport(event: { at: Date }): any { // left: returns-any-value
  return Object.assign({}, event, { at: event.at.toISOString() });
}

export function withField(user: User, key: string, value: unknown): any { // left: returns-any-value
  return { ...user, [key]: value };
}

export function chained(user: Promise<User>, next: any): any { // left: returns-any-value
  return user.then(next);
}

export function picked(ids: string[], byId: Record<string, User>): any[] { // left: returns-any-value
  return ids.map((id) => byId[id]);
}

export function withItems(cart: any): any { // left: returns-any-value
  cart.items ??= [];
  return cart;
}

export function withoutPassword(account: any): any { // left: returns-any-value
  account.password = null;
  return account;
}
