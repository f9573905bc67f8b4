interface Circle {
  kind: "circle";
  radius: number;
}
type Shape = Circle | { kind: "dot" };

function expectCircle(value: Shape): Circle {
  if (value.kind !== "circle") throw new TypeError("Expected a Circle");
  return value;
}

const load = (text: string): Shape => JSON.parse(text);

function expectRadius(value: Shape): Circle {
  if (!("radius" in value)) throw new TypeError("Expected a Circle");
  return value;
}

const diameter = (shape: Shape): number => expectRadius(shape).radius * 2;

export const result = [
  expectCircle({ kind: "circle", radius: 1 }),
  diameter(load('{ "kind": "ring", "radius": 2 }')),
];
export const wrong = () => diameter({ kind: "dot" });
