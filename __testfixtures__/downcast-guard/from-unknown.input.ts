function trimmed(input: unknown): string {
  return (input as string).trim();
}
function joined(input: unknown): string {
  return (input as unknown[]).flat().join("-");
}
function size(input: unknown): number {
  return (input as string).length * 2; // left: others-have-member
}

export const result = [trimmed(" a "), joined([1, 2]), size([1])];
export const wrong = () => trimmed(1);
