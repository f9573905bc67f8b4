// The forms in which code reads a member and copes with its absence.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { governedBy } from "../../syntax/branches.js";
import { type Access, accessOn, callOn, isTested, keyOf } from "../../syntax/evaluation.js";
import { anyEncloses, holder, isBinary, isConst, uncast, wrapped } from "../../syntax/nodes.js";
import { isHead, Precedence, precedenceOf } from "../../syntax/precedence.js";
import { constantOf } from "../../types/constants.js";
import { has, isAny, isOptional, isUndefined, membersOf, primitiveName } from "../../types/kinds.js";
import { ownersOf } from "../../types/owners.js";
import { referencesTo } from "../../types/symbols.js";
import { isConstructed } from "../evidence/evidence.js";
import { ORDER, type Question, questionAround } from "./question.js";

const K = ts.SyntaxKind;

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
  const question = questionAround(read, context);
  if (question && read === access) return { ...question, read };
  if (question)
    return {
      ...question,
      read,
      presence: undefined,
      seeks: isReadAsText(access, read, context) ? "string" : undefined,
    };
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

/** No list or buffer has these, as they have `includes`. */
const TEXT_METHOD = /^(startsWith|endsWith|to(Lower|Upper)Case|trim)$/;

/** `error.code?.startsWith("23")`, which works on a string and throws on any other value that is there. */
function isReadAsText(access: Access, read: ts.Expression, context: Context): boolean {
  const method = accessOn(access);
  const name = (method && method !== read && callOn(method) && keyOf(method)) || "";
  if (!TEXT_METHOD.test(name)) return false;
  const claimed = context.checker.getTypeAtLocation(access).getNonNullableType();
  return (
    membersOf(claimed).every((member) => isAny(member) || primitiveName(member) === "string") &&
    ownersOf(name, context).length === 0 &&
    !isConstructed("String", context)
  );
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
export function isOnlyAsked(probe: Probe, context: Context): boolean {
  return (
    (probe.form === "pattern" || probe.form === "value") &&
    untypedUses(probe, context).every(
      (use) => ts.isSwitchStatement(holder(use)) || questionAround(use, context) !== undefined,
    )
  );
}

/** The uses of a fetched member, through its constant if it has one, that no test has given a real type. */
export function untypedUses(probe: Probe, context: Context): ts.Expression[] {
  const name = probe.form === "pattern" ? probe.node.name : constantOf(probe.read)?.name;
  if (!name || !ts.isIdentifier(name)) return [probe.read];
  const references = referencesTo(name, context.checker);
  const typed = references.flatMap((each) => whereTyped(each, context));
  return references.filter((each) => !anyEncloses(typed, each));
}

/** Where a test for a primitive or a class has given this value a real type. */
function whereTyped(value: ts.Expression, context: Context): readonly ts.ReadonlyTextRange[] {
  const { node, whenMissing } = questionAround(value, context) ?? {};
  if (!node || !ts.isBinaryExpression(node)) return [];
  const namesPrimitive =
    ts.isTypeOfExpression(holder(value)) && /["'](string|number|boolean|bigint)["']/.test(node.getText());
  return namesPrimitive || isBinary(node, K.InstanceOfKeyword) ? governedBy(node, !whenMissing) : [];
}

/** `(size as number) > 0`, which is false for `undefined`. */
export function probeOnValue(read: ts.Expression, context: Context): Probe | undefined {
  const question = isBinary(holder(read), ...ORDER) ? questionAround(read, context) : undefined;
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
