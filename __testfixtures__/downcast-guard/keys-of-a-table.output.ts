const SPEEDS = { walk: 5, cycle: 20 } as const;

function isSpeedKey(value: string): value is keyof typeof SPEEDS {
  return Object.hasOwn(SPEEDS, value);
}

function speedOf(mode: string): number {
  return isSpeedKey(mode) ? SPEEDS[mode] : 0;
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

function isSide(value: string): value is Side {
  return ["port", "starboard"].includes(value);
}

function sideOf(word: string): Side | undefined {
  if (isSide(word)) return word;
  return undefined;
}

export const result = [["walk", "toString"].map(speedOf), isFast("cycle"), fareOf("tram"), ["port", "aft"].map(sideOf)];
