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

function mark<T>(value: T): Marked<T>;
function mark(value: unknown): unknown {
  return value;
}

export const result = [isSoiled("draft"), isHollow("abc"), isPinned(mark(7)), labelOf<string>("text")];
