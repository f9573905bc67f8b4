const tags = ["b", undefined, "a", "b"];

const distinct = [...new Set(tags.filter(Boolean))] as string[];
const first = tags.filter((tag) => !!tag).sort().slice(0, 2) as string[];
const mixed = [...tags.filter(Boolean), ...tags] as string[]; // left: to-type-arguments

export const result = [distinct[0].length, first[0].length, mixed[0].length];
