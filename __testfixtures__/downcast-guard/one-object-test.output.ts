interface Update { index: number; text: string }
const isUpdate = (value: unknown): value is Update =>
  (typeof value === "object" || typeof value === "function") &&
  value !== null &&
  "index" in value &&
  typeof value.index === "number" &&
  "text" in value &&
  typeof value.text === "string";

interface Stoppable { halt(): void; drain(): void }
function isStoppable(thing: unknown): thing is Stoppable {
  return !!(
    thing &&
    (typeof thing === "object" || typeof thing === "function") &&
    "halt" in thing &&
    typeof thing.halt === "function" &&
    "drain" in thing &&
    typeof thing.drain === "function"
  );
}

interface Twig { twigName: string }
interface Root extends Twig { anchor?: object; soil?: string }
const isRooted = (twig: Twig) => "anchor" in twig && !!twig.anchor && "soil" in twig && (twig.soil === "clay" || twig.soil === "loam");

function hasWeight(value: unknown): value is { weight: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "weight" in value;
}

function hasColour(value: unknown): value is { colour: unknown } {
  return (typeof value === "object" || typeof value === "function") && value !== null && "colour" in value;
}

class Slot {
  constructor(private held: unknown) {}
  private clear(): void {
    this.held = null;
  }
  take(): boolean {
    if (!hasWeight(this.held) || typeof this.held.weight !== "number") return false;
    this.clear();
    return hasColour(this.held) && typeof this.held.colour === "string";
  }
}

const values = [null, 0, "text", { index: 1 }, { index: 1, text: "" }, Object.assign(() => 1, { halt() {}, drain() {} })];
const root: Root = { twigName: "r", anchor: {}, soil: "clay" };
export const result = [new Slot({ weight: 1 }).take(), values.map(isUpdate), values.map(isStoppable), [root, { twigName: "t" }].map(isRooted)];
