const UNITS = ["px", "em"] as const;
type Unit = (typeof UNITS)[number];
const RELATIVE: Unit[] = ["em"];
const ABSOLUTE: ReadonlySet<string> = new Set<Unit>(["px"]);

function isUnit(value: string): value is Unit {
  return UNITS.some((unit) => unit === value);
}

const unitOf = (text: string): Unit => (isUnit(text) ? text : "px");
const isRelative = (text: string): boolean => RELATIVE.includes(text as Unit); // left: passed-on
const isAbsolute = (text: string): boolean => ABSOLUTE.has(text);

export const result = ["em", "px", "pt"].map((text) => [unitOf(text), isRelative(text), isAbsolute(text)]);
