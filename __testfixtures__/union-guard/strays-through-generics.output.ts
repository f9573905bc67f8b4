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

function isFetched(value: Fetched | Fetching): value is Fetched {
  return "fetchedIds" in value;
}

function idCount(state: Fetched | Fetching): number {
  if (!isFetched(state)) throw new TypeError("Expected state to be a Fetched");
  return state.fetchedIds.length;
}

function update<T extends object>(target: T, changes: T): T {
  for (const key in changes) target[key] = changes[key];
  return target;
}
type Taping = { deckMode: "taping"; takeNames: string[] };
type Paused = { deckMode: "paused" };

function isTaping(value: Taping | Paused): value is Taping {
  return "takeNames" in value;
}

function takeCount(deck: Taping | Paused): number {
  if (!isTaping(deck)) throw new TypeError("Expected deck to be a Taping");
  return deck.takeNames.length;
}

class Bus<M> {
  constructor(private readonly listener: (message: M) => number) {}
  send(message: M): number {
    return this.listener(JSON.parse(JSON.stringify(message)));
  }
}
class OrderPlaced { orderItems = ["tea"] }
class OrderVoided { voidReason = "late" }

function isOrderPlaced(value: OrderPlaced | OrderVoided): value is OrderPlaced {
  return "orderItems" in value;
}

function itemCount(message: OrderPlaced | OrderVoided): number {
  if (!isOrderPlaced(message)) throw new TypeError("Expected message to be an OrderPlaced");
  return message.orderItems.length;
}

export const result = [
  idCount(store.state),
  takeCount(update<Taping | Paused>({ deckMode: "taping", takeNames: ["a"] }, { deckMode: "paused" })),
  new Bus<OrderPlaced | OrderVoided>(itemCount).send(new OrderPlaced()),
];
