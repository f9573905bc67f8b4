interface Draft4 { title?: string; definitions?: object }
interface Draft7 { title?: string; examples?: string[] }
const examplesOf = (schema: Draft4 | Draft7) =>
  "examples" in schema ? (schema.examples ?? []) : [];

interface StateEvent { stateKey: string | null }
interface RoomEvent { body: string }

function isStateEvent(value: StateEvent | RoomEvent): value is StateEvent {
  return "stateKey" in value;
}

function isStateless(event: StateEvent | RoomEvent): boolean {
  return !isStateEvent(event) || event.stateKey === null || event.stateKey === undefined;
}

const isBlank = (event?: StateEvent | RoomEvent) => !!event && isStateEvent(event) && (event.stateKey === "" || event.stateKey === " ");

function describe(event: StateEvent | RoomEvent, kind: string) {
  return isStateEvent(event) && event.stateKey ? { kind, event } : undefined;
}

export const isRoom = (event: StateEvent | RoomEvent) =>
  !isStateEvent(event) || event.stateKey === void 0;

type Add = { type: "add"; payload: { items: string[] } };

function isAdd(value: Add | { type: "reset" }): value is Add {
  return value.type === "add";
}

function itemsOf(action: Add | { type: "reset" }): string[] {
  if (!isAdd(action)) throw new TypeError("Expected action to be an Add");
  const { payload: { items } } = action;
  return items;
}

export const result = [
  [{}, { examples: ["a"] }, { examples: undefined }].map(examplesOf),
  [{ stateKey: null }, { stateKey: "" }, { body: "" }].map(isStateless),
  [undefined, { stateKey: " " }].map(isBlank),
  describe({ stateKey: "a" }, "state"),
  itemsOf({ type: "add", payload: { items: ["a"] } }),
];
