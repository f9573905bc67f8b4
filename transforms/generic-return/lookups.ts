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
  methodCall,
} from "../../src/syntax/evaluation.js";
import { encloses, holder, holds, isBinary, returnsOf, castAround, unwrap } from "../../src/syntax/nodes.js";
import { isArithmetic } from "../../src/types/arithmetic.js";
import { nameOfFunction, usesOf } from "../../src/types/callers.js";
import { mayBeNullish } from "../../src/types/kinds.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { isKeyKnown, isShownPresent } from "./presence.js";

const K = ts.SyntaxKind;

/** What a function gives when its lookup finds nothing: `undefined`, or the fallback after `??`. */
type Miss = ts.Expression | undefined;

/** Nothing, if one of the `traced` lookups may miss inside the result, as in `keys.map((key) => table[key])`. */
export function missesOf(
  owner: FunctionWithBody,
  traced: Iterable<Access>,
  { checker, strictNullChecks }: Context,
): Miss[] | undefined {
  if (!strictNullChecks) return [];
  const seen = new Set<ts.Node>();
  const misses = (value: ts.Expression): Miss[] => {
    const node = unwrap(value);
    seen.add(node);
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
  const found = returnsOf(owner).flatMap((each) => (each ? misses(each) : []));
  const isMinded = (value: ts.Expression): boolean =>
    isTested(value) || accessOn(value) !== undefined || namesOf(value, checker).some(isMinded);
  const inner = [...traced].filter((each) => !seen.has(each) && !isMinded(each));
  return inner.some((each) => misses(each).length > 0) ? undefined : found;
}

/** The reads of the variable that this value is put into. */
function namesOf(value: ts.Expression, checker: ts.TypeChecker): ts.Expression[] {
  const parent = holder(value);
  const isAssigned = ts.isBinaryExpression(parent) && isBinary(parent, K.EqualsToken) && !isWritten(value);
  const variable = isAssigned ? declarationOf(parent.left, checker) : parent;
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return [];
  return referencesTo(variable.name, checker).filter((use) => use.pos >= value.end && !isWritten(use));
}

/** What a local variable is given. One that is tested and given another value keeps only the last. */
function valuesOf(name: ts.Identifier, owner: FunctionWithBody, checker: ts.TypeChecker): ts.Expression[] {
  const variable = declarationOf(name, checker);
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return [];
  if (variable.getSourceFile() !== owner.getSourceFile() || !encloses(owner, variable)) return [];
  const uses = referencesTo(variable.name, checker);
  const writes = uses.filter(isWritten).map(holder).filter(ts.isBinaryExpression);
  const isMended = writes.some((write) => !isBinary(write, K.EqualsToken) || uses.some(isTested));
  const values = [variable.initializer ?? [], writes.map(({ right }) => right)].flat();
  return isMended ? values.slice(-1) : values;
}

/** By custom, a function over a list that it is given takes the index to be in range. */
function isLookup(access: Access, owner: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const table = checker.getTypeAtLocation(access.expression).getNonNullableType();
  const key = keyOf(access);
  if (key !== undefined && table.getProperty(key)) return false;
  if (!checker.isArrayType(table))
    return !table.getProperty("length") && checker.getIndexInfosOfType(table).length > 0;
  const isSearch = (node: ts.Node): boolean =>
    /^(find(Last)?Index|(lastI|i)ndexOf)$/.test(methodCall(node)?.method ?? "");
  const index = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  if (methodCall(access.expression)?.method === "filter" || (index && holds(index, isSearch))) return true;
  const list = declarationOf(access.expression, checker);
  return list !== undefined && (list.getSourceFile() !== owner.getSourceFile() || !encloses(owner, list));
}

/** Whether every caller takes it that there is a value: it reads from it, computes with it or must hand one on. */
export function isPresenceAssumed(owner: FunctionWithBody, context: Context): boolean {
  const { checker } = context;
  const assumes = (result: ts.Expression): boolean => {
    const value = castAround(result) ?? result;
    const parent = holder(value);
    if (value !== result && mayBeNullish(checker.getTypeAtLocation(value))) return false;
    if (ts.isAwaitExpression(parent)) return assumes(parent);
    if (ts.isExpressionStatement(parent) || isArithmetic(parent, checker)) return true;
    const names = namesOf(value, checker);
    if (names.length > 0) return names.every(assumes);
    const use = accessOn(value) ?? callOn(value);
    if (use) return !use.questionDotToken && !(isAccess(use) && keyOf(use) === "then");
    const wanted = isTested(value) ? undefined : checker.getContextualType(value);
    return wanted !== undefined && !mayBeNullish(wanted);
  };
  const name = nameOfFunction(owner);
  return (name ? usesOf(name, context) : []).every((use) => assumes(callOn(use) ?? use));
}
