type Suit = "hearts" | "spades";
const SUITS: Suit[] = ["hearts", "spades"];
function suitOf(text: string): Suit {
  if (SUITS.indexOf(text as Suit) === -1) return "hearts";
  return text as Suit;
}

const TIDES = ["ebb", "flood"] as const;
type Tide = (typeof TIDES)[number];
const tideOf = (text: string): Tide => ((TIDES as readonly string[]).includes(text) ? (text as Tide) : "ebb");

type Gear = "low" | "high";
const GEARS = new Set<Gear>(["low", "high"]);
const gearOf = (text: string): Gear => (GEARS.has(text as Gear) ? (text as Gear) : "low");
const topGear = (text: string): Gear => (GEARS.has(text as Gear) ? (text as Gear) : "high");

export const result = ["spades", "flood", "high", "?"].map((text) => [suitOf, tideOf, gearOf, topGear].map((read) => read(text)));
