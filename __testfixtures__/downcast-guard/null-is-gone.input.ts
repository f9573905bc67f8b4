export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return !!value && typeof (value as any).then === "function";
}

export const result = [null, 1, { then() {} }, Object.assign(() => 1, { then() {} })].map(isThenable);
