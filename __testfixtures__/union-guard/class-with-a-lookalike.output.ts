class Point { x = 1 }
class Label { text = "a" }

function isPoint(value: Point | Label): value is Point {
  return "x" in value;
}

function left(item: Point | Label): number {
  if (!isPoint(item)) throw new TypeError("Expected item to be a Point");
  return item.x * 2;
}

export const result = [left(new Point()), left({ x: 4 })];
export const wrong = () => left(new Label());
