type Marked<T> = T & { readonly __brand: "marked" };

function hasSoiled(value: unknown): value is { soiled: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "soiled" in value
  );
}

function isSoiled<T>(state: Readonly<T>): boolean {
  return hasSoiled(state) && state.soiled === true;
}

function hasSize(value: unknown): value is { size: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "size" in value
  );
}

function isHollow<T>(items: Iterable<T>): boolean {
  return hasSize(items) && items.size === 0;
}

function hasPinned(value: unknown): value is { pinned: unknown } {
  return (
    (typeof value === "object" || typeof value === "function") &&
    value !== null &&
    "pinned" in value
  );
}

function isPinned<T>(mark: Marked<T>): boolean {
  return hasPinned(mark) && mark.pinned === true;
}

function labelOf<T>(draft: Partial<T>): unknown {
  return draft.hasOwnProperty("label") ? (draft as any).label : "none"; // left: primitive-receiver, missing-member
}

interface Ranked<T> {
  outranks(other: T): boolean;
}

export function isTop<T extends Ranked<T>, U extends Partial<U>>(item: T, rest: U): boolean {
  return item.hasOwnProperty("crown") || Object.hasOwn(rest, "crown"); // left: nothing-to-narrow, primitive-receiver
}

function mark<T>(value: T): Marked<T>;
function mark(value: unknown): unknown {
  return value;
}

export const result = [isSoiled("draft"), isHollow("abc"), isPinned(mark(7)), labelOf<string>("text")];
