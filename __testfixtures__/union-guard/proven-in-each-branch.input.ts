function pointsOfPolygon(points: string | readonly number[]): string[] {
  const text = Array.isArray(points) ? points.join(",") : points;
  return (text as string).split(","); // left: proven-already
}

export const result = [pointsOfPolygon("1,2"), pointsOfPolygon([3, 4])];
