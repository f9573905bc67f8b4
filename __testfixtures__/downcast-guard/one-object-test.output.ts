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

const values = [null, 0, "text", { index: 1 }, { index: 1, text: "" }, Object.assign(() => 1, { halt() {}, drain() {} })];
const root: Root = { twigName: "r", anchor: {}, soil: "clay" };
export const result = [values.map(isUpdate), values.map(isStoppable), [root, { twigName: "t" }].map(isRooted)];
