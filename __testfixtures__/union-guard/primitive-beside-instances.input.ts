const flagsOf = (input: string | Date | RegExp): string => (input as RegExp).flags ?? "none";

// @ts-expect-error
export const result = [flagsOf(/a/g), flagsOf("a"), flagsOf(0)];
