// New code calls a few built-ins by name, and a file may have something else under that name.
import { ts } from "ts-morph";
import type { Fix } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { nodeAt } from "../syntax/nodes.js";

/** A name at the end of an edit may be put ahead of parentheses that are there already. */
const CALLED = /(?<![\w$.])(TypeError|Boolean|Number|String|Array|Object)(?=(\.\w+)?\(|$)/g;

export function shadowedBuiltIn(
  { edits, functions = [] }: Fix,
  { program, checker }: Context,
): string | undefined {
  const written = [...edits, ...functions.map((each) => ({ ...each, start: 0, end: 0 }))];
  for (const { file: name, start, end, text } of written) {
    const file = program.getSourceFile(name);
    // What the fix only moves means what it did.
    const moved = new Set(file?.text.slice(start, end).match(CALLED));
    const isShadowed = (word: string): boolean =>
      !!file && !!checker.resolveName(word, end > 0 ? nodeAt(file, start) : file, ts.SymbolFlags.Value, true);
    const word = text.match(CALLED)?.find((each) => !moved.has(each) && isShadowed(each));
    if (word) return word;
  }
  return undefined;
}
