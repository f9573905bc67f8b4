const isCallable = (value: unknown): value is () => unknown => typeof value === "function";
function isWords(value: unknown): value is string {
  return typeof value === "string";
}
const isBlank = (value: unknown): boolean => value === undefined || value === "";
let asked = 0;
const isCounted = (value: unknown): boolean => ++asked > 0 && typeof value === "number";

function isDrainable(sink: object): boolean {
  return isCallable((sink as { drain?: unknown }).drain) && isWords((sink as { sinkName?: unknown }).sinkName);
}

type Sack = { sackLabel: string };
type Crate = { slatCount: number };
const isLabelled = (load: Sack | Crate): boolean => isWords((load as Sack).sackLabel);

const isUnnamed = (sink: object): boolean => isBlank((sink as { sinkName?: unknown }).sinkName); // left: missing-member
const hasDepth = (sink: object): boolean => isCounted((sink as { sinkDepth?: unknown }).sinkDepth); // left: missing-member

const sinks = [{}, { drain() {}, sinkName: "tub" }];
export const result = [
  [isDrainable, isUnnamed, hasDepth].map((each) => sinks.map(each)),
  [{ sackLabel: "oats" }, { slatCount: 4 }].map(isLabelled),
  asked,
];
