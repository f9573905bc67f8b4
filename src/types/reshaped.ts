// Whether code changes an object in a way that the compiler does not check against its type.
import { ts } from "ts-morph";
import { accessOn, callOn, isAccess, isWritten, keyOf, textWithoutCasts } from "../syntax/evaluation.js";
import { castAround, hasBody, holder, holds, isBinary, uncast, wrapped } from "../syntax/nodes.js";
import { itemsStored } from "../syntax/stores.js";
import { has, isAny, membersOf } from "./kinds.js";
import { declarationOf, referencesTo } from "./symbols.js";

const RESHAPES = /^(Object|Reflect)\.(assign|set|definePropert(y|ies)|deleteProperty|setPrototypeOf)$/;
const STATES = ts.TypeFlags.StringLiteral | ts.TypeFlags.BooleanLiteral | ts.TypeFlags.EnumLiteral;

/** Whether this use may change the type of a member. `callers` ends with the function that it is in. */
export function isReshaped(
  use: ts.Expression,
  checker: ts.TypeChecker,
  callers: ReadonlySet<ts.Node>,
): boolean {
  const value = castAround(use) ?? use;
  const parent = holder(value);
  const access = accessOn(value);
  const isLoose = isAny(checker.getTypeAtLocation(value));
  const usesAreReshaped = (name: ts.Node, within: ReadonlySet<ts.Node>): boolean =>
    ts.isIdentifier(name) && referencesTo(name, checker).some((each) => isReshaped(each, checker, within));
  // The third parameter of a callback to `forEach` and its like is the list itself.
  const [callback] = (access && callOn(access)?.arguments) ?? [];
  const [item, , list] = callback && hasBody(callback) && !callers.has(callback) ? callback.parameters : [];
  // Behind its own annotation, the compiler checks no write to an item.
  for (const each of [item?.type && item, list])
    if (each && usesAreReshaped(each.name, new Set([...callers, each.parent]))) return true;
  if (callers.size > 1 && itemsStored(value)?.length) return true;
  if (access && !isWritten(access)) return isReshaped(access, checker, callers);
  if (access) {
    // A plain write in the function itself becomes a constraint. The compiler checks those into a typed list.
    const isSeen = value === use && callers.size === 1;
    return isSeen ? isLoose && !isPlainWrite(access, checker) : true;
  }
  // Behind an annotation the compiler checks no write against the type parameter.
  if (ts.isVariableDeclaration(parent) && parent.initializer === wrapped(value) && !callers.has(parent))
    return (
      (!!parent.type || value !== use || callers.size > 1) &&
      usesAreReshaped(parent.name, new Set([...callers, parent]))
    );
  if (!ts.isCallExpression(parent)) return false;
  const index = parent.arguments.indexOf(wrapped(value));
  if (index === 0 && RESHAPES.test(textWithoutCasts(parent.expression))) return true;
  const callee = checker.getResolvedSignature(parent)?.declaration;
  const parameter = callee && hasBody(callee) && !callers.has(callee) ? callee.parameters[index] : undefined;
  const isOpen = parameter && (!parameter.type || /\b(any|unknown|object)\b/.test(parameter.type.getText()));
  return (
    !!isOpen && callers.size < 4 && usesAreReshaped(parameter.name, new Set([...callers, parameter.parent]))
  );
}

/** `row.count = 1` or `row.count++`, as opposed to `row[key] = value` or `row.id = String(row.id)`. */
function isPlainWrite(access: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(access) || isAccess(uncast(access.expression))) return false;
  const write = holder(access);
  if (!ts.isBinaryExpression(write))
    return ts.isPrefixUnaryExpression(write) || ts.isPostfixUnaryExpression(write);
  // A member that is given a default may have been missing.
  if (isBinary(write, ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.BarBarEqualsToken))
    return false;
  const object = declarationOf(access.expression, checker);
  const readsIt = (node: ts.Node): boolean =>
    isAccess(node) && keyOf(node) === access.name.text && declarationOf(node.expression, checker) === object;
  // A caller's type may know the member as another literal: `"new"` where this writes `"done"`.
  const isDoubtful = (type: ts.Type): boolean => isAny(type) || has(type, STATES);
  return !membersOf(checker.getTypeAtLocation(write.right)).some(isDoubtful) && !holds(write.right, readsIt);
}
