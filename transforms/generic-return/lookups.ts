// A lookup in a record or a stored list may find nothing, though the compiler types it as if it always did.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import {
  type Access,
  accessOn,
  callOn,
  isAccess,
  isTested,
  isWritten,
  keyOf,
} from "../../src/syntax/evaluation.js";
import { encloses, holder, isBinary, returnsOf, castAround, unwrap } from "../../src/syntax/nodes.js";
import { nameOfFunction, usesOf } from "../../src/types/callers.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { isKeyKnown, isShownPresent } from "./presence.js";

const K = ts.SyntaxKind;

/** What a function gives when its lookup finds nothing: `undefined`, or the fallback after `??`. */
type Miss = ts.Expression | undefined;

export function missesOf(owner: FunctionWithBody, { checker, strictNullChecks }: Context): Miss[] {
  const misses = (value: ts.Expression): Miss[] => {
    const node = unwrap(value);
    if (ts.isAwaitExpression(node)) return misses(node.expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(misses);
    if (ts.isBinaryExpression(node)) {
      if (isBinary(node, K.AmpersandAmpersandToken)) return [node.left, node.right].flatMap(misses);
      if (!isBinary(node, K.QuestionQuestionToken, K.BarBarToken)) return [];
      return [...(misses(node.left).length > 0 ? [node.right] : []), ...misses(node.right)];
    }
    if (isShownPresent(node, owner)) return [];
    if (isAccess(node) && isLookup(node, owner, checker))
      return isKeyKnown(node, owner, checker) ? [] : [undefined];
    if (ts.isOptionalChain(node)) return misses(node.expression).filter((miss) => !miss);
    return ts.isIdentifier(node)
      ? valuesOf(node, owner, checker)
          .filter(({ end }) => end <= node.pos)
          .flatMap(misses)
      : [];
  };
  return strictNullChecks ? returnsOf(owner).flatMap((each) => (each ? misses(each) : [])) : [];
}

/** What a local variable is given. One that is tested and given another value is taken to be mended. */
function valuesOf(name: ts.Identifier, owner: FunctionWithBody, checker: ts.TypeChecker): ts.Expression[] {
  const variable = declarationOf(name, checker);
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return [];
  if (variable.getSourceFile() !== owner.getSourceFile() || !encloses(owner, variable)) return [];
  const uses = referencesTo(variable.name, checker);
  const writes = uses.filter(isWritten).map(holder).filter(ts.isBinaryExpression);
  const isMended = writes.some((write) => !isBinary(write, K.EqualsToken) || uses.some(isTested));
  return isMended ? [] : [variable.initializer ?? [], writes.map(({ right }) => right)].flat();
}

/** By custom, a function over a list that it is given takes the index to be in range. */
function isLookup(access: Access, owner: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const table = checker.getTypeAtLocation(access.expression).getNonNullableType();
  const key = keyOf(access);
  if (key !== undefined && table.getProperty(key)) return false;
  if (!checker.isArrayType(table))
    return !table.getProperty("length") && checker.getIndexInfosOfType(table).length > 0;
  const list = declarationOf(access.expression, checker);
  return list !== undefined && (list.getSourceFile() !== owner.getSourceFile() || !encloses(owner, list));
}

/** Whether some caller asks if it got anything. */
export function isAbsenceExpected(owner: FunctionWithBody, context: Context): boolean {
  const doubts = (result: ts.Expression): boolean => {
    const value = castAround(result) ?? result;
    const parent = holder(value);
    if (ts.isAwaitExpression(parent)) return doubts(parent);
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name))
      return referencesTo(parent.name, context.checker).some(doubts);
    return isTested(value) || (accessOn(value) ?? callOn(value))?.questionDotToken !== undefined;
  };
  const name = nameOfFunction(owner);
  return (name ? usesOf(name, context) : []).some((use) => doubts(callOn(use) ?? use));
}
