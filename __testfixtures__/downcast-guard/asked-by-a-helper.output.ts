const isCallable = (value: unknown): value is () => unknown => typeof value === "function";
function isWords(value: unknown): value is string {
  return typeof value === "string";
}
const isBlank = (value: unknown): boolean => value === undefined || value === "";
let asked = 0;
const isCounted = (value: unknown): boolean => ++asked > 0 && typeof value === "number";

function isDrainable(sink: object): boolean {
  return "drain" in sink && isCallable(sink.drain) && "sinkName" in sink && isWords(sink.sinkName);
}

type Sack = { sackLabel: string };
type Crate = { slatCount: number };

function isSack(value: Sack | Crate): value is Sack {
  return "sackLabel" in value;
}

const isLabelled = (load: Sack | Crate): boolean => isSack(load) && isWords(load.sackLabel);

const isUnnamed = (sink: object): boolean => isBlank((sink as { sinkName?: unknown }).sinkName); // left: missing-member
const hasDepth = (sink: object): boolean => isCounted((sink as { sinkDepth?: unknown }).sinkDepth); // left: missing-member

const sinks = [{}, { drain() {}, sinkName: "tub" }];
export const result = [
  [isDrainable, isUnnamed, hasDepth].map((each) => sinks.map(each)),
  [{ sackLabel: "oats" }, { slatCount: 4 }].map(isLabelled),
  asked,
];
