class Point { x = 1 }
class Label { text = "a" }

function left(item: Point | Label): number {
  return (item as Point).x * 2;
}

export const result = [left(new Point()), left({ x: 4 })];
export const wrong = () => left(new Label());
