interface Ink { cyan: number }
interface Soot { level: number }

function compared(paint?: Ink | Soot): number {
  if (paint && "cyan" in paint) return paint.cyan;
  return 0;
}

function defaulted(paint?: Ink | Soot) {
  const isInk = !!paint && "cyan" in paint;
  return { isInk, cyan: isInk ? paint.cyan : 0 };
}

function doubled(paint?: Ink | Soot): number {
  const isInk = paint && "cyan" in paint;
  return isInk ? paint.cyan : 0;
}

function converted(paint: Ink | Soot): number {
  return "cyan" in paint ? paint.cyan : paint.level;
}

function denied(paint: Ink | Soot): number {
  if (!("cyan" in paint)) return paint.level;
  return paint.cyan;
}

function turnedAway(paint?: Ink | Soot): number {
  if (!paint || !("cyan" in paint)) return 0;
  return paint.cyan;
}

function tellsThreeApart(paint?: Ink | Soot): boolean {
  return paint?.hasOwnProperty("cyan") === false; // left: primitive-receiver
}

export function inChain(paint?: Ink | Soot): number {
  if (!Boolean(paint && paint.hasOwnProperty("cyan"))) return 0; // left: nothing-to-narrow
  return (paint as Ink).cyan; // left: passed-on
}

const paints = [{ cyan: 1 }, { level: 2 }];
export const result = [
  [compared, defaulted, doubled, turnedAway, tellsThreeApart].map((each) => [...paints, undefined].map((paint) => each(paint))),
  [converted, denied].map((each) => paints.map(each)),
];
