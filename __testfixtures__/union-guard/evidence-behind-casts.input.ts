type Draft = { state: "draft"; notes: string };
type Sent = { state: "sent" };
const send = (letter: Draft | Sent): Draft | Sent => (Object as any).assign(letter, { state: "sent" });
function notesOf(letter: Draft | Sent): string {
  return (letter as Draft).notes.trim();
}

class Fine {
  penalty = 5;
}
class Warning {
  words = "";
}
const restore = (text: string): Fine | Warning => (JSON as any).parse(text);
const penaltyOf = (notice: Fine | Warning): string => (notice as Fine).penalty.toFixed();

type Photo = { medium: "photo"; pixels: number };
type Essay = { medium: "essay" };
const sizeOf = ({ works }: { works: (Photo | Essay)[] }): string => works.map((work) => (work as Photo).pixels.toFixed()).join();
const gallery = { works: [{ pixels: 1 }] as any }; // left: silences-mismatch

interface Route {
  stops: number;
}
const isDirect = (given: object): boolean => (given as any).stops === 0;
const route = JSON.parse('"Rome"') as Route; // left: outside-data

export const result = [
  notesOf(send({ state: "draft", notes: "a" })),
  penaltyOf(restore(JSON.stringify([new Fine(), new Warning()][0]))),
  sizeOf(gallery),
  isDirect(route),
];
