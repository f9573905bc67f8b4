// Reads a condition that the project wrote back into a test, and works out what it leaves of a union.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../model/transform.js";
import { occurrences } from "../../syntax/branches.js";
import { accessOn, isAccess, keyOf, methodCall, referenceKey } from "../../syntax/evaluation.js";
import { asNot, castAround, hasBody, isBinary, soleResult, uncast, unwrap } from "../../syntax/nodes.js";
import { has, isAlwaysTruthy, isArrayLike, literalValue } from "../../types/kinds.js";
import { isGlobal, symbolOf } from "../../types/symbols.js";
import { combine, equals, IS_PRESENT, type Literal, not, type Term, type Test } from "./test.js";
import { split, truthyMembers } from "./verdict.js";

const K = ts.SyntaxKind;

/** The test that `condition` makes on `subject`, a reference or its mentions, if it makes nothing but shallow tests on it. */
export function readTest(
  condition: ts.Expression,
  subject: string | readonly ts.Expression[],
  context: Context,
): Test | undefined {
  const { checker } = context;
  const node = uncast(condition);
  const isSubject = (expression: ts.Expression | undefined): boolean =>
    expression !== undefined &&
    (typeof subject === "string"
      ? referenceKey(uncast(expression)) === subject
      : subject.includes(uncast(expression)));
  const negation = asNot(node);
  if (negation) {
    const inner = readTest(negation.operand, subject, context);
    return inner && not(inner);
  }
  if (isSubject(node)) {
    const solid = checker.getNonNullableType(checker.getTypeAtLocation(node));
    return isAlwaysTruthy(solid, checker) ? IS_PRESENT : undefined;
  }
  const pathFrom = (expression: ts.Expression): string[] | undefined => {
    if (isSubject(expression)) return [];
    if (!isAccess(expression)) return undefined;
    const [key, path] = [keyOf(expression), pathFrom(expression.expression)];
    // Only a `?.` on the subject itself is a test on it.
    const isOpen = path?.length !== 0 && expression.questionDotToken !== undefined;
    return path && key !== undefined && !isOpen ? [...path, key] : undefined;
  };
  if (isAccess(node) && !ts.isOptionalChain(node)) {
    const [key, via] = [keyOf(node), pathFrom(node.expression)];
    const value = { id: "true", text: "true", imports: [] };
    const isFlag = !!via && has(checker.getTypeAtLocation(node), ts.TypeFlags.BooleanLike);
    return key !== undefined && isFlag
      ? { kind: "tag", ...(via.length > 0 && { via }), key, isFlag, value }
      : undefined;
  }
  const call = methodCall(node);
  if (call?.method === "isArray" && isGlobal(call.object, "Array", checker))
    return isSubject(call.call.arguments[0]) ? { kind: "array" } : undefined;
  if (!ts.isBinaryExpression(node)) return undefined;

  const { left, right } = node;
  if (isBinary(node, K.AmpersandAmpersandToken, K.BarBarToken)) {
    const [first, second] = [left, right].map((side) => readTest(side, subject, context));
    return first && second && combine(isBinary(node, K.BarBarToken) ? "any" : "all", [first, second]);
  }
  if (isBinary(node, K.InKeyword))
    return ts.isStringLiteralLike(left) && isSubject(right) ? { kind: "key", key: left.text } : undefined;
  if (isBinary(node, K.InstanceOfKeyword)) {
    const symbol = isSubject(left) ? symbolOf(right, checker) : undefined;
    return symbol && { kind: "instanceof", symbol, name: { text: right.getText(), imports: [] } };
  }
  const isLoose = isBinary(node, K.EqualsEqualsToken, K.ExclamationEqualsToken);
  if (!isLoose && !isBinary(node, K.EqualsEqualsEqualsToken, K.ExclamationEqualsEqualsToken))
    return undefined;
  const compare = (tested: ts.Expression, other: ts.Expression): Test | undefined => {
    const value = readLiteral(other, checker);
    if (!value) return undefined;
    if (ts.isTypeOfExpression(tested))
      return isSubject(tested.expression) && ts.isStringLiteralLike(other)
        ? { kind: "typeof", name: other.text }
        : undefined;
    if (isLoose && (value.id === "null" || value.id === "undefined"))
      return isSubject(tested) ? combine("any", [equals("null"), equals("undefined")]) : undefined;
    // `==` converts between numbers, booleans and strings that look like them.
    if (isLoose && !/^"[a-z]/i.test(value.id)) return undefined;
    if (isSubject(tested)) return { kind: "equals", value };
    const key = isAccess(tested) ? keyOf(tested) : undefined;
    if (key === undefined || !isAccess(tested)) return undefined;
    const via = pathFrom(tested.expression);
    if (!via || (tested.questionDotToken && via.length > 0)) return undefined;
    const tag: Test = { kind: "tag", ...(via.length > 0 && { via }), key, value, isFlag: false };
    if (!ts.isOptionalChain(tested)) return tag;
    return value.id === "undefined" ? undefined : combine("all", [IS_PRESENT, tag]);
  };
  const test = compare(uncast(left), uncast(right)) ?? compare(uncast(right), uncast(left));
  return test && isBinary(node, K.ExclamationEqualsToken, K.ExclamationEqualsEqualsToken) ? not(test) : test;
}

function readLiteral(node: ts.Expression, checker: ts.TypeChecker): Literal | undefined {
  const text = node.getText();
  if (text === "null" || text === "undefined") return { id: text, text, imports: [] };
  const isConstant =
    ts.isLiteralExpression(node) || referenceKey(node) !== undefined || /^(true|false|-\d+)$/.test(text);
  const id = isConstant ? literalValue(checker.getTypeAtLocation(node), checker) : undefined;
  return id === undefined ? undefined : { id, text, imports: [] };
}

/** The members that `subject` may still be once `condition` has come out as `outcome`. */
export function remainingAfter(
  condition: ts.Expression,
  outcome: boolean,
  subject: string,
  members: readonly ts.Type[],
  context: Context,
  depth = 0,
): readonly ts.Type[] {
  const { checker } = context;
  const node = unwrap(condition);
  const after = (part: ts.Expression, result: boolean, from = members): readonly ts.Type[] =>
    remainingAfter(part, result, subject, from, context, depth);
  const negation = asNot(node);
  if (negation) return after(negation.operand, !outcome);
  if (
    ts.isBinaryExpression(node) &&
    isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken)
  ) {
    const needsBoth = isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken) === outcome;
    if (needsBoth) return after(node.right, outcome, after(node.left, outcome));
    const either = new Set([
      ...after(node.left, outcome),
      ...after(node.right, outcome, after(node.left, !outcome)),
    ]);
    return members.filter((member) => either.has(member));
  }
  if (referenceKey(node) === subject) return outcome ? truthyMembers(members, checker) : members;
  if (ts.isCallExpression(node)) {
    const [first] = node.arguments;
    if (first && isGlobal(node.expression, "Boolean", checker)) return after(first, outcome);
    const signature = checker.getResolvedSignature(node);
    const predicate = signature && checker.getTypePredicateOfSignature(signature);
    const argument =
      predicate?.parameterIndex === undefined ? undefined : node.arguments[predicate.parameterIndex];
    const claimed = predicate?.type;
    const helper = signature?.declaration;
    const passed = node.arguments.findIndex((each) => referenceKey(each) === subject);
    const parameter =
      !predicate && depth < 2 && helper && hasBody(helper) ? helper.parameters[passed] : undefined;
    const body = parameter && hasBody(parameter.parent) ? soleResult(parameter.parent) : undefined;
    if (parameter && body)
      return remainingAfter(body, outcome, parameter.name.getText(), members, context, depth + 1);
    if (claimed && argument && referenceKey(argument) === subject && !isArrayLike(claimed, checker))
      return members.filter((member) =>
        checker.isTypeAssignableTo(member, claimed)
          ? outcome
          : !outcome || checker.isTypeAssignableTo(claimed, member),
      );
  }
  const test = readTest(node, subject, context);
  return test ? split(test, members, context)[outcome ? "whenTrue" : "whenFalse"] : members;
}

/** A test without `!`, and how it has to come out. */
export type Requirement = readonly [test: ts.Expression, outcome: boolean];

/** What it takes for `condition` to come out as `outcome`. */
export function requirementsOf(condition: ts.Expression, outcome = true): Requirement[] {
  const node = unwrap(condition);
  const negation = asNot(node);
  if (negation) return requirementsOf(negation.operand, !outcome);
  const coerced = ts.isCallExpression(node) && node.expression.getText() === "Boolean" && node.arguments[0];
  if (coerced) return requirementsOf(coerced, outcome);
  return ts.isBinaryExpression(node) && isBinary(node, outcome ? K.AmpersandAmpersandToken : K.BarBarToken)
    ? [node.left, node.right].flatMap((side) => requirementsOf(side, outcome))
    : [[node, outcome]];
}

/** What it takes for a function to return true, if it only turns values away and then gives its answer. */
export function requirementsIn({ body }: FunctionWithBody): Requirement[] | undefined {
  if (!ts.isBlock(body)) return requirementsOf(body);
  const last = body.statements.at(-1);
  if (!last || !ts.isReturnStatement(last) || !last.expression) return undefined;
  const found: Requirement[] = [];
  for (const each of body.statements.slice(0, -1)) {
    if (!ts.isIfStatement(each) || each.elseStatement) return undefined;
    if (!/^\{?\s*return false;?\s*\}?$/.test(each.thenStatement.getText())) return undefined;
    found.push(...requirementsOf(each.expression, false));
  }
  return [...found, ...(last.expression.kind === K.TrueKeyword ? [] : requirementsOf(last.expression))];
}

export function readTerm(
  node: ts.Expression,
  outcome: boolean,
  subject: ts.Expression,
  context: Context,
): Term | undefined {
  const mentions = occurrences(subject, node);
  const accesses = mentions.flatMap((mention) => accessOn(castAround(mention) ?? mention) ?? []);
  const [key, ...otherKeys] = new Set(accesses.map(keyOf));
  const isOnMember = key !== undefined && otherKeys.length === 0 && accesses.length === mentions.length;
  if (accesses.length > 0 && !isOnMember) return undefined;
  const asked: readonly ts.Expression[] = isOnMember ? accesses : mentions;
  const read = (part: ts.Expression, result: boolean): Term["test"] | undefined => {
    const negation = asNot(unwrap(part));
    if (negation) return read(negation.operand, !result);
    if (asked.includes(uncast(part))) return result ? "truthy" : undefined;
    const test = readTest(part, asked, context);
    return test && (result ? test : not(test));
  };
  const test = read(node, outcome);
  return test && { node, mentions, key, test };
}
