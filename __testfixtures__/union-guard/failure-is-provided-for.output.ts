type Sale = { kind: "sale"; cents: number; notify(line: number): void };
type Event = Sale | { kind: "visit" };
const lines: string[] = [];

const tax = (event: Event): number => (event as Sale).cents * 0.2; // left: passed-on
const taxOrZero = (event: Event): number => tax(event) || 0;

function announce(event: Event): string {
  try {
    (event as Sale).notify(lines.push("sent")); // left: tested-later
    return "told";
  } catch {
    return "silent";
  }
}

export const result = [taxOrZero({ kind: "visit" }), announce({ kind: "visit" }), lines];
