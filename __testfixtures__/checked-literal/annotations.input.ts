interface Limits { max: number; burst?: number }

const limits = { max: 3 } as Limits;
const queue = [] as string[];
const pairs = ["a"].map((key) => [key, key.length] as [string, number]);
const counts = ["a", "a"].reduce((seen, key) => ({ ...seen, [key]: (seen[key] ?? 0) + 1 }), {} as Record<string, number>);
const text = JSON.stringify({ max: 1 } as Limits);

queue.push("x");
export const result = [limits.burst, queue, pairs, counts, text];
