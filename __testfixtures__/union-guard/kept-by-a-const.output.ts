class Logger {
  level: string | undefined = "info";
  constructor(private readonly tag: string | undefined) {}

  lines(texts: string[]): string[] {
    const tag = this.tag;
    if (!tag) return texts;
    return texts.map((text) => join(tag, text));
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
    const cell = cells[index];
    if (typeof cell === "string") found.push(cell);
  }
  return found;
}
function lookUp(prices: Map<string, number>, name: string): number {
  const price = prices.get(name);
  if (price === undefined) return 0;
  return price;
}

export const result = [new Logger("app").lines(["a"]), new Logger(undefined).changing(["b"]), labels([1, "c"]), lookUp(new Map([["a", 2]]), "a")];
