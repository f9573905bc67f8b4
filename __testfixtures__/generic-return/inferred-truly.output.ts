interface User {
  id: number;
  isActive: any;
}

export function listed(rows: any[]): string {
  let text = "";
  for (const row of rows) text += row.name;
  return text;
}

export function product(rows: any[]): number {
  let result = 1;
  for (const row of rows) result *= row.factor;
  return result;
}

export function names(text: string): string[] {
  const found: string[] = [];
  for (const name of JSON.parse(text)) found.push(name);
  return found;
}

export function active(users: User[]): User[] {
  return users.filter((user) => user.isActive);
}

export function following<T>(items: T[], current: any): T | undefined {
  return items[items.indexOf(current) + 1];
}
