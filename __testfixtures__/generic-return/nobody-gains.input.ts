declare const database: any;

// Every caller passes `any`, or drops the result.
const cellOf = (row: any, column: string) => row[column];
const remember = (store: Record<string, unknown>, note: any) => {
  store.note = note;
  return note;
};
remember({}, 1);
export const firstCell = (): string => cellOf(database.row, "a");

// The promise is declared as `void`, and is given the pool.
export function openPool(): Promise<any> { // left: returns-any-value
  return new Promise<void>((resolve) => resolve(database.pool));
}

// One object holds a string and a number.
export class Bag {
  private things: Record<string, any> = {};
  stow(key: string, thing: any): void {
    this.things[key] = thing;
  }
  fetchThing(key: string): any { // left: returns-any-value
    return this.things[key];
  }
}
const bag = new Bag();
bag.stow("name", "a");
bag.stow("tries", 3);

// The value is a side issue of this class.
export class Finding {
  private attachment: any;
  constructor(readonly rule: string, readonly line: number, readonly column: number, readonly severity: number) {}
  attach(attachment: any): void {
    this.attachment = attachment;
  }
  attached(): any { // left: returns-any-value
    return this.attachment;
  }
}

// `Omit` would keep only `gesture`.
type Gesture = { gesture: "tap"; stamp: number; fingers: number } | { gesture: "swipe"; stamp: number; length: number };
function unstamped(event: any): any { // left: changes-export
  const { stamp, ...rest } = event;
  return rest;
}
export const bare = (gesture: Gesture) => unstamped(gesture);

// As `value is T`, it would leave nothing for the other branch.
export function isThing(value: any): value is any {
  return typeof value === "object";
}
