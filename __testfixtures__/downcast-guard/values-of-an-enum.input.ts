enum Tide {
  High = "high",
  Low = "low",
}
const MOONS = { new: "new", full: "full" } as const;

const isTide = (word: string): boolean => Object.values(Tide).includes(word as Tide);
const isMoon = (word: unknown): boolean => Object.values(MOONS).includes(word as any);

export const result = [isTide("low"), isTide("Low"), isMoon("full"), isMoon(3)];
