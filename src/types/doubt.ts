// The compiler's type for a value can be false: it lets an `any` into anything, and sees no write in a callback.
// A transform that writes such a type down would turn a guess into a promise.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../model/transform.js";
import { accessOn, callOn, isAccess, isWritten, keyOf, methodCall } from "../syntax/evaluation.js";
import {
  collect,
  enclosingFunction,
  hasBody,
  holder,
  isAssignment,
  isBinary,
  mentions,
  returnsOf,
  unwrap,
} from "../syntax/nodes.js";
import { itemsStored } from "../syntax/stores.js";
import { has, involvesAny, isAny, isScalar, membersOf } from "./kinds.js";
import { isReshaped } from "./reshaped.js";
import { declarationOf, declaredType, referencesTo } from "./symbols.js";

const K = ts.SyntaxKind;

interface Inquiry {
  readonly checker: ts.TypeChecker;
  readonly seen: Set<ts.Node>;
}

export function isInDoubt(value: ts.Expression, checker: ts.TypeChecker): boolean {
  return doubts(value, { checker, seen: new Set() });
}

/** Whether the compiler would let this into a place without a true check. */
export function isUnchecked(value: ts.Expression, checker: ts.TypeChecker): boolean {
  return slipsIn(value, { checker, seen: new Set() });
}

function slipsIn(value: ts.Expression, inquiry: Inquiry): boolean {
  const node = ts.isSpreadElement(value) ? value.expression : value;
  const type = inquiry.checker.getTypeAtLocation(node);
  // An empty `new Map()` is full of `any`, and of nothing else.
  const isEmpty = ts.isNewExpression(node) && !node.arguments?.length;
  return (
    (isEmpty || hasBody(node) ? isAny(type) : involvesAny(type, inquiry.checker)) || doubts(node, inquiry)
  );
}

function doubts(expression: ts.Expression, inquiry: Inquiry): boolean {
  const node = unwrap(expression);
  const { checker, seen } = inquiry;
  if (seen.has(node)) return false;
  seen.add(node);
  if (ts.isIdentifier(node)) return doubtsVariable(node, inquiry);
  if (ts.isCallOrNewExpression(node)) return doubtsCall(node, inquiry);
  if (hasBody(node)) return !node.type && resultsOf(node).some((each) => doubts(each, inquiry));
  if (ts.isObjectLiteralExpression(node) && isOverwritten(node, checker)) return true;
  return partsOf(node).some((each) => doubts(each, inquiry));
}

function resultsOf(callback: FunctionWithBody): ts.Expression[] {
  return returnsOf(callback).flatMap((each) => (each ? [unwrap(each)] : []));
}

/** The operands that give an expression its type. */
function partsOf(node: ts.Expression): readonly ts.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((each) => {
      if (ts.isShorthandPropertyAssignment(each)) return each.name;
      return ts.isSpreadAssignment(each)
        ? each.expression
        : ts.isPropertyAssignment(each)
          ? each.initializer
          : [];
    });
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) {
    const isText = [node.left, node.right].some(ts.isStringLiteralLike);
    const passes = isBinary(node, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken);
    return passes || (isBinary(node, K.PlusToken) && !isText) ? [node.left, node.right] : [];
  }
  // A list has a length whatever is put into it.
  if (isAccess(node)) return /^(length|size)$/.test(keyOf(node) ?? "") ? [] : [node.expression];
  const isWrapper = ts.isAwaitExpression(node) || ts.isNonNullExpression(node) || ts.isSpreadElement(node);
  return isWrapper ? [node.expression] : [];
}

/** Beside a spread, the compiler forgets that a computed key or a record may replace any member before it. */
function isOverwritten({ properties }: ts.ObjectLiteralExpression, checker: ts.TypeChecker): boolean {
  const hasAnyKey = (each: ts.ObjectLiteralElementLike): boolean =>
    ts.isSpreadAssignment(each)
      ? checker.getTypeAtLocation(each.expression).getNonNullableType().getStringIndexType() !== undefined
      : ts.isComputedPropertyName(each.name) &&
        !has(checker.getTypeAtLocation(each.name.expression), ts.TypeFlags.Unit);
  const first = properties.findIndex((each) => !hasAnyKey(each));
  return properties.some(ts.isSpreadAssignment) && first >= 0 && properties.slice(first).some(hasAnyKey);
}

function doubtsVariable(read: ts.Identifier, inquiry: Inquiry): boolean {
  const { checker } = inquiry;
  const own = declarationOf(read, checker);
  const root = own && ts.isBindingElement(own) ? ts.walkUpBindingElementsAndPatterns(own) : own;
  const name = own && ts.getNameOfDeclaration(own);
  if (!root || !name || !ts.isIdentifier(name) || !(ts.isVariableDeclaration(root) || ts.isParameter(root)))
    return false;
  const uses = referencesTo(name, checker);
  const writes = uses.filter(isWritten);
  const type = checker.getTypeAtLocation(read);
  const home = enclosingFunction(read);
  const isStale =
    writes.some((each) => enclosingFunction(each) !== home) && type !== declaredType(read, checker);
  // Text stays text, whatever is added to it.
  const isAppended = (write: ts.Node): boolean =>
    isBinary(write, K.PlusEqualsToken) && has(type, ts.TypeFlags.StringLike);
  const given = writes.filter((each) => !isAppended(holder(each))).flatMap(valuesGiven);
  if (isStale || given.some((each) => slipsIn(each, inquiry))) return true;
  const source = root.type ? undefined : sourceOf(root);
  if (source && doubts(source, inquiry)) return true;
  if (membersOf(type).every(isScalar)) return false;
  // What an annotation lets in is its author's claim. An inferred type claims only the first value.
  const stored = root.type ? [] : uses.flatMap(valuesStored);
  return (
    uses.some((use) => isReshaped(use, checker, new Set([enclosingFunction(use) ?? root]))) ||
    stored.some((each) => !each || slipsIn(each, inquiry))
  );
}

/** What a variable, or a callback's parameter, takes its type from. */
function sourceOf(variable: ts.VariableDeclaration | ts.ParameterDeclaration): ts.Expression | undefined {
  const around = variable.parent.parent;
  if (ts.isParameter(variable)) return methodCall(around)?.object;
  return ts.isForOfStatement(around) ? around.expression : variable.initializer;
}

const KEEPS_VALUE = [
  K.EqualsToken,
  K.PlusEqualsToken,
  K.BarBarEqualsToken,
  K.QuestionQuestionEqualsToken,
  K.AmpersandAmpersandEqualsToken,
];

/** The value of a write, or that which a pattern takes it out of. Arithmetic always gives a number. */
function valuesGiven(target: ts.Expression): ts.Expression[] {
  const write = ts.findAncestor(
    target,
    (at) =>
      ts.isStatement(at) || (ts.isBinaryExpression(at) && isAssignment(at) && target.end <= at.left.end),
  );
  if (write && ts.isForOfStatement(write)) return [write.expression];
  return write && ts.isBinaryExpression(write) && isBinary(write, ...KEEPS_VALUE) ? [write.right] : [];
}

/** What this use puts into an object, at any depth. `undefined` stands for a value that cannot be seen. */
export function valuesStored(use: ts.Expression): (ts.Expression | undefined)[] {
  const member = accessOn(use);
  if (member && ts.isDeleteExpression(holder(member))) return keyOf(member) === undefined ? [undefined] : [];
  if (member && isWritten(member)) return valuesGiven(member);
  const call = member && callOn(member);
  const deeper = member && (!call || keyOf(member) === "get") ? valuesStored(call ?? member) : [];
  return [...(itemsStored(use) ?? [undefined]), ...deeper];
}

/** A generic result is only as true as the receiver and the arguments that it is inferred from. */
function doubtsCall(call: ts.CallExpression | ts.NewExpression, inquiry: Inquiry): boolean {
  const { checker } = inquiry;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (call.typeArguments || !declaration?.type || ts.isJSDocSignature(declaration)) return false;
  const open = collect(declaration.type, ts.isTypeNode)
    .filter((each) => ts.isTypeReferenceNode(each) || ts.isThisTypeNode(each))
    .filter((each) => checker.getTypeFromTypeNode(each).isTypeParameter())
    .map((each) => each.getText());
  if (open.length === 0) return false;
  const member = methodCall(call);
  if (member?.method === "assign" && hasClash(checker.getTypeAtLocation(call), checker)) return true;
  const { parameters } = declaration;
  const sources = (call.arguments ?? []).filter((_, index) => {
    const parameter = parameters[index] ?? parameters.at(-1);
    // What a callback is given does not feed the result.
    const isFed = (name: ts.Node): boolean => ts.findAncestor(name, ts.isParameter) === parameter;
    return parameter && open.some((name) => mentions(parameter, name).some(isFed));
  });
  const isLookup = (node: ts.Expression): boolean =>
    ts.isElementAccessExpression(node) && !!checker.getTypeAtLocation(node.expression).getStringIndexType();
  const isUnsure = (source: ts.Expression): boolean =>
    hasBody(source) && !source.type
      ? resultsOf(source).some((each) => isLookup(each) || slipsIn(each, inquiry))
      : slipsIn(source, inquiry);
  return (!!member && doubts(member.object, inquiry)) || sources.some(isUnsure);
}

/** `Object.assign` gives an intersection, where the later of two members really replaces the earlier. */
function hasClash(type: ts.Type, checker: ts.TypeChecker): boolean {
  const parts = type.isIntersection() ? type.types : [];
  const typesOf = ({ name }: ts.Symbol): ts.Type[] =>
    parts.flatMap((part) => part.getProperty(name) ?? []).map((each) => checker.getTypeOfSymbol(each));
  return parts.flatMap((part) => part.getProperties()).some((each) => new Set(typesOf(each)).size > 1);
}
