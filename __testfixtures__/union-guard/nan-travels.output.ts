type Tank = { holds: "water"; litres: number };
type Store = Tank | { holds: "air" };
const stores: Store[] = [{ holds: "water", litres: 2 }, { holds: "air" }];

class Gauge {
  constructor(readonly level: number) {}
}
const gaugeOf = (store: Store) => new Gauge((store as Tank).litres / 2); // left: passed-on

function* weights() {
  for (const store of stores) yield (store as Tank).litres * 1000; // left: passed-on
}

const sizeOf = (store: Store) => ({ pints: (store as Tank).litres * 1.76 }); // left: passed-on
function pintsIn(store: Store): number {
  const { pints: amount } = sizeOf(store);
  return amount || 0;
}

function isTank(value: Store): value is Tank {
  return value.holds === "water";
}

// Nothing provides for this one.
function total(all: Store[]): number {
  let sum = 0;
  for (const store of all) {
    if (!isTank(store)) throw new TypeError("Expected store to be a Tank");
    sum += store.litres;
  }
  return sum;
}

export function debt(store: Store): number {
  if (!isTank(store)) throw new TypeError("Expected store to be a Tank");
  return -store.litres;
}

export const result = [stores.map((store) => gaugeOf(store).level || 0), [...weights()].filter(Boolean), stores.map(pintsIn)];
export const wrong = () => total(stores);
