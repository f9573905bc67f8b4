function trimmed(input: unknown): string {
  if (typeof input !== "string")
    throw new TypeError("Expected input to be a string");
  return input.trim();
}

function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

function joined(input: unknown): string {
  if (!isArray(input)) throw new TypeError("Expected input to be an array");
  return input.flat().join("-");
}
function size(input: unknown): number {
  return (input as string).length * 2; // left: others-have-member
}

export const result = [trimmed(" a "), joined([1, 2]), size([1])];
export const wrong = () => trimmed(1);
