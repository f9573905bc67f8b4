// Tests by which the code has told its value apart, though no type says so. A guard behind one would be noise.
import { ts } from "ts-morph";
import { memo } from "../../model/memo.js";
import { governedBy, type Premise, premisesOf } from "../../syntax/branches.js";
import { accessOn, isAccess, keyOf, lastName } from "../../syntax/evaluation.js";
import {
  anyEncloses,
  collect,
  enclosingFunction,
  holder,
  isAssignment,
  isBinary,
  mentions,
  unwrap,
} from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/statements.js";
import { decidingPaths } from "../../types/indirect.js";
import { has, propertyType } from "../../types/kinds.js";
import { claimsPresence } from "../test/claim.js";
import type { Cast } from "../value.js";

const K = ts.SyntaxKind;

export function isToldApart(cast: Cast, checker: ts.TypeChecker): boolean {
  return (
    !claimsPresence(cast, checker) &&
    (isToldByNodeType(cast, checker) || isToldByName(cast, checker) || isToldByFlag(cast))
  );
}

/** `list = isRanked ? new Ladder() : new Pool()`, and further down `if (isRanked) (list as Ladder).climb()`. */
function isToldByFlag({ node, operand }: Cast): boolean {
  if (!ts.isIdentifier(operand)) return false;
  return mentions(unitOf(node), operand.text).some(({ parent, end }) => {
    const isGiven = ts.isBinaryExpression(parent) && isAssignment(parent);
    const given = isGiven ? parent.right : ts.isVariableDeclaration(parent) ? parent.initializer : undefined;
    const choice = given && end <= given.pos && given.end <= node.pos ? unwrap(given) : undefined;
    return !!choice && ts.isConditionalExpression(choice) && premisesOf(choice.condition, node).length > 0;
  });
}

const NODE_TAG = /^(nodeType|nodeName|tagName|localName)$/;

/** The DOM's tags are declared as any number or string, and tell its nodes apart all the same. */
function isToldByNodeType({ node, operand, source }: Cast, checker: ts.TypeChecker): boolean {
  if (!propertyType(source.getNonNullableType(), "nodeType", checker)) return false;
  const isCompared = ({ test, outcome, mention }: Premise): boolean => {
    const read = accessOn(mention);
    const comparison = ts.isBinaryExpression(test) ? test.operatorToken.getText() : "";
    return !!read && NODE_TAG.test(keyOf(read) ?? "") && (outcome ? /^===?$/ : /^!==?$/).test(comparison);
  };
  return (
    premisesOf(operand, node).some(isCompared) ||
    decidingPaths(operand, node, checker).some((path) => NODE_TAG.test(path.join()))
  );
}

const lettersOf = (text: string): string => text.replaceAll(/[^a-z\d]/gi, "").toLowerCase();

/** By an operator, or by a `case` of a `switch`. */
interface Comparison {
  readonly at: ts.BinaryExpression | ts.CaseClause;
  readonly left: ts.Expression;
  readonly right: ts.Expression;
  /** The letters of its right side. */
  readonly word: string;
}

const compares = (node: ts.Node): node is Comparison["at"] =>
  ts.isBinaryExpression(node) || ts.isCaseClause(node);

const comparisonsIn = memo((scope: ts.Node): Comparison[] =>
  collect(scope, compares).flatMap((at) => {
    const { left, right } = ts.isCaseClause(at)
      ? { left: at.parent.parent.expression, right: at.expression }
      : at;
    const name = ts.isStringLiteralLike(right) ? right.text : lastName(right);
    return name && name.length > 2 ? { at, left, right, word: lettersOf(name) } : [];
  }),
);

/** `node.flags & Flags.Import` before `node as ImportNode`: no type ties the two together, but their names do. */
function isToldByName({ node, operand }: Cast, checker: ts.TypeChecker): boolean {
  const { type } = node;
  const name = ts.isTypeReferenceNode(type)
    ? type.typeName
    : ts.isTypeQueryNode(type)
      ? type.exprName
      : undefined;
  const claim = lettersOf(name?.getText().split(".").at(-1) ?? "");
  const tells = ({ at, left, right, word }: Comparison): boolean => {
    if (word === "" || !(claim.startsWith(word) || claim.endsWith(word))) return false;
    // Flags are often copied out of their object first.
    const isOnValue = isAccess(left)
      ? left.expression.getText() === operand.getText()
      : isBinary(at, K.AmpersandToken);
    return (
      isOnValue &&
      anyEncloses(ts.isCaseClause(at) ? [at] : whereMet(at), node) &&
      has(checker.getTypeAtLocation(right), ts.TypeFlags.Literal)
    );
  };
  const scope = claim ? enclosingFunction(node) : undefined;
  return scope !== undefined && comparisonsIn(scope).some(tells);
}

/** Where the left side is known to be equal to the right one, or to have its bits. */
function whereMet(comparison: ts.BinaryExpression): ts.ReadonlyTextRange[] {
  const asksIfEqual = (test: ts.Node): boolean | undefined =>
    isBinary(test, K.EqualsEqualsEqualsToken, K.EqualsEqualsToken) ||
    (isBinary(test, K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken) ? false : undefined);
  const isMask = isBinary(comparison, K.AmpersandToken);
  const outer = holder(comparison);
  const test =
    isMask && ts.isBinaryExpression(outer) && asksIfEqual(outer) !== undefined ? outer : comparison;
  const isEqual = asksIfEqual(test);
  if (isEqual === undefined) return isMask ? governedBy(test, true) : [];
  return governedBy(test, isMask && test.right.getText() === "0" ? !isEqual : isEqual);
}
