function update<T extends object>(target: T, changes: T): T {
  for (const key in changes) target[key] = changes[key];
  return target;
}
type Taping = { mode: "taping"; takes: string[] };
type Paused = { mode: "paused" };

function takeCount(deck: Taping | Paused): number {
  return (deck as Taping).takes.length;
}

export const result = takeCount((update as any)<Taping | Paused>({ mode: "taping", takes: ["a"] }, { mode: "paused" }));
