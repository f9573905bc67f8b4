interface Rgb { r: number; g: number }
interface Hsl { h: number; s: number }
interface Inked { inkName: string; inkCode: number }
interface Dyed { dyeName: string; dyeCode: number }

// No guard can be named after one letter, and the test is too long to stand in each alternative.
function isColour(given: unknown): given is Rgb | Hsl {
  return (
    ((given as Rgb).r !== undefined && (given as Rgb).g !== undefined) || // left: cannot-name-type, cannot-name-type
    ((given as Hsl).h !== undefined && (given as Hsl).s !== undefined) // left: cannot-name-type, cannot-name-type
  );
}

function hasInkName(value: unknown): value is { inkName: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "inkName" in value;
}

function hasDyeName(value: unknown): value is { dyeName: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "dyeName" in value;
}

function isPigment(given: unknown): given is Inked | Dyed {
  return (
    (hasInkName(given) && given.inkName !== undefined && "inkCode" in given && given.inkCode !== undefined) ||
    (hasDyeName(given) && given.dyeName !== undefined && "dyeCode" in given && given.dyeCode !== undefined)
  );
}

export const result = [{ r: 1, g: 1 }, { dyeName: "a", dyeCode: 1 }, "red"].map((each) => [isColour(each), isPigment(each)]);
