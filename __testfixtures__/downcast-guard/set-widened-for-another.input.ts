type Gear = "low" | "high";
const GEARS = new Set<Gear>(["low", "high"]);
const gearOf = (text: string): Gear => ((GEARS as unknown as Gear[] & Set<Gear>).has(text as Gear) ? (text as Gear) : "low");
const topGear = (text: string): Gear => ((GEARS as any).has(text as Gear) ? (text as Gear) : "high");

export const result = [gearOf("high"), topGear("reverse")];
