function describe(outcome: unknown): string {
  return typeof (outcome as any)?.then === "function" ? "later" : "now";
}

export function settled(outcome: unknown) {
  if (typeof (outcome as any)?.then === "function") return outcome as PromiseLike<unknown>; // left: changes-export, from-unknown
  return Promise.resolve(outcome);
}

const lazy = Object.assign(() => 1, { then() {} });
export const result = [Promise.resolve(), lazy, { then: 1 }, "text", null].map(describe);
