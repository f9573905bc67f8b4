// Whether a check or an assignment has made a cast true already. A throw behind it could never run.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { alternativesOn, occurrences, type Premise, premisesOf, restOfBlock } from "../../syntax/branches.js";
import {
  accessOn,
  isAccess,
  isWritten,
  keyOf,
  methodCall,
  referenceKey,
  unconditionalStatement,
} from "../../syntax/evaluation.js";
import { anyEncloses, encloses, enclosingFunction, isBinary, uncast } from "../../syntax/nodes.js";
import { unitOf } from "../../syntax/statements.js";
import {
  decidingPaths,
  type IndirectTest,
  indirectTests,
  initialValue,
  TYPEOF,
} from "../../types/indirect.js";
import {
  has,
  isAny,
  isNullish,
  isObjectType,
  membersOf,
  primitiveName,
  primitivesOf,
  propertyType,
} from "../../types/kinds.js";
import { ownCheck } from "../../types/own-checks.js";
import { mayHaveChanged } from "../../types/replaced.js";
import { constantValue } from "../../types/symbols.js";
import { claimsPresence } from "../test/claim.js";
import { readTest, remainingAfter } from "../test/read.js";
import { atomsOf, isNullishAtom, not } from "../test/test.js";
import { implies, verdictOf } from "../test/verdict.js";
import type { Cast } from "../value.js";
import { isLookedAfter, isSureToBeFound } from "./lookup.js";
import { isToldApart } from "./told.js";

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
  return leavesOnly(cast.claimed, members, remaining, checker);
}

/** Whether a test has ruled some members out, and all that remain fit the claim. */
function leavesOnly(
  claimed: ts.Type,
  members: readonly ts.Type[],
  remaining: readonly ts.Type[],
  checker: ts.TypeChecker,
): boolean {
  return (
    remaining.length < members.length &&
    remaining.every((member) => checker.isTypeAssignableTo(member, claimed))
  );
}

/** A place that has the value, and the reference under which the code may have tested it. */
interface Mention {
  readonly node: ts.Expression;
  readonly cast: Pick<Cast, "operand">;
}

/** Which kinds of value the code's own tests let through to this place, whatever the types say. */
function kindsAt({ node, cast }: Mention, context: Context): readonly ts.Type[] {
  const { checker } = context;
  let remaining: readonly ts.Type[] = [
    checker.getNonPrimitiveType(),
    checker.getNullType(),
    ...primitivesOf(checker),
  ];
  for (const subject of new Set([cast.operand, uncast(node)])) {
    const key = referenceKey(subject) ?? "";
    for (const { test, outcome } of premisesOf(subject, node))
      if (!isWrittenBetween(subject, test, node) && !mayHaveChanged(subject, test, checker))
        remaining = remainingAfter(test, outcome, key, remaining, context);
  }
  return remaining;
}

/** A write further down may come first too, in a loop or a callback. */
function isWrittenBetween(subject: ts.Expression, test: ts.Node, at: ts.Node): boolean {
  const end = ts.findAncestor(test, (each) => encloses(each, at))?.end ?? at.end;
  return occurrences(subject, { pos: test.end, end }).some(isWritten);
}

export function isFoundObject(view: Mention, context: Context): boolean {
  const [only, other] = kindsAt(view, context);
  return !other && only === context.checker.getNonPrimitiveType();
}

export function isFoundPresent(view: Mention, context: Context): boolean {
  return !kindsAt(view, context).some(isNullish);
}

/** Like `isProvenByTest`, and also by ways that the compiler cannot follow at all. */
export function isProven(cast: Cast, context: Context): boolean {
  return (
    isProvenByTest(cast.operand, cast.node, cast, context) ||
    isOneAlternative(cast, context) ||
    isProvenInEachBranch(cast, context) ||
    isSingledOut(cast, context) ||
    isToldByOwnKey(cast, context.checker) ||
    isOwnConstructor(cast) ||
    isToldApart(cast, context.checker) ||
    isVouchedFor(cast, context) ||
    isProvenIndirectly(cast, context) ||
    isLookedAfter(cast, context.checker) ||
    (claimsPresence(cast, context.checker) && isReadBefore(cast.operand, cast.node, context.checker)) ||
    isToldByIdentity(cast, context.checker) ||
    isSureToBeFound(cast)
  );
}

/** `if (first || second) (first ?? second) as Row`: one side of the `||` proves it, and the code sees to the other. */
function isOneAlternative({ node, operand, claimed }: Cast, context: Context): boolean {
  const { checker } = context;
  const isFallback = isBinary(operand, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  const subject = isFallback && ts.isBinaryExpression(operand) ? uncast(operand.right) : operand;
  const key = referenceKey(subject);
  // For a plain variable, the compiler has weighed the other side already.
  if (key === undefined || isAny(claimed) || (!isFallback && !isAccess(subject))) return false;
  const members = membersOf(checker.getTypeAtLocation(subject));
  return alternativesOn(subject, node).some((test) =>
    leavesOnly(claimed, members, remainingAfter(test, true, key, members, context), checker),
  );
}

/** `const text = Array.isArray(given) ? given.join() : given`, where the compiler keeps a read-only list in the type. */
function isProvenInEachBranch(cast: Cast, context: Context): boolean {
  const { checker } = context;
  const choice = constantValue(cast.operand, checker) ?? cast.operand;
  if (!ts.isConditionalExpression(choice) || isAny(cast.claimed)) return false;
  return [choice.whenTrue, choice.whenFalse].map(uncast).every((branch) => {
    const source = checker.getTypeAtLocation(branch);
    const fits = !isAny(source) && checker.isTypeAssignableTo(source, cast.claimed);
    return fits || isProvenByTest(branch, branch, { ...cast, source }, context);
  });
}

/** An own check has found a key that only the claimed type has, or the very one that is read behind `as any`. */
export function isToldByOwnKey({ node, operand, source, claimed }: Cast, checker: ts.TypeChecker): boolean {
  return premisesOf(operand, node).some(({ test, outcome, mention }) => {
    const check = outcome && ts.isCallExpression(test) ? ownCheck(test, checker) : undefined;
    if (!check || uncast(check.receiver) !== mention) return false;
    const access = accessOn(node);
    if (isAny(claimed)) return !!access && keyOf(access) === check.key.text;
    const hasKey = (type: ts.Type): boolean => !!propertyType(type, check.key.text, checker);
    const others = membersOf(source).filter((member) => !checker.isTypeAssignableTo(member, claimed));
    return hasKey(claimed) && !others.some(hasKey);
  });
}

/** The compiler knows `this.constructor` only as a `Function`, where the class knows its own statics. */
function isOwnConstructor({ operand }: Cast): boolean {
  return (
    isAccess(operand) &&
    keyOf(operand) === "constructor" &&
    uncast(operand.expression).kind === ts.SyntaxKind.ThisKeyword
  );
}

/** A test whose narrowing does not get here: on an `any`, on the list of the value, or outside its callback. */
function isVouchedFor({ node, operand, source, claimed }: Cast, context: Context): boolean {
  const { checker } = context;
  const key = referenceKey(operand);
  if (key === undefined) return false;
  const list = ts.isElementAccessExpression(operand) ? operand.expression : undefined;
  const isAllTested = ({ test, outcome }: Premise): boolean =>
    outcome && methodCall(test)?.method === "every";
  if (list && premisesOf(list, node).some(isAllTested)) return true;
  return premisesOf(operand, node).some(({ test, outcome, mention }) => {
    const made = isAny(source) ? readTest(test, key, context) : undefined;
    if (made) return implies(outcome ? made : not(made), claimed, checker);
    const isAsked = outcome && ts.isCallExpression(test) && test.arguments.includes(mention);
    return isAsked && enclosingFunction(test) !== enclosingFunction(node);
  });
}

/** By a test in another function, by one on a copy of the tag, or by the literal that made the value. */
function isProvenIndirectly({ node, operand, source, claimed }: Cast, context: Context): boolean {
  const { checker } = context;
  if (referenceKey(operand) === undefined || isAny(claimed)) return false;
  const fits = (type: ts.Type): boolean => !isAny(type) && checker.isTypeAssignableTo(type, claimed);
  const leavesClaim = ({ condition, outcome, subject }: IndirectTest): boolean =>
    remainingAfter(condition, outcome, subject, membersOf(source), context).every(fits);
  const isTag = (path: readonly string[]): boolean => {
    const [own, wide] = [claimed, source.getNonNullableType()].map((root) =>
      path.reduce<ts.Type | undefined>((type, key) => type && propertyType(type, key, checker), root),
    );
    return !!own && own !== wide && membersOf(own).every((each) => has(each, ts.TypeFlags.Literal));
  };
  const paths = decidingPaths(operand, node, checker);
  const initial = isAccess(operand) ? initialValue(operand, checker) : undefined;
  return (
    (source.isUnion() && indirectTests(operand, node, checker).some(leavesClaim)) ||
    (!fits(source.getNonNullableType()) && paths.some(isTag)) ||
    (paths.some(([first]) => first === TYPEOF) &&
      (has(claimed, ts.TypeFlags.NonPrimitive) || primitiveName(claimed) !== undefined)) ||
    (initial !== undefined && fits(checker.getTypeAtLocation(initial)))
  );
}

/** A test on the tag of a subtype. */
function isSingledOut({ node, operand, source, claimed }: Cast, context: Context): boolean {
  const { checker } = context;
  const key = referenceKey(operand);
  if (key === undefined || isAny(claimed) || membersOf(source).includes(claimed)) return false;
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

/** `token !== CANCELLED`, by which the code has set aside the one object of another kind that it knows of. */
function isToldByIdentity(cast: Cast, checker: ts.TypeChecker): boolean {
  const { node, operand, claimed } = cast;
  return premisesOf(operand, node).some(({ test, outcome, mention }) => {
    if (!ts.isBinaryExpression(test) || test.operatorToken.getText() !== (outcome ? "!==" : "==="))
      return false;
    const other = test.left === mention ? checker.getTypeAtLocation(test.right) : undefined;
    return !!other && isObjectType(other) && !checker.isTypeAssignableTo(other, claimed);
  });
}

/** Whether `subject!.member` has run on every way to `at`, and would have thrown on a missing value. */
export function isReadBefore(subject: ts.Expression, at: ts.Node, checker: ts.TypeChecker): boolean {
  return occurrences(subject, { pos: unitOf(at).pos, end: at.pos }).some((mention) => {
    const read = ts.isNonNullExpression(mention.parent) ? accessOn(mention.parent) : undefined;
    const statement = read && !read.questionDotToken ? unconditionalStatement(read) : undefined;
    return (
      statement !== undefined &&
      anyEncloses([statement, ...restOfBlock(statement)], at) &&
      enclosingFunction(mention) === enclosingFunction(at) &&
      !isWrittenBetween(subject, mention, at) &&
      !mayHaveChanged(subject, mention, checker)
    );
  });
}
