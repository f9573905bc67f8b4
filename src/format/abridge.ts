// Prettier is slow on long files. A block's layout depends on nothing but its indentation, so those that no fix
// touched are left out while it runs.
import { ts } from "ts-morph";
import { applyEdits, type TextEdit } from "../model/edit.js";

export interface Abridged {
  readonly before: string;
  readonly after: string;
  /** Puts the blocks back into a formatted text. Gives nothing if one of them would need another indentation. */
  readonly restore: (formatted: string) => string | undefined;
}

const MARK = "__omitted";
/** The lines between a block's braces. A short block is not worth a search. */
const INSIDE = /^(\{[ \t]*\r?\n)([ \t]*)(\S[^]{100,}?)\r?\n[ \t]*\}$/;

/** Gives nothing if there is nothing to leave out. */
export function abridge(file: string, before: string, after: string): Abridged | undefined {
  if (!/\.[cm]?tsx?$/.test(file) || after.includes(MARK)) return undefined;
  const inBefore: TextEdit[] = [];
  const inAfter: TextEdit[] = [];
  /** By the line that stands in for them. */
  const omitted = new Map<string, string>();
  const omit = (block: ts.Block): boolean => {
    const start = block.statements.pos - 1;
    const code = after.slice(start, block.end);
    const [, head = "", indent = "", inside] = INSIDE.exec(code) ?? [];
    // Blocks keep their order, which tells twins apart.
    const twin = inside === undefined ? -1 : before.indexOf(code, inBefore.at(-1)?.end);
    if (inside === undefined || twin === -1 || block.statements.length === 0) return false;
    const text = `function ${MARK}${omitted.size}() {}`;
    const at = (brace: number): TextEdit => {
      const first = brace + head.length + indent.length;
      return { start: first, end: first + inside.length, text };
    };
    inBefore.push(at(twin));
    inAfter.push(at(start));
    omitted.set(indent + text, indent + inside);
    return true;
  };
  const visit = (node: ts.Node): void => {
    if (!ts.isBlock(node) || !omit(node)) node.forEachChild(visit);
  };
  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  visit(ts.createSourceFile(file, after, how));
  if (omitted.size === 0) return undefined;

  const restore = (formatted: string): string | undefined => {
    const lines = formatted.split(/(\r?\n)/);
    const isWhole = lines.filter((line) => omitted.has(line)).length === omitted.size;
    return isWhole ? lines.map((line) => omitted.get(line) ?? line).join("") : undefined;
  };
  return { before: applyEdits(before, inBefore).text, after: applyEdits(after, inAfter).text, restore };
}
