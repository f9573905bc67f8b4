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
const diameter = (shape: Shape): number => (shape as Circle).radius * 2;

export const result = [
  expectCircle({ kind: "circle", radius: 1 }),
  diameter(load('{ "kind": "ring", "radius": 2 }')),
];
export const wrong = () => diameter({ kind: "dot" });
