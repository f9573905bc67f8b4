const SIZES = ["s", "m"] as const;
const spell = (names: string[]) => names.join(", ");
const grow = (names: string[]) => names.push("xl");

export const result = spell(SIZES as unknown as string[]);
export const later = () => grow(SIZES as unknown as string[]); // left: unrelated-types
