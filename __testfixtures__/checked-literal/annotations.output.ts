interface Limits { max: number; burst?: number }

const limits: Limits = { max: 3 };
const queue: string[] = [];
const pairs = ["a"].map((key): [string, number] => [key, key.length]);
const counts = ["a", "a"].reduce<Record<string, number>>((seen, key) => ({ ...seen, [key]: (seen[key] ?? 0) + 1 }), {});
const text = JSON.stringify({ max: 1 } satisfies Limits);

queue.push("x");
export const result = [limits.burst, queue, pairs, counts, text];
