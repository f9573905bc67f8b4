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
const store = (name: string): Store => stores.get(name) as Store;

function receive(message: Message): string {
  return take(message as Data);
}

function finished(value: Outcome | Promise<Outcome>): boolean {
  const outcome = value as Outcome;
  return outcome.status === "done";
}

export const result = [label(1), labelOrDash(""), store("a"), receive({ head: { type: "data" }, body: "x" }), finished({ status: "failed" })];
export const wrong = (): string => receive({ head: { type: "ping" }, body: "" });
