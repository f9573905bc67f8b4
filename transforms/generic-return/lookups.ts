// A lookup in a record or a stored list may find nothing, though the compiler types it as if it always did.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { type Access, accessOn, callOn, isAccess, isTested, keyOf } from "../../src/syntax/evaluation.js";
import { encloses, holder, isBinary, returnsOf, castAround, unwrap } from "../../src/syntax/nodes.js";
import { nameOfFunction, usesOf } from "../../src/types/callers.js";
import { constantValue, declarationOf, referencesTo } from "../../src/types/symbols.js";
import { isKeyKnown, isShownPresent } from "./presence.js";

const K = ts.SyntaxKind;

export function returnsLookup(owner: FunctionWithBody, { checker, strictNullChecks }: Context): boolean {
  const mayMiss = (value: ts.Expression): boolean => {
    const node = unwrap(value);
    if (ts.isAwaitExpression(node)) return mayMiss(node.expression);
    if (ts.isConditionalExpression(node)) return mayMiss(node.whenTrue) || mayMiss(node.whenFalse);
    if (ts.isBinaryExpression(node))
      return isBinary(node, K.QuestionQuestionToken, K.BarBarToken) && mayMiss(node.right);
    if (isShownPresent(node, owner)) return false;
    if (isAccess(node)) return isLookup(node, owner, checker) && !isKeyKnown(node, owner, checker);
    const held = constantValue(node, checker);
    return held !== undefined && held.end <= node.pos && encloses(owner, held) && mayMiss(held);
  };
  return strictNullChecks && returnsOf(owner).some((each) => each !== undefined && mayMiss(each));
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
