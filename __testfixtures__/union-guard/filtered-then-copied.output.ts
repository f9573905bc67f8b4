const tags = ["b", undefined, "a", "b"];

const distinct = [...new Set(tags.filter((tag): tag is string => Boolean(tag)))];
const first = tags.filter((tag): tag is string => !!tag).sort().slice(0, 2);
const mixed = [...tags.filter(Boolean), ...tags] as string[]; // left: to-type-arguments

export const result = [distinct[0].length, first[0].length, mixed[0].length];
