function isRegExp(value: string | Date | RegExp): value is RegExp {
  return typeof value === "object" && "flags" in value;
}

const flagsOf = (input: string | Date | RegExp): string =>
  (isRegExp(input) ? input.flags : undefined) ?? "none";

// @ts-expect-error
export const result = [flagsOf(/a/g), flagsOf("a"), flagsOf(0)];
