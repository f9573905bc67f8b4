const UNITS = ["px", "em"] as const;
type Unit = (typeof UNITS)[number];
const RELATIVE: Unit[] = ["em"];
const ABSOLUTE = new Set<Unit>(["px"]);

const unitOf = (text: string): Unit => (UNITS.includes(text as Unit) ? (text as Unit) : "px");
const isRelative = (text: string): boolean => RELATIVE.includes(text as Unit); // left: passed-on
const isAbsolute = (text: string): boolean => ABSOLUTE.has(text as Unit);

export const result = ["em", "px", "pt"].map((text) => [unitOf(text), isRelative(text), isAbsolute(text)]);
