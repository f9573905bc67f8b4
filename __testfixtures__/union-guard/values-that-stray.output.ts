// A spread takes the draft's text along to another state.
type Editing = { mode: "editing"; draftText: string };
type Note = Editing | { mode: "saved" };
const save = (note: Note): Note => ({ ...note, mode: "saved" });
function words(note: Note): number {
  if (!("draftText" in note)) throw new TypeError("Expected note to have draftText");
  return note.draftText.split(" ").length;
}

// These classes only describe parsed data.
class Pin { latitude = 0 }
class Route { stops: string[] = [] }

function isRoute(value: Pin | Route): value is Route {
  return "stops" in value;
}

function stopCount(mark: Pin | Route): number {
  if (!isRoute(mark)) throw new TypeError("Expected mark to be a Route");
  return mark.stops.length;
}

// The key is there, and holds nothing.
interface Signed { signature: string }
interface Unsigned { author: string }
const letter = (author: string, signature?: string) => ({ author, signature });
const isValid = (paper: Signed | Unsigned): boolean =>
  "signature" in paper && paper.signature !== undefined;

// A string arrives behind `as any`, and `in` throws on it.
interface Fixed { width: number }
interface Fluid { ratio: number }

function isFixed(value: Fixed | Fluid): value is Fixed {
  return typeof value === "object" && value !== null && "width" in value;
}

const isWide = (size: Fixed | Fluid): boolean => isFixed(size) && size.width > 80;

export const result = [
  words(save({ mode: "editing", draftText: "a b" })),
  stopCount(JSON.parse('{ "stops": ["a"] }')),
  isValid(letter("ada")),
  isWide("auto" as any), // left: silences-mismatch
];
