interface Hit { type: "hit"; score: number }
type Row = Hit | { type: "miss" };
const rows: (Row | undefined)[] = [{ type: "miss" }, undefined, { type: "hit", score: 3 }];

const known = rows.filter((row): row is Row => Boolean(row));
const good = known.filter((row): row is Hit => row.type === "hit" && row.score > 1);
const best = known.find((row): row is Hit => row.type === "hit" && Boolean(row.score));
const scores = known
  .filter((row): row is Hit => row.type !== "miss" && row.score > 0)
  .map((row) => row.score);
const wrongWay = known.filter((row) => row.type === "miss" || row.score > 1) as Hit[]; // left: to-type-arguments

export const result = [good.map((hit) => hit.score), best?.score, scores, wrongWay.map((hit) => hit.score)];
