// What a condition says about the members of a union, as far as it can be read.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { referenceKey } from "../../syntax/evaluation.js";
import { asNot, isBinary, unwrap } from "../../syntax/nodes.js";
import { isArrayLike, literalValue } from "../../types/kinds.js";
import { isGlobal } from "../../types/symbols.js";
import { readTest } from "../read-test.js";
import { split } from "../verdict.js";

/** The members that `subject` may still be once `condition` has come out as `outcome`. */
export function remainingAfter(
  condition: ts.Expression,
  outcome: boolean,
  subject: string,
  members: readonly ts.Type[],
  context: Context,
): readonly ts.Type[] {
  const { checker } = context;
  const node = unwrap(condition);
  const after = (part: ts.Expression, result: boolean, from = members): readonly ts.Type[] =>
    remainingAfter(part, result, subject, from, context);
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

export function truthyMembers(members: readonly ts.Type[], checker: ts.TypeChecker): ts.Type[] {
  return members.filter(
    (member) => !/^(undefined|null|false|0|"")$/.test(literalValue(member, checker) ?? "?"),
  );
}

/** The tests that all hold when `condition` is true. */
export function conjuncts(condition: ts.Expression): ts.Expression[] {
  const node = unwrap(condition);
  const isAnd = ts.isBinaryExpression(node) && isBinary(node, ts.SyntaxKind.AmpersandAmpersandToken);
  return isAnd ? [...conjuncts(node.left), ...conjuncts(node.right)] : [node];
}
