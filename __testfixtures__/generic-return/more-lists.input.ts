export function inRows(items: any[], width: number): any[][] {
  const rows: any[][] = [];
  for (let index = 0; index < items.length; index += width) rows.push(items.slice(index, index + width));
  return rows;
}

export function swapped(items: any[], from: number, to: number): any[] {
  const copy = [...items];
  [copy[from], copy[to]] = [copy[to], copy[from]];
  return copy;
}

export const valuesOf = (table: Record<string, any>): any[] => Object.values(table);
export const listOf = (bag: Set<any>): any[] => [...bag];
export const joined = (rows: any[][]): any[] => rows.flat();
export const expanded = (items: any[], expand: (item: any) => any[]): any[] => items.flatMap(expand);
export const shown = (items: any[]): any[] => items.filter((item: any) => item.isShown);
export const idsOf = (items: any[]): any[] => items.map((item: any) => item.id);
export const toggled = (items: any[], item: any): any[] =>
  items.includes(item) ? items.filter((each) => each !== item) : [...items, item];

export function timed(work: () => any, done: () => void): any {
  let outcome: any;
  try {
    outcome = work();
  } finally {
    done();
  }
  return outcome;
}

// An item may be a list itself, which `flat` would open.
export const opened = (items: any[]): any[] => items.flat(); // left: returns-any-value

export const result = [inRows([1, 2, 3], 2), swapped([1, 2], 0, 1), toggled([1], 2), idsOf([{ id: 1 }]), timed(() => 1, () => {})];
