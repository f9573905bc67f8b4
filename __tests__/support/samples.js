export const NEEDLESS = "export const size = (text: string): number => (text as string).length;\n";
export const CLEAN = "export const size = (text: string): number => text.length;\n";

/** Gets a guard, a throw and a dropped cast, so new lines are written as well as old ones changed. */
export const SHAPES = `// Größe
interface Circle { kind: "circle"; radius: number }
type Shape = Circle | { kind: "dot" };

export function width(shape: Shape, unit: string): string {
  const size = (shape as Circle).radius * 2;
  return String(size) + (unit as string);
}
`;
