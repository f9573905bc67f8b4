interface User {
  id: string;
}

function first<T>(rows: T[]): T {
  return rows[0];
}

export function load(text: string) {
  const rows = JSON.parse(text);
  return first(rows) as User; // left: feeds-inference
}

function index(rows: any[]): any { // left: changes-export
  return new Map(rows.map((row) => [row.id, row]));
}

export const byId = index([{ id: 1 }]);
