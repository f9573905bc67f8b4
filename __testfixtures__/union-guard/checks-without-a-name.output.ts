// flags: --assert all
type Message =
  | { head: { type: "ping" }; body: string }
  | { head: { type: "data" }; body: string };
type Data = { head: { type: "data" }; body: string };
interface Shelf<T> {
  size: T;
}
type Store = Shelf<number>;
type Outcome = { status: "done" } | { status: "failed" };

const LABELS = { number: "n", bigint: "b" };
const PENDING = Symbol("pending");
const stores = new Map<string, Store | typeof PENDING>([["a", { size: 1 }]]);
const take = (message: Data): string => message.body;

function expectOneOf<T extends string | number>(value: unknown, allowed: readonly T[]): T {
  const match = allowed.find((each) => each === value);
  if (match === undefined) throw new TypeError(`Expected one of ${allowed.join(", ")}`);
  return match;
}

const label = (value: unknown): string => LABELS[expectOneOf(typeof value, ["number", "bigint"])];
const labelOrDash = (value: unknown): string => LABELS[typeof value as "number"] ?? "-"; // left: tested-later

function expectStore(value: Store | symbol | undefined): Store {
  if (value === undefined || typeof value === "symbol") throw new TypeError("Expected a Store");
  return value;
}

const store = (name: string): Store => expectStore(stores.get(name));

function isData(value: Message): value is Data {
  return value.head.type === "data";
}

function receive(message: Message): string {
  if (!isData(message)) throw new TypeError("Expected message to be a Data");
  return take(message);
}

function isOutcome(value: Outcome | Promise<Outcome>): value is Outcome {
  return "status" in value;
}

function finished(value: Outcome | Promise<Outcome>): boolean {
  const outcome = value;
  if (!isOutcome(outcome)) throw new TypeError("Expected outcome to be an Outcome");
  return outcome.status === "done";
}

export const result = [label(1), labelOrDash(""), store("a"), receive({ head: { type: "data" }, body: "x" }), finished({ status: "failed" })];
export const wrong = (): string => label("");
