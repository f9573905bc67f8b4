// A test that the code makes already, and that the compiler does not follow, is made to narrow.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Fix, Outcomes } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { choicesOn, governedBy, premisesOf } from "../../syntax/branches.js";
import { edit, replaceExpression, wrapExpression } from "../../syntax/edits.js";
import { isCondition, isRepeatable, lastName, referenceKey } from "../../syntax/evaluation.js";
import { holder, holds, isCast, negationOf } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { styleOf } from "../../syntax/style.js";
import { has, isAny, isNullish, membersOf } from "../../types/kinds.js";
import { isKindOf, subtypesWith } from "../../types/owners.js";
import { referencesTo } from "../../types/symbols.js";
import { evidenceOn } from "../evidence/evidence.js";
import { some } from "../../model/memo.js";
import { nullishTests } from "../test/candidates.js";
import { claimsPresence } from "../test/claim.js";
import { isGivenAlone } from "../test/key.js";
import type { Narrowing } from "../test/narrowing.js";
import { readTest } from "../test/read.js";
import { isMarkedBy, provingTest } from "../test/subtype.js";
import { atomsOf, not, printTest, splitPresence, type Test, testId } from "../test/test.js";
import { isCleanSplit, split } from "../test/verdict.js";
import { isReadBefore } from "../uses/proven.js";
import type { Cast } from "../value.js";
import { castsIn, freedCasts, freeing } from "../../types/freed.js";
import { conditionFor } from "./guard.js";

/** The narrowing that a test amounts to, if it is true of the claimed type and of nothing else. */
export function narrowingBy(test: Test, cast: Cast, context: Context): Narrowing | undefined {
  const { node, source, claimed } = cast;
  const { checker } = context;
  const base = { kind: "narrowing", test, target: claimed, needsGuard: true } as const;
  const { whenTrue, whenFalse } = split(test, membersOf(source), context);
  const isExact =
    isCleanSplit({ whenTrue, whenFalse }, checker) &&
    whenTrue.length === membersOf(claimed).length &&
    whenTrue.every((member) => membersOf(claimed).includes(member));
  if (isExact) return { ...base, kept: whenTrue, dropped: whenFalse };
  const own = provingTest(source, claimed, node, context);
  const isOwnTest = own?.needsGuard && testId(own.test) === testId(test);
  return isMarker(test, cast, context) || isOwnTest
    ? { ...base, kept: [claimed], dropped: membersOf(source), isSubtype: true }
    : undefined;
}

/** Whether the test asks for a key that the claimed subtype has, and nothing else of its base. */
export function isMarker(test: Test, cast: Cast, context: Context): boolean {
  const { node, source, claimed } = cast;
  const { checker } = context;
  if (test.kind !== "key" || !isMarkedBy([test.key], source, claimed, checker)) return false;
  const holders = subtypesWith(test.key, checker.getNonNullableType(source), context, { near: node });
  if (some(holders, (type) => !isKindOf(type, claimed, checker))) return false;
  const evidence = evidenceOn(cast, [test.key], context);
  // Any library's error may have the key, and parsed data has a class's fields without its methods.
  const isData = claimed.isClass() && (evidence.strays.has("altered") || evidence.strays.has("copied"));
  return !evidence.isCaught && !isData && !isGivenAlone([test.key], cast, evidence, checker);
}

/** Puts a guard in the place of `test`, and drops the casts that it governs. */
export function nameTest(
  test: ts.Expression,
  outcome: boolean,
  narrowing: Narrowing,
  cast: Cast,
  context: Context,
): Fix[] {
  const { operand } = cast;
  const condition = conditionFor(narrowing, operand, context);
  if (!condition) return [];
  const subject = operand.getText();
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: "The guard makes the very test that stood here.",
    edits: replaceExpression(
      test,
      outcome ? condition.passes(subject, isCondition(test)) : condition.fails(subject),
    ),
    narrows: lastName(operand),
    ...condition.needs,
  };
  const others = narrowing.isSubtype
    ? []
    : freedCasts(governedBy(test, !outcome), operand, narrowing.dropped, context.checker);
  return freeing(fix, [...castsIn(governedBy(test, outcome), operand), ...others], context.checker);
}

export function* guardForOwnTest(cast: Cast, context: Context): Outcomes {
  const { node, operand, claimed } = cast;
  const subject = referenceKey(operand);
  if (subject === undefined || isAny(claimed) || !isRepeatable(operand, context.checker)) return;
  for (const { test, outcome, mention } of [...premisesOf(operand, node), ...choicesOn(operand, node)]) {
    const made = holds(test, isCast) ? undefined : readTest(test, subject, context);
    // Behind `in`, the value's type has the key, though not the rest of the subtype.
    const source =
      made && atomsOf(made).some(({ kind }) => kind === "key")
        ? context.checker.getTypeAtLocation(mention)
        : undefined;
    const tested = source && !source.isIntersection() ? { ...cast, operand: mention, source } : cast;
    const narrowing = made && narrowingBy(outcome ? made : not(made), tested, context);
    if (!narrowing) continue;
    const { presence, rest } = splitPresence(narrowing.test);
    // Where the compiler follows such a test, and the cast is still needed, a guard is lost in the same way.
    const isNested = (atom: Test): boolean => atom.kind === "tag" && atom.via !== undefined;
    const isUnfollowed = narrowing.isSubtype ?? (!!rest && atomsOf(rest).every(isNested));
    // No falsy value has a nested tag, so `?.` becomes a test for truth.
    const isTruthy = !narrowing.isSubtype && presence !== undefined;
    if (isUnfollowed) yield* nameTest(test, outcome, { ...narrowing, isTruthy }, tested, context);
  }
}

/** Puts a test ahead of a call that is false without it: `test && call`, or `!test || !call`. */
export function testAhead(call: ts.CallExpression, test: Test, subject: string): Edit[] {
  const negation = negationOf(call);
  const { text } = printTest(test, subject, styleOf(call.getSourceFile()), negation !== undefined);
  return negation
    ? wrapExpression(negation, `${text} || `, "", Precedence.or)
    : wrapExpression(call, `${text} && `, "", Precedence.and);
}

function isNumberTest(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && /^Number\.is(Finite|Integer|SafeInteger)$/.test(node.expression.getText())
  );
}

/** `Number.isFinite(x)` proves that `x` is a number, but cannot say so: it is false for some numbers too. */
export function* spellOutNumberTest(
  { node, operand, source, claimed, constant, alias }: Cast,
  { checker }: Context,
): Outcomes {
  if (!has(claimed, ts.TypeFlags.Number) || isAny(source)) return;
  const others = membersOf(source).filter((member) => !has(member, ts.TypeFlags.NumberLike));
  const [absent, second] = others.every(isNullish) ? nullishTests(others) : [];
  const isNumber: Test = absent && !second ? not(absent) : { kind: "typeof", name: "number" };
  const fix = (edits: Edit[]): Fix => ({
    kind: "fix",
    grade: "equivalent",
    why: "The test was true for numbers alone, and the new term lets the compiler see that.",
    edits,
    narrows: lastName(operand),
  });
  const premise = isRepeatable(operand, checker)
    ? premisesOf(operand, node).find(
        ({ test, outcome, mention }) => outcome && isNumberTest(test) && test.arguments[0] === mention,
      )
    : undefined;
  if (premise && isNumberTest(premise.test)) {
    const governed = castsIn(governedBy(premise.test, true), operand);
    yield* freeing(fix(testAhead(premise.test, isNumber, operand.getText())), governed, checker);
  }
  const tests = (constant ? referencesTo(constant.name, checker) : []).map(holder).filter(isNumberTest);
  const deciding = tests.filter((test) => governedBy(test, true).length > 0);
  const subject = alias?.variable ?? constant?.name.text;
  if (subject !== undefined && deciding.length > 0)
    yield* freeing(fix(deciding.flatMap((test) => testAhead(test, isNumber, subject))), [node], checker);
}

/** `node.parent!.kind === "list"` tells the member, but only with `?.` does the compiler rule out `undefined` too. */
export function* askThroughChain(cast: Cast, { checker }: Context): Outcomes {
  const { node, operand } = cast;
  if (!claimsPresence(cast, checker) || !isRepeatable(operand, checker)) return;
  for (const { test, outcome, mention } of premisesOf(operand, node)) {
    const { parent: assertion } = mention;
    const tag = ts.isNonNullExpression(assertion) ? assertion.parent : undefined;
    if (!tag || !ts.isPropertyAccessExpression(tag) || tag.questionDotToken || tag.parent !== test) continue;
    if (!ts.isBinaryExpression(test) || test.operatorToken.getText() !== (outcome ? "===" : "!==")) continue;
    if (!has(checker.getTypeAtLocation(test.left === tag ? test.right : test.left), ts.TypeFlags.Literal))
      continue;
    // Otherwise this read is what throws on a missing value, and the code behind it relies on that.
    if (!isReadBefore(operand, test, checker)) continue;
    const fix: Fix = {
      kind: "fix",
      grade: "checked",
      why: "An earlier read has found the value, so the test gives what it gave.",
      edits: [edit(tag, { start: assertion.end - 1, end: assertion.end }, "?")],
      narrows: lastName(operand),
    };
    // A line break behind the `!` would split the `?.`.
    if (tag.getSourceFile().text.charAt(assertion.end) === ".")
      yield* freeing(fix, castsIn(governedBy(test, outcome), operand), checker);
  }
}
