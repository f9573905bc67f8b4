function update<T extends object>(target: T, changes: T): T {
  for (const key in changes) target[key] = changes[key];
  return target;
}
type Taping = { mode: "taping"; takes: string[] };
type Paused = { mode: "paused" };

function isTaping(value: Taping | Paused): value is Taping {
  return "takes" in value;
}

function takeCount(deck: Taping | Paused): number {
  if (!isTaping(deck)) throw new TypeError("Expected deck to be a Taping");
  return deck.takes.length;
}

export const result = takeCount(update<Taping | Paused>({ mode: "taping", takes: ["a"] }, { mode: "paused" }));
