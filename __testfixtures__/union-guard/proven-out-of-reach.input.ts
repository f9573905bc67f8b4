type Settled = { state: "kept"; gift: string } | { state: "broken"; excuses: string[] };
type Broken = Extract<Settled, { state: "broken" }>;

export function firstExcuse(promises: Settled[]): number {
  if (!promises.every((each): boolean => each.state === "broken")) return 0;
  return (promises[0] as Broken).excuses.length; // left: proven-already
}

const isFilled = (value: unknown): boolean => value !== undefined && Object.keys(Object(value)).length > 0;

export function sizes(keys: string[], table?: { rows: string[] }): number[] {
  table ??= undefined;
  if (!isFilled(table)) return [];
  return keys.map(() => (table as { rows: string[] }).rows.length); // left: proven-already
}

export function rounded(settings: any): string {
  if (typeof settings.ratio !== "number") throw new RangeError("No ratio");
  return (settings.ratio as number).toFixed(3); // left: proven-already
}
