interface Ink { cyan: number }
interface Soot { level: number }

function compared(paint?: Ink | Soot): number {
  if (paint?.hasOwnProperty("cyan") === true) return (paint as Ink).cyan;
  return 0;
}

function defaulted(paint?: Ink | Soot) {
  const isInk = paint?.hasOwnProperty("cyan") ?? false;
  return { isInk, cyan: isInk ? (paint as Ink).cyan : 0 };
}

function doubled(paint?: Ink | Soot): number {
  const isInk = !!paint?.hasOwnProperty("cyan");
  return isInk ? (paint as Ink).cyan : 0;
}

function converted(paint: Ink | Soot): number {
  return Boolean(paint.hasOwnProperty("cyan")) ? (paint as Ink).cyan : (paint as Soot).level;
}

function denied(paint: Ink | Soot): number {
  if (paint.hasOwnProperty("cyan") === false) return (paint as Soot).level;
  return (paint as Ink).cyan;
}

function turnedAway(paint?: Ink | Soot): number {
  if (paint?.hasOwnProperty("cyan") !== true) return 0;
  return (paint as Ink).cyan;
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
