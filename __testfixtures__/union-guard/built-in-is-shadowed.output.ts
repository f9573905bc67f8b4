const Boolean = (value: unknown): boolean => value === 1;
type Hit = { outcome: "hit"; score: number };
const shots: (Hit | { outcome: "miss" })[] = [{ outcome: "hit", score: 3 }];

const best = shots.find((shot) => shot.outcome === "hit" && shot.score) as Hit | undefined; // left: cannot-name-type
const first = shots.find((shot) => shot.outcome === "hit" && (shot.score || 0)) as Hit | undefined; // left: cannot-name-type

export const result = [best, first, Boolean(1)];
