type Draft = { state: "draft"; notes: string };
type Sent = { state: "sent" };
const send = (letter: Draft | Sent): Draft | Sent => Object.assign(letter, { state: "sent" });
function notesOf(letter: Draft | Sent): string {
  if (!("notes" in letter)) throw new TypeError("Expected letter to have notes");
  return letter.notes.trim();
}

class Fine {
  penalty = 5;
}
class Warning {
  words = "";
}
const restore = (text: string): Fine | Warning => JSON.parse(text);

function expectFine(value: Fine | Warning): Fine {
  if (!("penalty" in value)) throw new TypeError("Expected a Fine");
  return value;
}

const penaltyOf = (notice: Fine | Warning): string => expectFine(notice).penalty.toFixed();

type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };

function expectPhoto(value: Photo | Essay): Photo {
  if (!("pixels" in value)) throw new TypeError("Expected a Photo");
  return value;
}

const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string => works.map((work) => expectPhoto(work).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 }] as any }; // left: silences-mismatch

interface Route {
  stops: number;
}

function hasStops(value: unknown): value is { stops: unknown } {
  return typeof value === "object" && value !== null && "stops" in value;
}

const isDirect = (given: object): boolean => hasStops(given) && given.stops === 0;
const route = JSON.parse('"Rome"') as Route; // left: outside-data

export const result = [
  notesOf(send({ state: "draft", notes: "a" })),
  penaltyOf(restore(JSON.stringify([new Fine(), new Warning()][0]))),
  sizeOf(gallery),
  isDirect(route),
];
