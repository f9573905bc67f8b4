interface Update { index: number; text: string }
const isUpdate = (value: unknown): value is Update =>
  typeof (value as Update)?.index === "number" && typeof (value as Update)?.text === "string";

interface Stoppable { halt(): void; drain(): void }
function isStoppable(thing: unknown): thing is Stoppable {
  const candidate = thing as Stoppable | undefined;
  return !!(candidate && typeof candidate.halt === "function" && typeof candidate.drain === "function");
}

interface Twig { twigName: string }
interface Root extends Twig { anchor?: object; soil?: string }
const isRooted = (twig: Twig) => !!(twig as any).anchor && ((twig as any).soil === "clay" || (twig as any).soil === "loam");

class Slot {
  constructor(private held: unknown) {}
  private clear(): void {
    this.held = null;
  }
  take(): boolean {
    if (typeof (this.held as any)?.weight !== "number") return false;
    this.clear();
    return typeof (this.held as any)?.colour === "string";
  }
}

const values = [null, 0, "text", { index: 1 }, { index: 1, text: "" }, Object.assign(() => 1, { halt() {}, drain() {} })];
const root: Root = { twigName: "r", anchor: {}, soil: "clay" };
export const result = [new Slot({ weight: 1 }).take(), values.map(isUpdate), values.map(isStoppable), [root, { twigName: "t" }].map(isRooted)];
