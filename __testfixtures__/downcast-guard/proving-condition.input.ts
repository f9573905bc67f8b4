interface Voyage { from: string; stops: string[]; note?: string }
interface Hooks { open(): string; close(): string }
interface Menu { title: string; items?: string[] }
interface Limits { low?: number; high?: number }

const walk = (voyage: Voyage): number => voyage.stops.length;
const count = (menu: Menu & { items: string[] }): number => menu.items.length;
const width = (limits: Required<Limits>): number => limits.high - limits.low;

function finish(draft: Partial<Voyage>, isOpen: boolean): number {
  if (!isOpen || draft.from === undefined || !draft.stops) return -1;
  return walk(draft as Voyage);
}
function hooksOf(given?: Partial<Hooks>): Hooks | undefined {
  return given?.open && typeof given.close === "function" ? (given as Hooks) : undefined;
}
function size(menu: Menu): number {
  if (menu.items && menu.title !== "") return count(menu as Menu & { items: string[] });
  return 0;
}
function span(limits: Limits): number {
  if (!(limits.low != null && limits.high != null)) return 0;
  return width(limits as Required<Limits>);
}

export const result = [
  [finish({ from: "", stops: [] }, true), finish({ stops: ["a"] }, true)],
  [hooksOf(), hooksOf({ open: () => "a", close: () => "b" })?.close()],
  [size({ title: "a" }), size({ title: "a", items: ["b"] }), size({ title: "", items: ["b"] })],
  [span({ low: 0, high: 2 }), span({ low: 1 })],
];
