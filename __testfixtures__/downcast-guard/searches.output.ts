type Suit = "hearts" | "spades";
const SUITS: Suit[] = ["hearts", "spades"];

function isSuit(value: string): value is Suit {
  return SUITS.some((suit) => suit === value);
}

function suitOf(text: string): Suit {
  if (!isSuit(text)) return "hearts";
  return text;
}

const TIDES = ["ebb", "flood"] as const;
type Tide = (typeof TIDES)[number];

function isTide(value: string): value is Tide {
  return TIDES.some((tide) => tide === value);
}

const tideOf = (text: string): Tide => (isTide(text) ? text : "ebb");

type Gear = "low" | "high";
const GEARS: ReadonlySet<string> = new Set<Gear>(["low", "high"]);

function isGear(value: string): value is Gear {
  return GEARS.has(value);
}

const gearOf = (text: string): Gear => (isGear(text) ? text : "low");
const topGear = (text: string): Gear => (isGear(text) ? text : "high");

export const result = ["spades", "flood", "high", "?"].map((text) => [suitOf, tideOf, gearOf, topGear].map((read) => read(text)));
