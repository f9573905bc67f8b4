enum Tide {
  High = "high",
  Low = "low",
}
const MOONS = { new: "new", full: "full" } as const;

const isTide = (word: string): boolean => Object.values<string>(Tide).includes(word);
const isMoon = (word: unknown): boolean => Object.values<unknown>(MOONS).includes(word);

export const result = [isTide("low"), isTide("Low"), isMoon("full"), isMoon(3)];
