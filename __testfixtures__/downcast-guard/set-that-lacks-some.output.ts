type Size = "s" | "m" | "l";
const STOCKED = new Set<Size>(["s", "m"]);

// The set lacks a size, so its search is no guard.
function stocked(text: string): Size {
  return STOCKED.has(text as Size) ? (text as Size) : "m"; // left: passed-on, passed-on
}

export const result = ["s", "l"].map(stocked);
