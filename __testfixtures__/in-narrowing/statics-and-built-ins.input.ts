class Widget {
  static selector = "widget";
}
class Button extends Widget {}

// A subclass inherits the static, and the check is there to tell.
function selectorOf(kind: Function): string {
  return kind.hasOwnProperty("selector") ? (kind as any).selector : "none"; // left: inherited-key, missing-member
}
function isTagged(kind: object): boolean {
  return kind.hasOwnProperty("selector") && (kind as { selector: string }).selector !== ""; // left: inherited-key, missing-member
}

// A map is a `Sized`, and its `size` is a getter.
interface Sized { size: number }
function sizeOf(batch: Sized | { page: number }): number {
  return batch.hasOwnProperty("size") ? (batch as Sized).size : -1; // left: inherited-key, passed-on
}

export const result = [selectorOf(Button), isTagged(Button), sizeOf(new Map())];
