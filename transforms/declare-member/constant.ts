// `const w = window as any`: a constant that only holds a cast on the global object, and can go with it.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import { memoWithin } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { edit, standsAlone } from "../../src/syntax/edits.js";
import { type Access, accessOn, isAccess, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import { endsLine, lineStart, nextLineStart, startWithComments, startsLine } from "../../src/syntax/lines.js";
import { enclosingFunction, isCast, uncast } from "../../src/syntax/nodes.js";
import { isExported, isInTry } from "../../src/syntax/statements.js";
import { constantOf, rename } from "../../src/types/constants.js";
import { spellingsOf } from "../../src/types/members.js";
import { constantValue, referencesTo } from "../../src/types/symbols.js";
import { ownerOf } from "./owner.js";

export interface GlobalConstant {
  readonly cast: ts.AssertionExpression;
  readonly statement: ts.VariableStatement;
  /** All its uses. Each spells a key. */
  readonly accesses: readonly Access[];
  readonly renames: readonly Edit[];
}

/** Renaming more than this buries the fix in its diff. */
const MAX_RENAMES = 12;

export const globalConstantOf = memoWithin(
  (cast: ts.AssertionExpression, context: Context): GlobalConstant | undefined => {
    const { checker } = context;
    const constant = constantOf(cast);
    const object = uncast(cast);
    if (!constant || !ts.isIdentifier(object) || ownerOf(object, context)?.kind !== "global")
      return undefined;
    const statement = constant.parent.parent;
    if (!ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1)
      return undefined;
    if (isExported(constant, true) || !isRemovable(statement, constant.name.text)) return undefined;
    const references = referencesTo(constant.name, checker);
    // Under a `try`, here or in a caller, the constant may be the test of whether there is a window.
    const home = enclosingFunction(cast);
    const mayTest = isInTry(cast) || (!!home && references.some((each) => enclosingFunction(each) !== home));
    if (object.text !== "globalThis" && (mayTest || isReplaced(object.text, context))) return undefined;
    const meaningAt = (at: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(object.text, at, ts.SymbolFlags.Value, false);
    const accesses = references.flatMap((each) => {
      const access = accessOn(each);
      return access && keyOf(access) !== undefined && meaningAt(each) === meaningAt(cast) ? access : [];
    });
    if (accesses.length < references.length || accesses.length > MAX_RENAMES) return undefined;
    return { cast, statement, accesses, renames: references.map((each) => rename(each, object.text)) };
  },
);

export function constantBehind({ expression }: Access, context: Context): GlobalConstant | undefined {
  const value = constantValue(expression, context.checker);
  return value && isCast(value) ? globalConstantOf(value, context) : undefined;
}

/** Whether a test or a shim puts another object under the name, while the constant keeps the old one. */
const isReplaced = memoWithin((name: string, context: Context): boolean =>
  spellingsOf(name, context).some((node) => {
    const { parent } = node;
    if (isAccess(parent)) return parent.expression !== node && isWritten(parent);
    if (ts.isIdentifier(node)) return isWritten(node);
    return (
      ts.isCallExpression(parent) && /stubGlobal|defineProperty|\.set$/.test(parent.expression.getText())
    );
  }),
);

/** A comment above it may stay only if it can be about the next line as well. */
function isRemovable(statement: ts.Statement, name: string): boolean {
  const { text } = statement.getSourceFile();
  const start = lineStart(text, statement.getStart());
  // Without semicolons, the ones around it guard a line that starts with a bracket.
  const hasGuard =
    text.slice(start, statement.getStart()).includes(";") ||
    (startsLine(text, statement.end - 1) && text[statement.end - 1] === ";");
  if (!standsAlone(statement) || hasGuard) return false;
  const comment = text.slice(startWithComments(statement), start);
  const isAboutIt = /lint|-ignore|@ts-|\/\*\*/.test(comment) || comment.split(/[^\w$]+/).includes(name);
  return comment === "" || (!isAboutIt && !endsLine(text, nextLineStart(text, statement.end)));
}

/** Takes out the constant's lines, and a blank one that would follow another or open a block. */
export function removalOf({ statement }: GlobalConstant, declaration: Edit): Edit {
  const { text, fileName } = statement.getSourceFile();
  const [start, end] = [lineStart(text, statement.getStart()), nextLineStart(text, statement.end)];
  const isBelowGap =
    (declaration.file === fileName && declaration.start === start) ||
    /(^|[{\n]\r?\n)$/.test(text.slice(Math.max(0, start - 3), start));
  return edit(
    statement,
    { start, end: isBelowGap && endsLine(text, end) ? nextLineStart(text, end) : end },
    "",
  );
}
