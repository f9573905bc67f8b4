// The forms in which code reads a member and copes with its absence.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { governedBy } from "../../syntax/branches.js";
import { type Access, hasEffects, isCondition, isTested, methodCall } from "../../syntax/evaluation.js";
import {
  anyEncloses,
  asNot,
  holder,
  isBinary,
  isConst,
  uncast,
  unwrap,
  wrapped,
} from "../../syntax/nodes.js";
import { isHead, Precedence, precedenceOf } from "../../syntax/precedence.js";
import { decidesOnItem } from "../../types/collections.js";
import { constantOf } from "../../types/constants.js";
import {
  has,
  isAlwaysTruthy,
  isCallable,
  isOptional,
  isUndefined,
  mayBeNullish,
  mayBeUndefined,
  membersOf,
  primitiveName,
} from "../../types/kinds.js";
import { declarationOf, referencesTo } from "../../types/symbols.js";

const K = ts.SyntaxKind;
const EQUAL = [K.EqualsEqualsEqualsToken, K.EqualsEqualsToken];
const UNEQUAL = [K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken];
const ORDER = [K.LessThanToken, K.LessThanEqualsToken, K.GreaterThanToken, K.GreaterThanEqualsToken];

/** A boolean expression around the read. */
export interface Question {
  readonly form: "question";
  readonly node: ts.Expression;
  /** What it gives when the member is missing. */
  readonly whenMissing: boolean;
  /** Given if all that it asks is whether the member is there. */
  readonly presence?: {
    /** Whether every member of this type counts as there. */
    readonly holdsFor: (type: ts.Type) => boolean;
    /** The same comparison, true when the member is there. */
    readonly spell: (member: string) => string;
  };
}

export type Probe = { readonly read: ts.Expression } & (
  | Question
  /** The read stands just before the `||`, `??` or `&&` of `node`. */
  | { readonly form: "or" | "default" | "and"; readonly node: ts.BinaryExpression }
  | { readonly form: "statement"; readonly node: ts.ExpressionStatement }
  /** The one member that a pattern takes out. `read` is the value that it takes apart. */
  | { readonly form: "pattern"; readonly node: ts.BindingElement }
  /** It goes where `undefined` is welcome. */
  | { readonly form: "value"; readonly node: ts.Expression }
);

export function probeOn(access: Access, context: Context): Probe | undefined {
  const read = wholeRead(access);
  if (!read) return undefined;
  const question = questionAround(read, context.checker);
  if (question) return { ...question, read, presence: read === access ? question.presence : undefined };
  const node = holder(read);
  if (ts.isExpressionStatement(node)) return read === access ? undefined : { form: "statement", node, read };
  if (ts.isBinaryExpression(node) && node.left === wrapped(read)) {
    if (isBinary(node, K.BarBarToken)) return { form: "or", node, read };
    if (isBinary(node, K.QuestionQuestionToken)) return { form: "default", node, read };
    if (isBinary(node, K.AmpersandAmpersandToken) && precedenceOf(node.right) >= Precedence.and)
      return { form: "and", node: wholeChain(node), read };
  }
  const { parent: next } = node;
  if (ts.isBinaryExpression(node) && ts.isBinaryExpression(next) && wholeChain(node) !== node) {
    if (isBinary(node, K.BarBarToken)) return { form: "or", node: next, read };
    if (isBinary(node, K.QuestionQuestionToken)) return { form: "default", node: next, read };
  }
  const isOpenChoice =
    ts.isSwitchStatement(node) &&
    has(
      context.checker.getTypeAtLocation(uncast(access.expression)),
      ts.TypeFlags.Unknown | ts.TypeFlags.Any,
    );
  return isOpenChoice || isWelcome(read, context.checker) ? { form: "value", node: read, read } : undefined;
}

/** `const { size = 0 } = value as Box`, or without a default if the constant is tested. */
export function probeOnPattern(
  { elements, parent }: ts.ObjectBindingPattern,
  read: ts.Expression,
  { checker }: Context,
): { key: string; probe: Probe } | undefined {
  const [node, other] = elements;
  if (!node || other || node.dotDotDotToken || !ts.isVariableDeclaration(parent)) return undefined;
  const { name, propertyName = name, initializer } = node;
  if (parent.type || !isConst(parent) || !ts.isIdentifier(name) || !ts.isIdentifier(propertyName))
    return undefined;
  const copes = initializer || referencesTo(name, checker).some((use) => isTested(use) || isChained(use));
  return copes ? { key: propertyName.text, probe: { form: "pattern", node, read } } : undefined;
}

/** Whether the code uses what the probe reads only in questions, or where one has typed it, so that `unknown` will do for its type. */
export function isOnlyAsked(probe: Probe, checker: ts.TypeChecker): boolean {
  const isAsked = (node: ts.Expression): boolean =>
    ts.isSwitchStatement(holder(node)) || questionAround(node, checker) !== undefined;
  if (probe.form !== "pattern" && probe.form !== "value") return false;
  const name = probe.form === "pattern" ? probe.node.name : constantOf(probe.read)?.name;
  if (!name || !ts.isIdentifier(name)) return isAsked(probe.read);
  const references = referencesTo(name, checker);
  const typed = references.flatMap((each) => whereTyped(each, checker));
  return references.every((each) => isAsked(each) || anyEncloses(typed, each));
}

/** Where a test for a primitive or a class has given this value a real type. */
function whereTyped(value: ts.Expression, checker: ts.TypeChecker): readonly ts.ReadonlyTextRange[] {
  const { node, whenMissing } = questionAround(value, checker) ?? {};
  if (!node || !ts.isBinaryExpression(node)) return [];
  const namesPrimitive =
    ts.isTypeOfExpression(holder(value)) && /["'](string|number|boolean|bigint)["']/.test(node.getText());
  return namesPrimitive || isBinary(node, K.InstanceOfKeyword) ? governedBy(node, !whenMissing) : [];
}

/** `error.status >= 500`, with the bare member first. */
export function isOrderedByNumber({ node, read }: Probe, checker: ts.TypeChecker): boolean {
  return (
    ts.isBinaryExpression(node) &&
    isBinary(node, ...ORDER) &&
    node.left === read &&
    ts.isPropertyAccessExpression(read) &&
    !ts.isPropertyAccessExpression(read.expression) &&
    ts.isNumericLiteral(node.right) &&
    !checker.resolveName("Number", node, ts.SymbolFlags.Value, true)
  );
}

/** `(size as number) > 0`, which is false for `undefined`. */
export function probeOnValue(read: ts.Expression, { checker }: Context): Probe | undefined {
  const question = isBinary(holder(read), ...ORDER) ? questionAround(read, checker) : undefined;
  return question && { ...question, read };
}

/** The read with the `?.` chain that follows it. Nothing, if what follows throws on `undefined`. */
function wholeRead(access: Access): ts.Expression | undefined {
  if (!isHead(wrapped(access))) return access;
  let read: ts.Node = access.parent;
  if (!ts.isOptionalChain(read) || !("questionDotToken" in read && read.questionDotToken)) return undefined;
  while (ts.isOptionalChain(read.parent) && read.parent.expression === read) read = read.parent;
  return ts.isExpression(read) && !isHead(wrapped(read)) ? read : undefined;
}

export function wholeChain(node: ts.BinaryExpression): ts.BinaryExpression {
  const { parent } = node;
  const goesOn = ts.isBinaryExpression(parent) && isBinary(parent, node.operatorToken.kind);
  return goesOn && parent.left === node ? wholeChain(parent) : node;
}

function questionAround(read: ts.Expression, checker: ts.TypeChecker): Question | undefined {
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
  if (!isSurelyDefined(other, checker)) return undefined;
  const isOnlyValue = (own: ts.Type): boolean =>
    own.isLiteral() &&
    ts.isLiteralExpression(other) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(other), own);
  return ask(false, isOnlyValue);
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

/** Whether the place that the value goes to shows that it expects `undefined`. `any` is no such sign. */
function isWelcome(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const constant = constantOf(read);
  if (constant) return referencesTo(constant.name, checker).some((use) => isTested(use) || isChained(use));
  const parent = holder(read);
  if (ts.isAssertionExpression(parent) || ts.isNonNullExpression(parent) || ts.isTemplateSpan(parent))
    return false;
  if (ts.isBinaryExpression(parent) && !isBinary(parent, K.EqualsToken)) return false;
  const wanted = checker.getContextualType(read);
  if (!wanted) return ts.isOptionalChain(read);
  const member = ts.isPropertyAssignment(parent)
    ? checker.getContextualType(parent.parent)?.getProperty(parent.name.getText())
    : undefined;
  return membersOf(wanted).some(isUndefined) || (member !== undefined && isOptional(member));
}

function isChained({ parent }: ts.Identifier): boolean {
  return ts.isOptionalChain(parent) && "questionDotToken" in parent && parent.questionDotToken !== undefined;
}
