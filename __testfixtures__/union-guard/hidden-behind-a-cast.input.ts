interface Circle { kind: "circle"; radius: number }
type Shape = Circle | { kind: "dot" };

const page = { evaluate: (action: string, shape: Shape): number => new Function(`return ${action}`)()(shape) };
function area(shape: Shape): number {
  return (shape as Circle).radius ** 2;
}

class Query {
  slots?: string[];
  toString() {
    this.slots = ["id"];
    return "select";
  }
}
function describeQuery(query: Query) {
  return `${query as any} [${(query.slots as string[]).join()}]`;
}

class Scroll {
  verses?: string[];
  private get heft() {
    this.verses ??= ["a"];
    return 1;
  }
}
function weigh(scroll: Scroll): number {
  return (scroll as any).heft + (scroll.verses as string[]).length;
}

export const result = [
  weigh(new Scroll()),
  page.evaluate(area as unknown as string, { kind: "circle", radius: 2 }), // left: passed-on
  describeQuery(new Query()),
];
