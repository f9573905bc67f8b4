interface Circle {
  kind: "circle";
  radius: number;
}
type Shape = Circle | { kind: "dot" };

const page = {
  evaluate: (action: (shape: Shape) => number, shape: Shape): number =>
    new Function(`return ${action}`)()(shape),
};

function area(shape: Shape): number {
  if (shape.kind !== "circle")
    throw new TypeError("Expected shape to be a Circle");
  const size = shape.radius ** 2;
  return size * 3;
}

function girth(shape: Shape): number {
  if (shape.kind !== "circle")
    throw new TypeError("Expected shape to be a Circle");
  return shape.radius * 6;
}

const circle: Shape = { kind: "circle", radius: 2 };
export const result = [
  page.evaluate(area, circle),
  new Function("return " + girth)()(circle),
  page.evaluate(
    (shape) => (shape.kind === "circle" && shape.radius ? 1 : 0),
    circle,
  ),
  page.evaluate((shape) => (shape as Circle).radius * 2, circle), // left: cannot-name-type
];
