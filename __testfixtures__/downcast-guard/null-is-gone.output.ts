export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    !!value &&
    (typeof value === "object" || typeof value === "function") &&
    "then" in value &&
    typeof value.then === "function"
  );
}

export const result = [null, 1, { then() {} }, Object.assign(() => 1, { then() {} })].map(isThenable);
