declare function demand(holds: unknown, message: string): asserts holds;
declare const titles: Map<string, string>;

export function encode(text: string): number {
  demand(typeof text === "string", "not a string");
  return text.length;
}
encode(titles.get("a") as string); // left: passed-on

export function shout(text: string): string {
  if (typeof text !== "string") throw new Error("not a string");
  return text.toUpperCase();
}
shout(titles.get("b") as string); // left: passed-on

const label = (value: string): string => value.toString();
export const ofField = (entry: string | ArrayBuffer) => label(entry as string); // left: passed-on

const toggle = (isOn: boolean): string => (isOn ? "on" : "off");
export const ofSetting = (value: boolean | "true" | "false") => toggle(value as boolean); // left: passed-on

interface Parcel {
  id: number;
}
const pack = (row: Parcel): string => JSON.stringify(row);
export const ofRow = (row: Parcel | Promise<Parcel>) => pack(row as Parcel); // left: passed-on

interface Timeout {
  unref(): void;
}
declare function later(work: () => void): Timeout;
declare function cancel(timer: number | Timeout): void;

export class Toast {
  private timer: number = 0;
  show(): void {
    cancel(this.timer);
    this.timer = later(() => {}) as unknown as number; // left: passed-on
  }
}
