interface Voyage { from: string; stops: string[]; note?: string }
interface Hooks { open(): string; close(): string }
interface Menu { title: string; items?: string[] }
interface Limits { low?: number; high?: number }

const walk = (voyage: Voyage): number => voyage.stops.length;
const count = (menu: Menu & { items: string[] }): number => menu.items.length;
const width = (limits: Required<Limits>): number => limits.high - limits.low;

function isVoyage(value: Partial<Voyage>): value is Voyage {
  return Boolean(value.from !== undefined && value.stops);
}

function finish(draft: Partial<Voyage>, isOpen: boolean): number {
  if (!isOpen || !isVoyage(draft)) return -1;
  return walk(draft);
}

function isHooks(value: Partial<Hooks> | undefined): value is Hooks {
  return Boolean(value?.open && typeof value.close === "function");
}

function hooksOf(given?: Partial<Hooks>): Hooks | undefined {
  return isHooks(given) ? given : undefined;
}

function hasItems(value: Menu): value is Menu & { items: string[] } {
  return Boolean(value.items);
}

function size(menu: Menu): number {
  if (hasItems(menu) && menu.title !== "") return count(menu);
  return 0;
}

function isCompleteLimits(value: Limits): value is Required<Limits> {
  return value.low != null && value.high != null;
}

function span(limits: Limits): number {
  if (!isCompleteLimits(limits)) return 0;
  return width(limits);
}

export const result = [
  [finish({ from: "", stops: [] }, true), finish({ stops: ["a"] }, true)],
  [hooksOf(), hooksOf({ open: () => "a", close: () => "b" })?.close()],
  [size({ title: "a" }), size({ title: "a", items: ["b"] }), size({ title: "", items: ["b"] })],
  [span({ low: 0, high: 2 }), span({ low: 1 })],
];
