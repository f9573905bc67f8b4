class Store<S> {
  constructor(public state: S) {}
  set(next: S): void {
    this.state = { ...this.state, ...next };
  }
}
type Fetched = { fetchPhase: "fetched"; fetchedIds: number[] };
type Fetching = { fetchPhase: "fetching" };
const store = new Store<Fetched | Fetching>({ fetchPhase: "fetched", fetchedIds: [1] });
store.set({ fetchPhase: "fetching" });
function idCount(state: Fetched | Fetching): number {
  return (state as Fetched).fetchedIds.length;
}

function update<T extends object>(target: T, changes: T): T {
  for (const key in changes) target[key] = changes[key];
  return target;
}
type Taping = { deckMode: "taping"; takeNames: string[] };
type Paused = { deckMode: "paused" };
function takeCount(deck: Taping | Paused): number {
  return (deck as Taping).takeNames.length;
}

class Bus<M> {
  constructor(private readonly listener: (message: M) => number) {}
  send(message: M): number {
    return this.listener(JSON.parse(JSON.stringify(message)));
  }
}
class OrderPlaced { orderItems = ["tea"] }
class OrderVoided { voidReason = "late" }
function itemCount(message: OrderPlaced | OrderVoided): number {
  return (message as OrderPlaced).orderItems.length;
}

export const result = [
  idCount(store.state),
  takeCount(update<Taping | Paused>({ deckMode: "taping", takeNames: ["a"] }, { deckMode: "paused" })),
  new Bus<OrderPlaced | OrderVoided>(itemCount).send(new OrderPlaced()),
];
