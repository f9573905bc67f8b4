function load(): void {}
(load as any).cached = null; // left: missing-member

function fill(): void {
  (load as any).cached = "text"; // left: missing-member
}

function withSize(box: { id: number }, size?: { width: number }) {
  Object.assign(box, size);
  return box as { id: number; width?: number }; // left: widens-type
}

function named(draft: { id: number; title: null }, text: { title: string }) {
  Object.assign(draft, text);
  return draft as unknown as { id: number; title: string }; // left: unrelated-types
}

export const result = [fill(), withSize({ id: 1 }).width, named({ id: 1, title: null }, { title: "a" }).id];
