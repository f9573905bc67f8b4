// A spread takes the draft's text along to another state.
type Editing = { mode: "editing"; draftText: string };
type Note = Editing | { mode: "saved" };
const save = (note: Note): Note => ({ ...note, mode: "saved" });
function words(note: Note): number {
  return (note as Editing).draftText.split(" ").length;
}

// These classes only describe parsed data.
class Pin { latitude = 0 }
class Route { stops: string[] = [] }
function stopCount(mark: Pin | Route): number {
  return (mark as Route).stops.length;
}

// The key is there, and holds nothing.
interface Signed { signature: string }
interface Unsigned { author: string }
const letter = (author: string, signature?: string) => ({ author, signature });
const isValid = (paper: Signed | Unsigned): boolean => (paper as Signed).signature !== undefined;

// A string arrives behind `as any`, and `in` throws on it.
interface Fixed { width: number }
interface Fluid { ratio: number }
const isWide = (size: Fixed | Fluid): boolean => (size as Fixed).width > 80;

export const result = [
  words(save({ mode: "editing", draftText: "a b" })),
  stopCount(JSON.parse('{ "stops": ["a"] }')),
  isValid(letter("ada")),
  isWide("auto" as any), // left: silences-mismatch
];
