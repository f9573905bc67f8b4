interface Hit { type: "hit"; score: number }
type Row = Hit | { type: "miss" };
const rows: (Row | undefined)[] = [{ type: "miss" }, undefined, { type: "hit", score: 3 }];

const known = rows.filter(Boolean) as Row[];
const good = known.filter((row) => row.type === "hit" && row.score > 1) as Hit[];
const best = known.find((row) => row.type === "hit" && row.score) as Hit | undefined;
const scores = known.filter((row) => row.type !== "miss" && row.score > 0).map((row) => (row as Hit).score);
const wrongWay = known.filter((row) => row.type === "miss" || row.score > 1) as Hit[]; // left: to-type-arguments

export const result = [good.map((hit) => hit.score), best?.score, scores, wrongWay.map((hit) => hit.score)];
