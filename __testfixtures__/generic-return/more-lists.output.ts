export function inRows<T>(items: T[], width: number): T[][] {
  const rows: T[][] = [];
  for (let index = 0; index < items.length; index += width) rows.push(items.slice(index, index + width));
  return rows;
}

export function swapped<T>(items: T[], from: number, to: number): T[] {
  const copy = [...items];
  [copy[from], copy[to]] = [copy[to], copy[from]];
  return copy;
}

export const valuesOf = <T>(table: Record<string, T>): T[] => Object.values(table);
export const listOf = <T>(bag: Set<T>): T[] => [...bag];
export const joined = <T>(rows: T[][]): T[] => rows.flat();
export const expanded = <T, U>(items: T[], expand: (item: T) => U[]): U[] => items.flatMap(expand);
export const shown = <T extends object & { isShown?: unknown }>(items: T[]): T[] => items.filter((item: T) => item.isShown);
export const idsOf = <T extends { id: unknown }>(items: T[]): T["id"][] => items.map((item: T) => item.id);
export const toggled = <T>(items: T[], item: T): T[] =>
  items.includes(item) ? items.filter((each) => each !== item) : [...items, item];

export function timed<T>(work: () => T, done: () => void): T {
  let outcome: T;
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
