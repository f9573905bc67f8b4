// The seam for Vue and Svelte. `Card.vue` goes through a run as the module `Card.vue.ts`, which is in memory only,
// and which is where a compiler looks for `./Card.vue`.
import fs from "node:fs";
import type { Span } from "../../model/edit.js";
import { messageOf } from "../../model/error.js";
import { readText } from "../encoding.js";
import { isTooLarge } from "../size.js";
import { type Block, type Framework, Unreadable } from "./layout.js";
import { markupAround, markupIn, namesIn, scriptOf } from "./script.js";
import { svelte } from "./svelte.js";
import { vue } from "./vue.js";

export interface Component {
  readonly kind: "component";
  readonly framework: Framework["name"];
  /** The real file. */
  readonly path: string;
  readonly text: string;
  /** The module's name and text. */
  readonly file: string;
  readonly script: string;
  /** In source order, with the markup before, between and after them. */
  readonly blocks: readonly Block[];
  readonly markup: readonly string[];
  readonly templateNames: ReadonlySet<string>;
  readonly templateCasts: readonly Span[];
  readonly isGeneric: boolean;
}

/** One without a cause has no TypeScript. */
type Unread = { readonly kind: "unread"; readonly cause?: string };

const MODULE = /(\.(?:vue|svelte))\.tsx?$/;

export function parseComponent(path: string, text: string): Component | Unread {
  const unread = (cause?: string): Unread => ({ kind: "unread", cause });
  const framework = [vue, svelte].find(({ name }) => path.endsWith(`.${name}`));
  if (!framework) return unread("only Vue and Svelte components are migrated");
  if (!/\blang\s*=\s*["']?(ts|typescript)/.test(text)) return unread();
  if (isTooLarge(path)) return unread("it is too large");
  try {
    const layout = framework.layoutOf(path, text);
    const blocks = layout.blocks.toSorted((a, b) => a.start - b.start);
    const lang = blocks.map((block) => block.lang).find((each) => each === "ts" || each === "tsx");
    if (!lang) return unread();
    const file = `${path}.${lang}`;
    if (fs.existsSync(file)) return unread(`a .${lang} file beside it has its name`);
    const markup = markupAround(blocks, text);
    const script = scriptOf(file, text, { ...layout, blocks }, framework.name);
    if (markupIn(script).length !== markup.length) return unread("its script has a block of em spaces");
    return {
      kind: "component",
      framework: framework.name,
      path,
      text,
      file,
      script,
      blocks,
      markup,
      isGeneric: layout.generics !== undefined,
      templateNames: namesIn(markup),
      templateCasts: layout.templateCasts,
    };
  } catch (error) {
    const [message] = messageOf(error).split("\n");
    return unread(error instanceof Unreadable ? message : `it does not parse (${message})`);
  }
}

const parsed = new Map<string, { text: string; result: Component | Unread }>();

export function readComponent(path: string): Component | Unread {
  const text = readText(path);
  if (text === undefined) return { kind: "unread", cause: "it cannot be read" };
  const known = parsed.get(path);
  const result = known?.text === text ? known.result : parseComponent(path, text);
  // What stood in the way may be gone by the next run of this process.
  if (result.kind === "component") parsed.set(path, { text, result });
  return result;
}

/** The component that a module stands for, if it is such a module. */
export function componentBehind(file: string): Component | undefined {
  const found = MODULE.test(file) ? readComponent(file.replace(MODULE, "$1")) : undefined;
  return found?.kind === "component" && found.file === file ? found : undefined;
}

/** The name under which compilers know a file. A component that they cannot read keeps its own. */
export function moduleFor(path: string): string {
  const found = /\.(vue|svelte)$/.test(path) ? readComponent(path) : undefined;
  return found?.kind === "component" ? found.file : path;
}

/** The name under which people know it. */
export function pathOf(file: string): string {
  return componentBehind(file)?.path ?? file;
}
