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

export const result = [
  page.evaluate(area as unknown as string, { kind: "circle", radius: 2 }), // left: passed-on
  describeQuery(new Query()),
];
