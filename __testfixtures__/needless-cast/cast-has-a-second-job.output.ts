interface Brush {
  tip: "round" | "flat";
  width: number;
}

const paintLog: unknown[] = [];
const keepBrush = (brush: Brush) => paintLog.push(brush);

function dipBrush(tip: string, width: number) {
  keepBrush({ tip: tip as "round" | "flat", width }); // left: passed-on
}

function describeBrushKey(key: string) {
  const known = key as keyof Brush; // left: tested-later
  switch (known) {
    case "tip":
      return 1;
    default:
      return 0;
  }
}

function dryLater() {
  Promise.resolve() as unknown; // left: lint-error
}

function strokeCount<Big extends boolean>(text: string, big?: Big) {
  const parse = () => (big ? Number(BigInt(text)) : Number(text));
  const count = parse();
  return count as Big extends true ? number | bigint : number; // left: to-type-parameter
}

function countPigments(extra: string | undefined) {
  const pigments = ["ochre", extra].filter((item): item is string => Boolean(item));
  return pigments.length;
}

const makeBrush = (brush: Brush) => brush;
const spare = makeBrush({ // left: explained
  tip: "flat",
  width: 2,
  // The cast is needed for older callers.
}) as Brush;

const wide = makeBrush(
  // This avoids a type error on another runtime.
  spare as Brush, // left: explained
);

dipBrush("round", 1);
dryLater();
paintLog.push(String(strokeCount("2", true)), describeBrushKey("tip"), countPigments(undefined), wide);
export const result = paintLog;
