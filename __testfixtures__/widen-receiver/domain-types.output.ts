type Verb = "GET" | "POST";
const MODES = ["fast", "safe"] as const;
type Mode = (typeof MODES)[number];
enum Tier {
  Free = "free",
  Paid = "paid",
}
interface Invoice {
  serial: string;
}

const request = (how: Verb): string => `${how} /`;
const isFast = (how: Mode): boolean => how === "fast";
const badge = (level: Tier): string => `[${level}]`;
const allow = (list: Verb[]): string[] => list.map((each) => `+${each}`);
export const fromText = (text: string, texts: string[]) => [
  request(text as Verb), // left: passed-on
  isFast(text as Mode), // left: tested-later
  badge(text as Tier), // left: passed-on
  allow(texts as Verb[]), // left: to-type-arguments
];

const save = (entry: Invoice): string => JSON.stringify(entry);
const dump = (entry: Invoice): string => JSON.stringify(entry);
const saveAll = (entries: Invoice[]): string => JSON.stringify(entries);
export const fromData = (raw: unknown, bag: object, list: unknown[]) => [
  save(raw as Invoice), // left: from-unknown
  dump(bag as Invoice), // left: to-subtype
  saveAll(list as Invoice[]), // left: to-type-arguments
];

const isSafe = (how: Mode | undefined): boolean => how === "safe";
export const fromChoice = (choice: Mode | undefined): boolean => isSafe(choice);

interface BoardEllipseElement {
  kind: "ellipse";
  width: number;
}
interface BoardLineElement {
  kind: "line";
  width: number;
}
const radiusOf = (ellipse: BoardEllipseElement): number => ellipse.width / 2;
export const fromBoard = (element: BoardEllipseElement | BoardLineElement): number =>
  radiusOf(element as BoardEllipseElement); // left: passed-on
