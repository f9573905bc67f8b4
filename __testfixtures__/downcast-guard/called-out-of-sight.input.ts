interface Spy {
  eventName: string;
}

export function toHaveFired(spy: Spy): string {
  if ((spy as any).retiredAt) throw new Error("The spy is retired"); // left: reads-worse
  return spy.eventName ?? "no spy";
}

export function toHaveEnded(spy: Spy): string {
  if (typeof (spy as any).then === "function") return "await it first";
  return spy.eventName ?? "no spy";
}

const matchers: Record<string, Function> = { toHaveFired, toHaveEnded };

export const result = Object.values(matchers).map((matcher) => matcher("click"));
