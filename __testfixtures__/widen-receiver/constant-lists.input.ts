const SIZES = ["s", "m"] as const;
const spell = (names: string[]) => names.join(", ");
const grow = (names: string[]) => names.push("xl");
const first = (names: string[]) => (Array.isArray(names) ? names.join() : "");

export const head = () => first(SIZES as unknown as string[]); // left: unrelated-types
export const result = spell(SIZES as unknown as string[]);
export const later = () => grow(SIZES as unknown as string[]); // left: unrelated-types
