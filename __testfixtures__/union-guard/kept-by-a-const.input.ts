class Logger {
  level: string | undefined = "info";
  constructor(private readonly tag: string | undefined) {}

  lines(texts: string[]): string[] {
    if (!this.tag) return texts;
    return texts.map((text) => join(this.tag as string, text));
  }
  changing(texts: string[]): string[] {
    if (!this.level) return texts;
    return texts.map((text) => join((this.level += "!") && (this.level as string), text)); // left: passed-on
  }
}
const join = (tag: string, text: string): string => `${tag}: ${text}`;

function labels(cells: (string | number)[]): string[] {
  const found: string[] = [];
  for (let index = 0; index < cells.length; index++) {
    if (typeof cells[index] === "string") found.push(cells[index] as string);
  }
  return found;
}
function lookUp(prices: Map<string, number>, name: string): number {
  if (!prices.has(name)) return 0;
  return prices.get(name) as number;
}

export const result = [new Logger("app").lines(["a"]), new Logger(undefined).changing(["b"]), labels([1, "c"]), lookUp(new Map([["a", 2]]), "a")];
