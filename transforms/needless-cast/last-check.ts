// A cast is held against its operand, however loosely. In some places nothing else would be.
import { ts } from "ts-morph";
import { accessOn } from "../../src/syntax/evaluation.js";
import { holder, isBinary, uncast, unwrap, wrapped } from "../../src/syntax/nodes.js";
import { feedsInference } from "../../src/types/flow.js";
import { has, isAlwaysTruthy, mayBeNullish, membersOf, propertyOf } from "../../src/types/kinds.js";

const OPEN = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

export function isLastCheck(
  cast: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const operand = uncast(cast);
  if (ts.isObjectLiteralExpression(operand)) return tiesKeys(cast, operand, target, checker);
  if (ts.isArrayLiteralExpression(operand)) return tiesWords(cast, operand, target);
  // Its callers would get an `unknown`, which only their own casts can take.
  const isResult = ts.isReturnStatement(holder(cast)) && feedsInference(cast, checker);
  if (isResult && has(source, ts.TypeFlags.Unknown) && !has(target, OPEN)) return true;
  return isNeverReached(cast, checker) && !checker.isTypeAssignableTo(source, target);
}

/** `JSON.stringify({ id } as Command)`. A spread in JSX takes any key too. */
function tiesKeys(
  cast: ts.AssertionExpression,
  literal: ts.ObjectLiteralExpression,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  if (ts.isJsxSpreadAttribute(holder(cast))) return true;
  const place = literal === unwrap(cast.expression) ? checker.getContextualType(cast) : undefined;
  const isDeclared = ({ name }: ts.ObjectLiteralElementLike): boolean =>
    !!name && membersOf(target).some((member) => propertyOf(member, name.getText(), checker));
  return !!place && has(place, OPEN) && literal.properties.some(isDeclared);
}

/** `(["draft", "sent"] as Stage[]).includes(stage)`, whose list would be one of any strings. */
function tiesWords(cast: ts.AssertionExpression, list: ts.ArrayLiteralExpression, target: ts.Type): boolean {
  const item = accessOn(cast) && list.elements.some(ts.isLiteralExpression) && target.getNumberIndexType();
  return !!item && membersOf(item).some((each) => each.isLiteral());
}

/** The compiler gives `a || b` the type of `a` alone if that is never false, and so lets any `b` pass. */
function isNeverReached(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const choice = holder(cast);
  const isDefault = isBinary(choice, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  if (!isDefault || !ts.isBinaryExpression(choice) || choice.right !== wrapped(cast)) return false;
  const first = checker.getTypeAtLocation(choice.left);
  return isBinary(choice, ts.SyntaxKind.BarBarToken) ? isAlwaysTruthy(first, checker) : !mayBeNullish(first);
}
