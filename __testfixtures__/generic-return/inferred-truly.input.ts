interface User {
  id: number;
  isActive: any;
}

export function listed(rows: any[]): any {
  let text = "";
  for (const row of rows) text += row.name;
  return text;
}

export function product(rows: any[]): any {
  let result = 1;
  for (const row of rows) result *= row.factor;
  return result;
}

export function names(text: string): any[] {
  const found: string[] = [];
  for (const name of JSON.parse(text)) found.push(name);
  return found;
}

export function active(users: User[]): any[] {
  return users.filter((user) => user.isActive);
}

export function following(items: any[], current: any): any {
  return items[items.indexOf(current) + 1];
}
