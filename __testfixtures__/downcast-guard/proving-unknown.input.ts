interface Point { x: number; y: number }
interface Stamp { zone: "utc" | "local"; at: Date }
interface Label { text: string }

function pointOf(data: unknown): Point | undefined {
  if (typeof data === "object" && data !== null && "x" in data && typeof data.x === "number" && "y" in data && typeof data.y === "number") {
    return data as Point;
  }
  return undefined;
}
function stampOf(data: unknown): Stamp | undefined {
  if (!data || typeof data !== "object") return undefined;
  if (((data as Stamp).zone === "utc" || (data as Stamp).zone === "local") && (data as Stamp).at instanceof Date) return data as Stamp;
  return undefined;
}
function labelOf(data: any): Label | undefined {
  if (!data || typeof data !== "object" || typeof data.text !== "string") return undefined;
  return data as Label;
}

const inputs = [null, "a", { x: 0, y: 0 }, { x: 1 }, { zone: "utc", at: new Date(0) }, { text: "" }];
export const result = inputs.map((each) => [pointOf(each), stampOf(each), labelOf(each)]);
