// Finds the uses of a value that need a test of their own. All the others lie where one of those tests holds.
import { ts } from "ts-morph";
import { left, type Refusal } from "../../model/fix.js";
import { assertLevelAt, type Context } from "../../model/transform.js";
import { governedBy, restOfBlock } from "../../syntax/branches.js";
import { accessOn, followsAtOnce, keyOf } from "../../syntax/evaluation.js";
import { anyEncloses, holder, isBinary, isInGuard, unwrap } from "../../syntax/nodes.js";
import { neighbour, statementOf } from "../../syntax/statements.js";
import { feedsInference } from "../../types/flow.js";
import {
  has,
  isAny,
  isCallable,
  isNullish,
  isOptional,
  membersOf,
  propertyOf,
  propertyType,
} from "../../types/kinds.js";
import { mayBeReplaced, mayHaveChanged } from "../../types/replaced.js";
import { isAlwaysFilled } from "../evidence/filled.js";
import { claimOf, claimsPresence, onlyAddsKeys } from "../test/claim.js";
import type { View } from "../value.js";
import { canRepeat, checkFor, type CheckLead, type CheckStyle } from "./check.js";
import { type Probe, wholeChain } from "./probe.js";
import { isFoundObject, isProven, isProvenByTest, isToldByOwnKey } from "./proven.js";
import { isToldApart } from "./told.js";
import type { Use } from "./uses.js";

export interface ProbeLead {
  readonly kind: "probe";
  readonly use: Use;
  readonly probe: Probe;
  /** The probe only asks which member this is, so the guard answers it whole and narrows the other branch too. */
  readonly isWhole: boolean;
}

export type Lead = ProbeLead | CheckLead;

/** The use that keeps the value's casts where they are. */
export interface Obstacle {
  readonly view: View;
  readonly refusal: Refusal;
}

/** More calls than this on one value read worse than its casts, and so does a second check that it is defined. */
const MAX_CALLS = 2;
const LOOK_AHEAD = 8;

export function findLeads(uses: readonly Use[], style: CheckStyle, context: Context): Lead[] | Obstacle {
  const leads: Lead[] = [];
  const covered = new Map<string, ts.ReadonlyTextRange[]>();
  const isCovered = (subject: ts.Expression, at: ts.Node): boolean =>
    anyEncloses(covered.get(subject.getText()) ?? [], at);
  let excused: Obstacle | undefined;

  for (const [index, use] of uses.entries()) {
    const { view } = use;
    const { node, cast, subject } = view;
    const isHeld = node !== cast.node;
    if (completes(use, context.checker)) return { view, refusal: left("written-through") };
    if (
      isCovered(cast.operand, cast.node) ||
      isCovered(subject, node) ||
      isLastLeft(use, leads, context.checker)
    ) {
      const check = isHeld ? undefined : leads.findLast(({ kind }) => kind === "check");
      if (!check || !mayBeReplaced(subject, check.use.view.node, context.checker)) continue;
      return { view, refusal: left("not-repeatable", "A method replaces the value after its check.") };
    }
    if (isHeld && (takesAnything(node, context.checker) || isProvenByTest(node, node, cast, context)))
      continue;
    const lead = leadFor(use, uses, index, leads, style, context);
    if (lead.kind === "left") {
      // A constant that may be missing is fine wherever the compiler finds it so.
      const isHarmless =
        isHeld && claimsPresence(cast, context.checker) && /^(passed-on|tested-later)$/.test(lead.reason);
      if (!isHarmless) return { view, refusal: lead };
      excused ??= { view, refusal: lead };
      continue;
    }
    if (isProven(cast, context)) return { view, refusal: left("proven-already") };
    leads.push(lead);
    covered.set(subject.getText(), [
      ...(covered.get(subject.getText()) ?? []),
      ...rangesOf(lead),
      ...afterEither(lead, leads),
    ]);
    const limit = claimsPresence(cast, context.checker) ? 1 : style === "call" ? MAX_CALLS : Infinity;
    const checks = leads.filter(
      (each) => each.kind === "check" && each.use.view.subject.getText() === subject.getText(),
    );
    const fetches = leads.filter((each) => each.kind === "probe" && isFetch(each));
    if (checks.length > limit || fetches.length > MAX_CALLS) return { view, refusal: left("reads-worse") };
  }
  return leads.length === 0 && excused ? excused : leads;
}

/** Whether the constant goes where its claimed type plays no part, as in `throw error`. */
function takesAnything(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  if (ts.isThrowStatement(parent)) return true;
  if (ts.isCallExpression(parent) && /^(console\.\w+|String)$/.test(parent.expression.getText())) return true;
  const place = checker.getContextualType(node);
  return place !== undefined && has(place, ts.TypeFlags.Unknown) && !feedsInference(node, checker);
}

/** A probe that becomes `isA(x) ? x.a : undefined`. */
function isFetch({ probe, isWhole }: ProbeLead): boolean {
  return !isWhole && (probe.form === "value" || probe.form === "default");
}

/** The code is still giving the value what the claimed type requires, so no test could be right yet. */
function completes({ kind, view: { node, cast } }: Use, checker: ts.TypeChecker): boolean {
  const access = kind === "written" ? accessOn(node) : undefined;
  const key = access && keyOf(access);
  const property = key === undefined ? undefined : propertyOf(cast.claimed, key, checker);
  return (
    property !== undefined &&
    !isOptional(property) &&
    !cast.claimed.isClass() &&
    claimOf(cast, checker) === "subtype" &&
    !propertyOf(cast.source.getNonNullableType(), property.name, checker)
  );
}

/**
 * For a value that the code asks about one member after another. Each of them gets an `in`, which can stand
 * alone where the code, or the test for an earlier member, has found an object. Gives nothing if a use needs more than that.
 */
export function findKeyProbes(
  uses: readonly Use[],
  context: Context,
): { lead: ProbeLead; isOnObject: boolean }[] | undefined {
  const found: { lead: ProbeLead; isOnObject: boolean }[] = [];
  for (const [index, use] of uses.entries()) {
    const { view, key, kind, probe } = use;
    const around = found.filter(({ lead }) => anyEncloses(rangesOf(lead), view.node));
    const isCovered = around.some(({ lead }) => lead.use.key === key);
    if (key === undefined ? kind === "tested" && view.cast.alias : isCovered) continue;
    if (key === undefined || probe?.form !== "question") return undefined;
    if (!canRepeat(view, context) || isToldByOwnKey(view.cast, context.checker)) return undefined;
    // Where the code knows what it has, one more `in` passes for narrowing. A negated or longer test is noise.
    if ((probe.whenMissing || probe.seeks) && isToldApart(view.cast, context.checker)) return undefined;
    const stillHolds = ({ lead }: (typeof found)[number]): boolean =>
      !mayHaveChanged(view.subject, lead.use.view.node, context.checker);
    const isOnObject = around.some(stillHolds) || isFoundObject(view, context);
    const joined = joinQuestions(use, probe, uses.slice(index + 1));
    found.push({ lead: { kind: "probe", use, probe: joined, isWhole: false }, isOnObject });
  }
  return found;
}

function rangesOf(lead: Lead): ts.ReadonlyTextRange[] {
  if (lead.kind === "check") return lead.above ? [lead.above, ...restOfBlock(lead.above)] : [];
  const { probe, isWhole } = lead;
  // A later link of `a ?? b ?? c` has a test of its own.
  const isLast = (link: ts.Node): boolean => !ts.isBinaryExpression(link) || wholeChain(link) === link;
  if (probe.form !== "question")
    return [(isWhole && isLast(probe.node)) || probe.form === "and" ? probe.node : probe.read];
  const { node, whenMissing } = probe;
  return [node, ...governedBy(node, !whenMissing)];
}

/** Whether guards that have failed here leave only members that serve the use. */
function isLastLeft({ view, key }: Use, leads: readonly Lead[], checker: ts.TypeChecker): boolean {
  const { source, claimed } = view.cast;
  const failed = leads.filter(
    (lead) =>
      lead.kind === "probe" &&
      lead.isWhole &&
      lead.probe.form === "question" &&
      [view.subject, view.cast.operand].some((each) => each.getText() === lead.use.view.subject.getText()) &&
      anyEncloses(governedBy(lead.probe.node, lead.probe.whenMissing), view.node),
  );
  const hasKey = (member: ts.Type, name: string | undefined): boolean =>
    name !== undefined && propertyOf(member, name, checker) !== undefined;
  const isRuledOut = (member: ts.Type): boolean =>
    isNullish(member) || failed.some(({ use }) => hasKey(member, use.key));
  const serves = (member: ts.Type): boolean =>
    hasKey(member, key) || (!isAny(claimed) && checker.isTypeAssignableTo(member, claimed));
  return failed.length > 0 && membersOf(source).every((member) => isRuledOut(member) || serves(member));
}

/** In `if (a || b)`, the body is covered once both sides are. */
function afterEither(lead: Lead, leads: readonly Lead[]): ts.ReadonlyTextRange[] {
  const isGuarded = (side: ts.Expression): boolean => {
    const node = unwrap(side);
    return ts.isBinaryExpression(node) && isBinary(node, ts.SyntaxKind.BarBarToken)
      ? isGuarded(node.left) && isGuarded(node.right)
      : leads.some(
          (each) =>
            each.kind === "probe" &&
            each.probe.node === node &&
            each.probe.form === "question" &&
            !each.probe.whenMissing,
        );
  };
  const either =
    lead.kind === "probe" && lead.probe.form === "question" ? holder(lead.probe.node) : undefined;
  return either && ts.isBinaryExpression(either) && isGuarded(either) ? governedBy(either, true) : [];
}

function leadFor(
  use: Use,
  uses: readonly Use[],
  index: number,
  earlier: readonly Lead[],
  style: CheckStyle,
  context: Context,
): Lead | Refusal {
  const { checker } = context;
  const { view, kind, probe } = use;
  const { cast } = view;
  const isAboutPresence =
    claimsPresence(cast, checker) && !onlyAddsKeys(cast, use.key === undefined ? [] : [use.key], checker);
  const fails = (each: Use): boolean => (isAboutPresence && each.needsPresence) || each.kind === "committed";
  if (fails(use)) return checkFor(use, view.node, style, false, context);
  if (kind === "written") return left("written-through");

  // Plain reads may come first, if the use that fails follows with nothing to notice in between.
  const statement = statementOf(view.node);
  const failing = uses
    .slice(index + 1, index + LOOK_AHEAD)
    .filter(
      (each) =>
        each.view.cast.claimed === cast.claimed && each.view.subject.getText() === view.subject.getText(),
    )
    .find(fails);
  if (failing && statement && style === "statement" && followsAtOnce(statement, failing.view.node, checker))
    return checkFor(failing, statement, style, false, context);

  if (probe && isAboutPresence === (use.key === undefined)) {
    if (!canRepeat(view, context)) return left("not-repeatable");
    const joined = joinQuestions(use, probe, uses.slice(index + 1));
    return {
      kind: "probe",
      use,
      probe: joined,
      isWhole: isWhole(use, joined, uses, context) && continuesChoice(probe, earlier),
    };
  }
  const isDoubted = (each: Use): boolean =>
    each.view.cast === cast &&
    (each.kind === "tested" || (each.kind === "probe" && !picksVariant(each, checker)));
  if (uses.some(isDoubted)) return left("tested-later");
  if (assertLevelAt(cast.node, context) !== "all") return left("passed-on");
  // A constant is checked where its cast ran.
  const declaration = cast.constant && statementOf(cast.constant);
  return checkFor(use, (declaration && neighbour(declaration, 1)) ?? view.node, style, true, context);
}

/** `x.code === "A" || x.code === "B"` is one question about one member, and gets one guard. */
function joinQuestions(use: Use, probe: Probe, [next, ...later]: readonly Use[]): Probe {
  if (probe.form !== "question" || next?.probe?.form !== "question") return probe;
  const { node } = probe;
  const both = holder(node);
  const isEither = isBinary(both, ts.SyntaxKind.BarBarToken);
  const isJoined =
    ts.isBinaryExpression(both) &&
    (isEither || isBinary(both, ts.SyntaxKind.AmpersandAmpersandToken)) &&
    // Where the first settles it for a missing member, its guard covers the second.
    probe.whenMissing !== isEither &&
    unwrap(both.left) === node &&
    unwrap(both.right) === next.probe.node &&
    next.key === use.key &&
    next.needsPresence === use.needsPresence &&
    next.view.cast.claimed === use.view.cast.claimed &&
    next.view.subject.getText() === use.view.subject.getText();
  const { whenMissing } = next.probe;
  return isJoined
    ? joinQuestions(use, { ...probe, node: both, whenMissing, presence: undefined, seeks: undefined }, later)
    : probe;
}

/** `result.status === "done"`, where the claimed type has several: it asks which one this is, not whether it is one. */
function picksVariant({ view, key, probe }: Use, checker: ts.TypeChecker): boolean {
  const tag = key === undefined ? undefined : propertyType(view.cast.claimed, key, checker);
  return (
    probe?.form === "question" &&
    tag !== undefined &&
    tag.isUnion() &&
    tag.types.every((each) => each.isLiteral())
  );
}

/** The middle of `a ?? b ?? c` can become a branch of `?:` only if the link before it has. */
function continuesChoice(probe: Probe, earlier: readonly Lead[]): boolean {
  if ((probe.form !== "or" && probe.form !== "default") || unwrap(probe.node.left) === probe.read)
    return true;
  return earlier.some((each) => each.kind === "probe" && each.isWhole && each.probe.node === probe.node.left);
}

function isWhole({ view, key }: Use, probe: Probe, uses: readonly Use[], context: Context): boolean {
  const { checker } = context;
  const { claimed, source } = view.cast;
  const owners = isAny(claimed) ? membersOf(source) : [claimed];
  const [property, other] = owners.flatMap((each) =>
    key === undefined ? [] : (propertyOf(each, key, checker) ?? []),
  );
  if (key === undefined || !property || other || isOptional(property)) return false;
  const type = checker.getTypeOfSymbol(property);
  const isCastIn = (ranges: readonly ts.ReadonlyTextRange[]): boolean =>
    uses.some(({ view: each }) => anyEncloses(ranges, each.node));
  if (probe.form === "question")
    return (
      (probe.presence?.holdsFor(type) ?? false) &&
      membersOf(source).includes(owners.find((each) => propertyOf(each, key, checker)) ?? claimed) &&
      source.isUnion() &&
      ((isCallable(type) && !isInGuard(view.node)) || isCastIn(governedBy(probe.node, probe.whenMissing)))
    );
  if (probe.read !== view.node.parent.parent && probe.read !== view.node.parent) return false;
  // The guard may let a value pass for another of the keys in use.
  if (uses.some((each) => each.view.cast.claimed === claimed && each.probe && each.key !== key)) return false;
  if (probe.form === "default") return isAlwaysFilled(key, "present", view.cast, context);
  return (
    probe.form === "or" && isCastIn([probe.node.right]) && isAlwaysFilled(key, "truthy", view.cast, context)
  );
}
