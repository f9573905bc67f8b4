type Gear = "low" | "high";
const GEARS: ReadonlySet<string> = new Set<Gear>(["low", "high"]);

function isGear(value: string): value is Gear {
  return GEARS.has(value);
}

const gearOf = (text: string): Gear => (isGear(text) ? text : "low");
const topGear = (text: string): Gear => (isGear(text) ? text : "high");

export const result = [gearOf("high"), topGear("reverse")];
