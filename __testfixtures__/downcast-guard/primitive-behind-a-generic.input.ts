type Marked<T> = T & { readonly __brand: "marked" };

function isSoiled<T>(state: Readonly<T>): boolean {
  return (state as any).soiled === true;
}

function isHollow<T>(items: Iterable<T>): boolean {
  return (items as Set<T>).size === 0;
}

function isPinned<T>(mark: Marked<T>): boolean {
  return (mark as any).pinned === true;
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
