class Slot {
  private held: any;
  constructor(first: any) {
    this.held = first;
  }
  put(next: any) {
    this.held = next;
  }
  take(): any { // left: returns-any-value
    return this.held;
  }
}
function emptySlot(slot: Slot) {
  slot.put(null);
}
const counter = new Slot(0);
emptySlot(counter);

class Fare {
  constructor(public cents: number) {}
  format() {
    return `$${this.cents}`;
  }
}
export const copyEach = (items: any[]): any[] => items.map((item) => ({ ...item })); // left: returns-any-value
export const copyDeep = (value: any): any => structuredClone(value); // left: returns-any-value

export function visitRows(rows: any[], visit: (row: any) => void): any[] { // left: returns-any-value
  rows.forEach(visit);
  return rows;
}
function reviveRow(row: any) {
  row.at = new Date(row.at);
}

export const result = [
  counter.take(),
  copyEach([new Fare(1)]),
  copyDeep({ total: new Fare(1) }),
  visitRows([{ at: "2020" }], reviveRow),
];
