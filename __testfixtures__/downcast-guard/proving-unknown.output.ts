interface Point { x: number; y: number }
interface Stamp { zone: "utc" | "local"; at: Date }
interface Label { text: string }

function isPoint(value: unknown): value is Point {
  return (
    typeof value === "object" &&
    value !== null &&
    "x" in value &&
    typeof value.x === "number" &&
    "y" in value &&
    typeof value.y === "number"
  );
}

function pointOf(data: unknown): Point | undefined {
  if (isPoint(data)) {
    return data;
  }
  return undefined;
}

function isStamp(value: object): value is Stamp {
  return (
    "zone" in value &&
    (value.zone === "utc" || value.zone === "local") &&
    "at" in value &&
    value.at instanceof Date
  );
}

function stampOf(data: unknown): Stamp | undefined {
  if (!data || typeof data !== "object") return undefined;
  if (isStamp(data)) return data;
  return undefined;
}

function isLabel(value: unknown): value is Label {
  return Boolean(
    value && typeof value === "object" && "text" in value && typeof value.text === "string"
  );
}

function labelOf(data: any): Label | undefined {
  if (!isLabel(data)) return undefined;
  return data;
}

const inputs = [null, "a", { x: 0, y: 0 }, { x: 1 }, { zone: "utc", at: new Date(0) }, { text: "" }];
export const result = inputs.map((each) => [pointOf(each), stampOf(each), labelOf(each)]);
