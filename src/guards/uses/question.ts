// The boolean expressions around a read, and what each gives when the member is missing.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { accessOn, hasEffects, isCondition, isWritten, keyOf, methodCall } from "../../syntax/evaluation.js";
import {
  asNot,
  hasBody,
  holder,
  isBinary,
  isConst,
  positionOf,
  soleResult,
  uncast,
  unwrap,
  wrapped,
} from "../../syntax/nodes.js";
import { declaredNames } from "../../syntax/statements.js";
import { allCallsOf, usesOf } from "../../types/callers.js";
import { decidesOnItem } from "../../types/collections.js";
import {
  has,
  isAlwaysTruthy,
  isCallable,
  mayBeNullish,
  mayBeUndefined,
  membersOf,
  primitiveName,
} from "../../types/kinds.js";
import { constantValue, declarationOf, isGlobal, isReassigned } from "../../types/symbols.js";
import { remainingAfter } from "../test/read.js";

const K = ts.SyntaxKind;
const EQUAL = [K.EqualsEqualsEqualsToken, K.EqualsEqualsToken];
const UNEQUAL = [K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken];
export const ORDER = [K.LessThanToken, K.LessThanEqualsToken, K.GreaterThanToken, K.GreaterThanEqualsToken];

/** A boolean expression around the read. */
export interface Question {
  readonly form: "question";
  readonly node: ts.Expression;
  /** What it gives when the member is missing. */
  readonly whenMissing: boolean;
  /** The primitive that the member must be: to be found among a list's literals, or to have the method in use. */
  readonly seeks?: string;
  /** Given if all that it asks is whether the member is there. */
  readonly presence?: {
    /** Whether every member of this type counts as there. */
    readonly holdsFor: (type: ts.Type) => boolean;
    /** The same comparison, true when the member is there. */
    readonly spell: (member: string) => string;
  };
}

export function questionAround(read: ts.Expression, context: Context): Question | undefined {
  const { checker } = context;
  const form = "question";
  const parent = holder(read);
  const truth: Question["presence"] = {
    holdsFor: (type) => isAlwaysTruthy(type, checker),
    spell: (member) => `!!${member}`,
  };
  const negation = asNot(parent);
  if (negation) {
    const twice = asNot(holder(negation));
    return { form, node: twice ?? negation, whenMissing: !twice, presence: truth };
  }
  const isBuiltInTest =
    ts.isCallExpression(parent) &&
    parent.arguments.length === 1 &&
    /^(Boolean|Array\.isArray|Number\.is(Finite|Integer))$/.test(parent.expression.getText());
  if (isBuiltInTest)
    return { form, node: parent, whenMissing: false, presence: methodCall(parent) ? undefined : truth };
  if (ts.isCallExpression(parent) && turnsUndefinedAway(parent, read, context))
    return { form, node: parent, whenMissing: false };
  const search = searchFor(read, context);
  if (search) return { form, node: search.call, whenMissing: false, seeks: search.kind };
  if (isCondition(read) || decidesOnItem(read, checker))
    return { form, node: read, whenMissing: false, presence: truth };

  const tested = ts.isTypeOfExpression(parent) ? parent : read;
  const node = holder(tested);
  if (!ts.isBinaryExpression(node)) return undefined;
  const isLeft = node.left === wrapped(tested);
  const other = unwrap(isLeft ? node.right : node.left);
  // The other side will run only when the guard passes.
  if (hasEffects(other, checker)) return undefined;
  if (tested === read && (isBinary(node, ...ORDER) || (isLeft && isBinary(node, K.InstanceOfKeyword))))
    return { form, node, whenMissing: false };
  if (!isBinary(node, ...EQUAL, ...UNEQUAL)) return undefined;

  const isEqual = isBinary(node, ...EQUAL);
  const isLoose = isBinary(node, K.EqualsEqualsToken, K.ExclamationEqualsToken);
  const text = other.getText();
  const ask = (findsMissing: boolean, holdsFor: (type: ts.Type) => boolean): Question => ({
    form,
    node,
    whenMissing: findsMissing === isEqual,
    presence: {
      holdsFor,
      spell: (member) =>
        `${tested === read ? "" : "typeof "}${member} ${findsMissing ? "!" : "="}${isLoose ? "=" : "=="} ${text}`,
    },
  });
  if (tested !== read) {
    if (!ts.isStringLiteralLike(other)) return undefined;
    if (other.text === "undefined") return ask(true, (type) => !mayBeUndefined(type));
    const nameOf = (type: ts.Type): string | undefined =>
      isCallable(type) ? "function" : primitiveName(type);
    return ask(false, (type) => membersOf(type).every((member) => nameOf(member) === other.text));
  }
  if (text === "undefined" || text === "void 0" || (isLoose && text === "null"))
    return ask(true, (type) => !(isLoose ? mayBeNullish : mayBeUndefined)(type));
  if (!isSurelyDefined(other, checker) && !isAlwaysGiven(other, context)) return undefined;
  const isOnlyValue = (own: ts.Type): boolean =>
    own.isLiteral() &&
    ts.isLiteralExpression(other) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(other), own);
  return ask(false, isOnlyValue);
}

/** `isText(read)`, where the project's own function does nothing but test, and is false for `undefined`. */
function turnsUndefinedAway(call: ts.CallExpression, read: ts.Expression, context: Context): boolean {
  const { checker } = context;
  const { expression: callee, arguments: given } = call;
  if (given.length !== 1 || given[0] !== wrapped(read) || !ts.isIdentifier(callee)) return false;
  const declaration = declarationOf(callee, checker);
  const helper = constantValue(callee, checker) ?? declaration;
  if (!helper || !hasBody(helper) || ts.isOptionalChain(call)) return false;
  const [parameter, other] = helper.parameters;
  const result = soleResult(helper);
  if (!result || !parameter || other || parameter.initializer || hasEffects(result, checker)) return false;
  const missing = [checker.getUndefinedType()];
  return (
    has(checker.getTypeAtLocation(call), ts.TypeFlags.Boolean) &&
    remainingAfter(result, true, parameter.name.getText(), missing, context).length === 0
  );
}

/** A type does not show that. Any variable may turn out `undefined`, and then equal a missing member. */
function isSurelyDefined(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isLiteralExpression(node) || ts.isTemplateExpression(node) || ts.isPrefixUnaryExpression(node))
    return true;
  if (/^(null|true|false)$/.test(node.getText())) return true;
  const declaration = ts.isElementAccessExpression(node) ? undefined : declarationOf(node, checker);
  if (!declaration || ts.isOptionalChain(node)) return false;
  // An interface of the project may describe parsed data. A library's constants are there.
  const isData = ts.isPropertySignature(declaration) && !declaration.getSourceFile().isDeclarationFile;
  const isFixed = ts.isVariableDeclaration(declaration)
    ? isConst(declaration)
    : !ts.isParameter(declaration) && !ts.isBindingElement(declaration) && !isData;
  const literal = ts.TypeFlags.Literal | ts.TypeFlags.UniqueESSymbol;
  return ts.isEnumMember(declaration) || (isFixed && has(checker.getTypeAtLocation(declaration), literal));
}

/** A parameter for which every call passes a value that is surely there. */
function isAlwaysGiven(node: ts.Expression, context: Context): boolean {
  const { checker } = context;
  const parameter = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  if (!parameter || !ts.isParameter(parameter) || !ts.isIdentifier(parameter.name)) return false;
  const { name, parent: owner } = parameter;
  if (!hasBody(owner) || isReassigned(name, checker) || mayBeUndefined(checker.getTypeAtLocation(name)))
    return false;
  const index = positionOf(parameter);
  const isGiven = (call: ts.Expression): boolean => {
    const argument =
      ts.isCallExpression(call) && !call.arguments.some(ts.isSpreadElement) && call.arguments[index];
    return !!argument && isSurelyDefined(unwrap(argument), checker);
  };
  const calls = allCallsOf(owner, context);
  return calls.length > 0 && calls.every(isGiven);
}

/** `["EBUSY", "EAGAIN"].includes(read)`, or `has` on a set of such a list, written here or in a constant. */
function searchFor(
  read: ts.Expression,
  context: Context,
): { call: ts.CallExpression; kind: string } | undefined {
  const { checker } = context;
  const search = methodCall(holder(read));
  if (!search || search.call.arguments.length !== 1 || search.call.arguments[0] !== wrapped(read))
    return undefined;
  const { call, object, method } = search;
  const source = uncast(constantValue(object, checker) ?? object);
  const isSet = ts.isNewExpression(source) && isGlobal(source.expression, "Set", checker);
  const list = isSet ? source.arguments?.[0] : source;
  if (!list || !ts.isArrayLiteralExpression(list) || method !== (isSet ? "has" : "includes"))
    return undefined;
  const { elements } = list;
  const kind = elements.every(ts.isStringLiteralLike)
    ? "string"
    : elements.every(ts.isNumericLiteral) && "number";
  const holding = ts.isIdentifier(unwrap(object)) ? declarationOf(object, checker) : undefined;
  const uses = (holding ? declaredNames(holding) : []).flatMap((name) => usesOf(name, context));
  return kind && elements.length > 0 && uses.every(isOnlyRead) ? { call, kind } : undefined;
}

/** Whatever is put into a collection later may be of any kind. */
function isOnlyRead(collection: ts.Expression): boolean {
  const access = accessOn(collection);
  if (!access) return ts.isSpreadElement(holder(collection)) || ts.isForOfStatement(holder(collection));
  return !isWritten(access) && /^(has|includes|indexOf|join|length|size)$/.test(keyOf(access) ?? "");
}

/** The `error.status` of `error.status >= 500`: a bare member or its constant, first in its comparison. */
export function isOrderedByNumber(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = read.parent;
  return (
    ts.isBinaryExpression(node) &&
    isBinary(node, ...ORDER) &&
    node.left === read &&
    (ts.isPropertyAccessExpression(read)
      ? !ts.isPropertyAccessExpression(read.expression)
      : ts.isIdentifier(read)) &&
    ts.isNumericLiteral(node.right) &&
    !checker.resolveName("Number", node, ts.SymbolFlags.Value, true)
  );
}
