interface Circle { kind: "circle"; radius: number }
type Shape = Circle | { kind: "dot" };

const page = { evaluate: (action: string, shape: Shape): number => new Function(`return ${action}`)()(shape) };
function area(shape: Shape): number {
  if (shape.kind !== "circle") throw new TypeError("Expected shape to be a Circle");
  return shape.radius ** 2;
}

class Query {
  slots?: string[];
  toString() {
    this.slots = ["id"];
    return "select";
  }
}

function expectDefined<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new TypeError("Expected value to be defined");
  return value;
}

function describeQuery(query: Query) {
  return `${query} [${expectDefined(query.slots).join()}]`;
}

class Scroll {
  verses?: string[];
  private get heft() {
    this.verses ??= ["a"];
    return 1;
  }
}
function weigh(scroll: Scroll): number {
  return scroll["heft"] + expectDefined(scroll.verses).length;
}

export const result = [
  weigh(new Scroll()),
  page.evaluate(area as unknown as string, { kind: "circle", radius: 2 }), // left: passed-on
  describeQuery(new Query()),
];
