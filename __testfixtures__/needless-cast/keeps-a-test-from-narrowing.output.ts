type Reply = { kind: "text"; text: string } | { kind: "none" };
declare function assertText(value: unknown): asserts value is string;

export function textOf(value: string | number) {
  if (typeof (value as unknown) === "string") return value; // left: changes-export
  return undefined;
}

export function spoken(turn: { reply: Reply }) {
  switch ((turn.reply as any).kind) { // left: changes-export
    case "text":
      return turn.reply;
  }
  return null;
}

export function sure(value: string | number) {
  assertText(value as unknown); // left: changes-export
  return value;
}

export function rank(value: string | number) {
  if (typeof value === "string") return 1;
  return 2;
}

export function started(engine: { start?(): unknown }) {
  if (typeof engine.start === "function") return (engine as any).start(); // left: changes-export
  return undefined;
}
