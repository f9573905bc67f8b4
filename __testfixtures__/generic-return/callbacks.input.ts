export function project(rows: any[], pick: (row: any) => any): any[] {
  return rows.map(pick);
}
export function fold(rows: any[], step: (sum: any, row: any) => any, seed: any): any {
  let sum = seed;
  for (const row of rows) sum = step(sum, row);
  return sum;
}
export function parsed(lines: any[], pick: (row: any) => any): any[] {
  return lines.map((line) => pick(JSON.parse(line)));
}
export const result = project(["ab"], (word) => word.length);
