// options: {"lib": ["es2022", "dom"]}
function shorten(value: unknown): string {
  return (value as string).substring(0, 3); // left: others-have-member
}

declare const rope: Pick<string, "substring">;
export const start = (): string => shorten(rope);
