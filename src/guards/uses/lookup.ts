// Lookups that the code has made sure of, though their types allow for a miss.
import { ts } from "ts-morph";
import { occurrences, premisesOf } from "../../syntax/branches.js";
import { accessOn, isAccess, isTested, keyOf, methodCall, referenceKey } from "../../syntax/evaluation.js";
import { enclosingFunction, holder, isAssignment, isBinary, wrapped } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/statements.js";
import { isNullish, membersOf } from "../../types/kinds.js";
import type { Cast } from "../value.js";

const BOOKKEEPING = /^(has|set|add|length|size|test|includes|some|push|unshift|keys)$/;

/** Whether the code goes through the keys of this table, or asks for one. */
function isKeyed(table: ts.Expression): boolean {
  const parent = holder(table);
  return (
    ts.isForInStatement(parent) ||
    isBinary(parent, ts.SyntaxKind.InKeyword) ||
    /^(keys|hasOwn)$/.test(methodCall(parent)?.method ?? "")
  );
}

/** What a lookup looks into: the `rows` of `rows[0]`, `rows.get(id)` or `rows.values().next().value`. */
function containerOf(lookup: ts.Expression): ts.Expression | undefined {
  if (ts.isElementAccessExpression(lookup)) return lookup.expression;
  const step = isAccess(lookup) && keyOf(lookup) === "value" ? methodCall(lookup.expression) : undefined;
  return methodCall(step?.method === "next" ? step.object : lookup)?.object;
}

/** The code has assigned the operand, or tested the very same lookup, or keeps track of what its container holds. */
export function isLookedAfter({ node, operand, source, claimed }: Cast, checker: ts.TypeChecker): boolean {
  const scope = enclosingFunction(node) ?? unitOf(node);
  const container = containerOf(operand);
  const neighbours = container ? occurrences(container, scope) : [];
  const isReference = referenceKey(operand) !== undefined;
  const spelling = (lookup: ts.Node): string => lookup.getText().replaceAll("?.", ".");
  const twins = isReference
    ? occurrences(operand, scope)
    : neighbours.flatMap(
        (each) =>
          ts.findAncestor(each, (at) =>
            at.getStart() !== each.getStart() ? "quit" : spelling(at) === spelling(operand),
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
    (container ? occurrences(container, unitOf(node)) : []).some((each) => {
      const access = accessOn(each);
      return access ? BOOKKEEPING.test(keyOf(access) ?? "") : each.end <= node.pos && isKeyed(each);
    });
  const onlyLacksPresence = membersOf(source).every(
    (member) => isNullish(member) || checker.isTypeAssignableTo(member, claimed),
  );
  return twins.some(isSettled) || (onlyLacksPresence && isKeptTrackOf());
}

/** `split` gives at least one part, and a pattern that passed `test` matches. */
export function isSureToBeFound({ node, operand }: Cast): boolean {
  const found = methodCall(operand);
  if (!found) return false;
  const { call, object, method } = found;
  if (/^(pop|shift|at)$/.test(method))
    return methodCall(object)?.method === "split" && /^(0|-1|)$/.test(call.arguments[0]?.getText() ?? "");
  const [text, pattern] = method === "match" ? [object, call.arguments[0]] : [call.arguments[0], object];
  if (!text || !pattern || !/^(match|exec)$/.test(method)) return false;
  return premisesOf(text, node).some(
    ({ test, outcome }) => outcome && test.getText().startsWith(`${pattern.getText()}.test(`),
  );
}
