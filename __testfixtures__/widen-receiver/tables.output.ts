const PIXELS: Partial<Record<string, number>> = { px: 1, cm: 37.8 };
const scaleOf = (unit: string): number => PIXELS[unit] ?? 1;
const isUnit = (unit: string): boolean => PIXELS[unit] !== undefined;

const SIGNS = { plus: "+", minus: "-" };
const signOf = (name: string): string => SIGNS[name as keyof typeof SIGNS]; // left: passed-on

const ESCAPES = { "<": "&lt;", ">": "&gt;" };
export const escapes = (marks: string[]) => marks.map((mark) => ESCAPES[mark as keyof typeof ESCAPES]); // left: passed-on

const ICONS: Partial<Record<string, string>> = { up: "^", down: "v" };
function iconOf(name: string): string {
  const icon = ICONS[name];
  return icon ? icon : name;
}

const DAYS = { week: 7, year: 365 };
const daysOf = (span: string): number => DAYS[span as keyof typeof DAYS] ?? DAYS.week; // left: tested-later

const SIZES = { small: 1, large: 2 };
export type Size = keyof typeof SIZES;
const rankOf = (size: string): number => SIZES[size as Size] ?? 0; // left: tested-later

export const result = [scaleOf("cm"), scaleOf("?"), isUnit("px"), signOf("plus"), daysOf("?"), rankOf("large"), iconOf("up")];
