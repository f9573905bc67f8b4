const SPEEDS = { walk: 5, cycle: 20 } as const;
function speedOf(mode: string): number {
  return Object.hasOwn(SPEEDS, mode) ? SPEEDS[mode as keyof typeof SPEEDS] : 0;
}

// `in` is true of "toString" as well.
function isFast(mode: string): boolean {
  return mode in SPEEDS && SPEEDS[mode as keyof typeof SPEEDS] > 10; // left: tested-later
}

const fares = { bus: 2 };
Object.assign(fares, { tram: 3 });
function fareOf(mode: string): number {
  return fares.hasOwnProperty(mode) ? fares[mode as keyof typeof fares] : 0; // left: passed-on
}

type Side = "port" | "starboard";
function sideOf(word: string): Side | undefined {
  if (["port", "starboard"].includes(word)) return word as Side;
  return undefined;
}

export const result = [["walk", "toString"].map(speedOf), isFast("cycle"), fareOf("tram"), ["port", "aft"].map(sideOf)];
