// A build may strip what is marked `@internal` from its declarations, and a signature that names it would then break.
import { ts } from "ts-morph";
import { addsLines } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { wordsIn } from "../render/orphans.js";
import { nodeAt } from "../syntax/nodes.js";
import { resolveAlias } from "../types/kinds.js";
import { importsOf, moduleOf } from "../types/modules.js";

function isMarked(node: ts.Node): boolean {
  return (
    !ts.isSourceFile(node) && node.getSourceFile().text.slice(node.pos, node.getStart()).includes("@internal")
  );
}

function isInternal(symbol: ts.Symbol | undefined, checker: ts.TypeChecker): boolean {
  return !!symbol && !!resolveAlias(symbol, checker).declarations?.every(isMarked);
}

/** An internal type that the fix would write into a declaration which is emitted. */
export function exposedInternal(
  { changes, edits, imports = [] }: Fix,
  { program, checker }: Context,
): string | undefined {
  for (const edit of changes?.exported ? edits : []) {
    const file = program.getSourceFile(edit.file);
    if (!file) continue;
    const at = nodeAt(file, edit.start);
    if (!addsLines(edit) && ts.findAncestor(at, (each) => ts.isBlock(each) || isMarked(each))) continue;
    const meaningOf = (word: string): ts.Symbol | undefined => {
      const request = imports.find((each) => each.file === edit.file && each.name === word);
      const declaration = importsOf(file).find((each) => each.getStart() === request?.declarationAt);
      const module = declaration && moduleOf(declaration, checker);
      return module
        ? checker.tryGetMemberInModuleExports(word, module)
        : checker.resolveName(word, at, ts.SymbolFlags.Type, false);
    };
    const word = wordsIn(edit.text).find((each) => isInternal(meaningOf(each), checker));
    if (word) return word;
  }
  return undefined;
}
