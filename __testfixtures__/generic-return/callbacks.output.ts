export function project<T, U>(rows: T[], pick: (row: T) => U): U[] {
  return rows.map(pick);
}
export function fold<T, U>(rows: T[], step: (sum: U, row: T) => U, seed: U): U {
  let sum = seed;
  for (const row of rows) sum = step(sum, row);
  return sum;
}
export function parsed<T>(lines: any[], pick: (row: any) => T): T[] {
  return lines.map((line) => pick(JSON.parse(line)));
}
export const result = project(["ab"], (word) => word.length);
