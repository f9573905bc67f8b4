// Reads a condition that the project wrote back into a test.
import { ts } from "ts-morph";
import type { Context } from "../model/transform.js";
import { isAccess, keyOf, methodCall, referenceKey } from "../syntax/evaluation.js";
import { asNot, isBinary, uncast } from "../syntax/nodes.js";
import { has, isAlwaysTruthy, literalValue } from "../types/kinds.js";
import { isGlobal, symbolOf } from "../types/symbols.js";
import { combine, equals, IS_PRESENT, type Literal, not, type Test } from "./test.js";

const K = ts.SyntaxKind;

/** The test that `condition` makes on the reference `subject`, if it makes nothing but shallow tests on it. */
export function readTest(condition: ts.Expression, subject: string, context: Context): Test | undefined {
  const { checker } = context;
  const node = uncast(condition);
  const isSubject = (expression: ts.Expression | undefined): boolean =>
    expression !== undefined && referenceKey(uncast(expression)) === subject;
  const negation = asNot(node);
  if (negation) {
    const inner = readTest(negation.operand, subject, context);
    return inner && not(inner);
  }
  if (isSubject(node)) {
    const solid = checker.getNonNullableType(checker.getTypeAtLocation(node));
    return isAlwaysTruthy(solid, checker) ? IS_PRESENT : undefined;
  }
  if (isAccess(node) && isSubject(node.expression) && !node.questionDotToken) {
    const key = keyOf(node);
    const isFlag = has(checker.getTypeAtLocation(node), ts.TypeFlags.BooleanLike);
    return key !== undefined && isFlag
      ? { kind: "tag", key, isFlag, value: { id: "true", text: "true", imports: [] } }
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
    const key = isAccess(tested) && isSubject(tested.expression) ? keyOf(tested) : undefined;
    if (key === undefined || !isAccess(tested)) return undefined;
    const tag: Test = { kind: "tag", key, value, isFlag: false };
    if (!tested.questionDotToken) return tag;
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
