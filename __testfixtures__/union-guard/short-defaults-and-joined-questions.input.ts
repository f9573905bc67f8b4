interface Draft4 { title?: string; definitions?: object }
interface Draft7 { title?: string; examples?: string[] }
const examplesOf = (schema: Draft4 | Draft7) => (schema as Draft7).examples ?? [];

interface StateEvent { stateKey: string | null }
interface RoomEvent { body: string }
function isStateless(event: StateEvent | RoomEvent): boolean {
  return (event as StateEvent).stateKey === null || (event as StateEvent).stateKey === undefined;
}

const isBlank = (event?: StateEvent | RoomEvent) => (event as StateEvent)?.stateKey === "" || (event as StateEvent)?.stateKey === " ";

function describe(event: StateEvent | RoomEvent, kind: string) {
  return (event as StateEvent).stateKey ? { kind, event: event as StateEvent } : undefined;
}

export const isRoom = (event: StateEvent | RoomEvent) => (event as StateEvent).stateKey === void 0;

type Add = { type: "add"; payload: { items: string[] } };
function itemsOf(action: Add | { type: "reset" }): string[] {
  const { payload: { items } } = action as Add;
  return items;
}

export const result = [
  [{}, { examples: ["a"] }, { examples: undefined }].map(examplesOf),
  [{ stateKey: null }, { stateKey: "" }, { body: "" }].map(isStateless),
  [undefined, { stateKey: " " }].map(isBlank),
  describe({ stateKey: "a" }, "state"),
  itemsOf({ type: "add", payload: { items: ["a"] } }),
];
