function describe(outcome: unknown): string {
  return typeof (outcome as any)?.then === "function" ? "later" : "now";
}

const lazy = Object.assign(() => 1, { then() {} });
export const result = [Promise.resolve(), lazy, { then: 1 }, "text", null].map(describe);
