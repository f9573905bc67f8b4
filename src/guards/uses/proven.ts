// Whether a check or an assignment has made a cast true already. A throw behind it could never run.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { occurrences, premisesOf, restOfBlock } from "../../syntax/branches.js";
import { accessOn, isTested, keyOf, methodCall, referenceKey } from "../../syntax/evaluation.js";
import { encloses, enclosingFunction, holder, isAssignment, unwrap, wrapped } from "../../syntax/nodes.js";
import { statementOf, unitOf } from "../../syntax/statements.js";
import { has, isAny, isNullish, membersOf, propertyType } from "../../types/kinds.js";
import { readTest, remainingAfter } from "../test/read.js";
import { atomsOf, isNullishAtom } from "../test/test.js";
import { verdictOf } from "../test/verdict.js";
import type { Cast } from "../value.js";

/** Whether the tests on `subject` that hold at `at` leave nothing but the claimed type. */
export function isProvenByTest(subject: ts.Expression, at: ts.Node, cast: Cast, context: Context): boolean {
  const { checker } = context;
  const key = referenceKey(subject);
  if (key === undefined || isAny(cast.claimed)) return false;
  const premises = premisesOf(subject, at);
  const members = membersOf(cast.source);
  const remaining = premises.reduce(
    (known, { test, outcome }) => remainingAfter(test, outcome, key, known, context),
    members,
  );
  return (
    remaining.length < members.length &&
    remaining.every((member) => checker.isTypeAssignableTo(member, cast.claimed))
  );
}

/** Like `isProvenByTest`, and also by ways that the compiler cannot follow at all. */
export function isProven(cast: Cast, context: Context): boolean {
  return (
    isProvenByTest(cast.operand, cast.node, cast, context) ||
    isSingledOut(cast, context) ||
    isAsserted(cast, context) ||
    isLookedAfter(cast, context.checker)
  );
}

/** `ensure(shape.kind === "circle");` further up, where `ensure` lacks an `asserts` signature. */
function isAsserted({ node, operand, source, claimed }: Cast, context: Context): boolean {
  const key = referenceKey(operand);
  if (key === undefined || isAny(claimed) || !source.isUnion()) return false;
  return occurrences(operand, { pos: unitOf(node).pos, end: node.pos }).some((mention) => {
    const statement = statementOf(mention);
    if (!statement || !ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression))
      return false;
    const [condition] = statement.expression.arguments;
    return (
      condition !== undefined &&
      referenceKey(condition) === undefined &&
      restOfBlock(statement).some((range) => encloses(range, node)) &&
      remainingAfter(condition, true, key, source.types, context).every((member) =>
        context.checker.isTypeAssignableTo(member, claimed),
      )
    );
  });
}

/** A test or a `case` on the tag of a subtype. */
function isSingledOut({ node, operand, source, claimed }: Cast, context: Context): boolean {
  const { checker } = context;
  const key = referenceKey(operand);
  if (key === undefined || isAny(claimed) || membersOf(source).includes(claimed)) return false;
  const clause = ts.findAncestor(node, ts.isCaseClause);
  const chosen = clause && unwrap(clause.parent.parent.expression);
  const tag =
    chosen && ts.isPropertyAccessExpression(chosen) && referenceKey(chosen.expression) === key
      ? propertyType(claimed, chosen.name.text, checker)
      : undefined;
  if (tag && membersOf(tag).every((each) => has(each, ts.TypeFlags.Literal))) return true;
  return premisesOf(operand, node).some(({ test, outcome }) => {
    const made = readTest(test, key, context);
    return (
      made !== undefined &&
      atomsOf(made).some((atom) => atom.kind !== "typeof" && !isNullishAtom(atom)) &&
      verdictOf(made, claimed, context) === (outcome ? "yes" : "no") &&
      verdictOf(made, checker.getNonNullableType(source), context) === "maybe"
    );
  });
}

const BOOKKEEPING = /^(has|set|add|length|size|test|includes|some|push|unshift)$/;

/** The code has assigned the operand, or tested the very same lookup, or keeps track of what its container holds. */
function isLookedAfter({ node, operand, source, claimed }: Cast, checker: ts.TypeChecker): boolean {
  const scope = enclosingFunction(node) ?? unitOf(node);
  const call = methodCall(operand);
  const container = call?.object ?? (ts.isElementAccessExpression(operand) ? operand.expression : undefined);
  const neighbours = container ? occurrences(container, scope) : [];
  const isReference = referenceKey(operand) !== undefined;
  const text = operand.getText();
  const twins = isReference
    ? occurrences(operand, scope)
    : neighbours.flatMap(
        (each) =>
          ts.findAncestor(each, (at) =>
            at.getStart() !== each.getStart() ? "quit" : at.getText() === text,
          ) ?? [],
      );
  const isSettled = (twin: ts.Node): boolean => {
    if (!ts.isExpression(twin) || twin.end > node.pos) return false;
    const parent = holder(twin);
    if (!ts.isBinaryExpression(parent) || !isAssignment(parent) || parent.left !== wrapped(twin))
      return !isReference && isTested(twin);
    return (
      parent.end <= node.pos && checker.isTypeAssignableTo(checker.getTypeAtLocation(parent.right), claimed)
    );
  };
  const isKeptTrackOf = (): boolean =>
    neighbours.some((each) => {
      const access = accessOn(each);
      return access !== undefined && BOOKKEEPING.test(keyOf(access) ?? "");
    });
  const onlyLacksPresence = membersOf(source).every(
    (member) => isNullish(member) || checker.isTypeAssignableTo(member, claimed),
  );
  return twins.some(isSettled) || (onlyLacksPresence && isKeptTrackOf());
}
