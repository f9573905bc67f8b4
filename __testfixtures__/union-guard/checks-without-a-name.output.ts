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

const label = (value: unknown): string => LABELS[typeof value as "number" | "bigint"]; // left: cannot-name-type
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
  return isOutcome(value) && value.status === "done";
}

export const result = [label(1), labelOrDash(""), store("a"), receive({ head: { type: "data" }, body: "x" }), finished({ status: "failed" })];
export const wrong = (): string => receive({ head: { type: "ping" }, body: "" });
