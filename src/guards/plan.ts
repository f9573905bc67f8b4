// One plan for each value: value → uses → evidence → test → rewrite. Its casts go together or stay together.
import { ts } from "ts-morph";
import { addsLines, type Edit } from "../model/edit.js";
import { type Fix, left, mergeNeeds, type Outcomes, type Refusal } from "../model/fix.js";
import { groupBy, memoWithin } from "../model/memo.js";
import type { CastSite, Context } from "../model/transform.js";
import { plural } from "../model/words.js";
import { asShorthand, dropCast, dropCastInPlace } from "../syntax/edits.js";
import { accessOn, lastName } from "../syntax/evaluation.js";
import { statementOf } from "../syntax/statements.js";
import { isThrowCaught, MAX_CALLERS } from "../types/caught.js";
import { rename } from "../types/constants.js";
import { has, isAny, isNullish, membersOf, propertyOf } from "../types/kinds.js";
import { type Evidence, evidenceOn, NO_EVIDENCE } from "./evidence/evidence.js";
import { rewriteCheck } from "./rewrite/check.js";
import { keepInConstant } from "./rewrite/constant.js";
import { guardForCopiedTag } from "./rewrite/copied-tag.js";
import { expectation } from "./rewrite/names.js";
import { predicateForCallback, predicateForHelper } from "./rewrite/predicate.js";
import { askThroughChain, guardForOwnTest, spellOutNumberTest } from "./rewrite/premise.js";
import { rewriteProbe, type Rewritten } from "./rewrite/probe.js";
import { predicateForProof } from "./rewrite/proof.js";
import { guardForSearch, searchWithoutCast } from "./rewrite/search.js";
import { searchIfPresent } from "./rewrite/sought.js";
import { checkTogether, rowAround } from "./row.js";
import { chooseTest } from "./test/choose.js";
import { claimOf } from "./test/claim.js";
import type { Narrowing } from "./test/narrowing.js";
import { splitPresence } from "./test/test.js";
import { verdictOf } from "./test/verdict.js";
import type { CheckStyle } from "./uses/check.js";
import { demandOf } from "./uses/demand.js";
import { findKeyProbes, findLeads, type Lead, type ProbeLead } from "./uses/leads.js";
import { isFoundPresent } from "./uses/proven.js";
import { type Use, useOf } from "./uses/uses.js";
import { type Cast, readCast, type Value, valueOf } from "./value.js";

/** Whether the cast picks among the members of a union: its operand's own, or those of the items that it lists. */
export function concernsUnion({ node }: CastSite, { checker }: Context): boolean {
  const cast = readCast(node, checker);
  const { source } = cast;
  return checker.isArrayType(source)
    ? (source.getNumberIndexType()?.isUnion() ?? false)
    : claimOf(cast, checker) === "members";
}

/** The fixes for all the casts on the site's value. The first cast on a value proposes them for the others. */
export function* guardFixes(site: CastSite, context: Context): Outcomes {
  const value = valueOf(site.node, context);
  const cast = value.casts.find(({ node }) => node === site.node);
  if (!cast) return;
  yield* predicateForCallback(site, context);
  yield* predicateForHelper(site, context);
  yield* spellOutNumberTest(cast, context);
  yield* askThroughChain(cast, context);
  yield* guardForOwnTest(cast, context);
  yield* guardForCopiedTag(cast, context);
  yield* predicateForProof(cast, value, context);
  yield* keepInConstant(site, context);
  yield* searchWithoutCast(site, context);
  yield* guardForSearch(site, context);
  yield* searchIfPresent(cast, value, context);

  const row = rowAround(cast, context);
  if (row[0] === cast) yield* checkTogether(row);
  if (row.length > MAX_LONE_CHECKS) return yield left("shares-value");
  const { fixes, obstacle } = plans(value, context);
  if (cast === value.casts[0]) yield* fixes;
  if (fixes.length > 0 ? cast === value.casts[0] : obstacle?.cast === cast) {
    if (obstacle?.refusal && fixes.length === 0) yield obstacle.refusal;
    return;
  }
  const alone = plans({ casts: [cast], views: value.views.filter((view) => view.cast === cast) }, context);
  if (alone.fixes.length > 0) yield left("shares-value");
  else if (alone.obstacle?.refusal) yield alone.obstacle.refusal;
}

/** More throws than this among a row of constants read worse than their casts. */
const MAX_LONE_CHECKS = 2;

interface Obstacle {
  readonly cast: Cast;
  /** Missing where no guard comes into question, and the types say best why. */
  readonly refusal?: Refusal;
}

/** In order of preference. Each is tried only if the compiler refuses the one before. */
const STYLES: readonly (readonly [checks: CheckStyle, isInline: boolean])[] = [
  ["statement", false],
  ["statement", true],
  ["call", false],
];

const plans = memoWithin((value: Value, context: Context): { fixes: Fix[]; obstacle?: Obstacle } => {
  const uses = value.views.map((view) => useOf(view, context));
  const fixes = new Map<string, Fix>();
  const idOf = ({ edits }: Fix): string => edits.map(({ text }) => text).join();
  let obstacle: Obstacle | undefined;
  for (const [style, isInline] of STYLES) {
    const leads = findLeads(uses, style, context);
    const plan = Array.isArray(leads)
      ? planWith(value, leads, isInline, context)
      : {
          cast: leads.view.cast,
          refusal: isGuardable(leads.view.cast, context) ? leads.refusal : undefined,
        };
    if ("edits" in plan) fixes.set(idOf(plan), plan);
    else if (obstacle?.refusal?.reason === "not-repeatable" || !obstacle) obstacle = plan;
  }
  const keyed = planByKeys(value, uses, context);
  if (keyed) fixes.set(idOf(keyed), keyed);
  return { fixes: [...fixes.values()], obstacle };
});

/** The test that would check a cast whatever its use, as `--observe` records it and `--assert all` makes it. */
export function testOfClaim(
  cast: Cast,
  context: Context,
  evidence = evidenceOn(cast, [], context),
): Narrowing | undefined {
  const demand = {
    cast,
    keys: [],
    isProbe: false,
    allowsAbsence: false,
    mindsPrimitives: false,
    isTrusted: true,
  };
  const found = chooseTest(demand, evidence, context);
  return found?.kind === "narrowing" ? found : undefined;
}

/** Whether the way in which the value is used is all that stands between this cast and a guard. */
function isGuardable(cast: Cast, context: Context): boolean {
  const claim = claimOf(cast, context.checker);
  const home = cast.claimed.getSymbol()?.valueDeclaration?.getSourceFile();
  const isForeign = home?.isDeclarationFile === true && context.assert !== "all";
  return (
    claim === "members" ||
    (claim === "subtype" && !isForeign && testOfClaim(cast, context, NO_EVIDENCE) !== undefined)
  );
}

/** A lead, and the test that it will make. */
interface Step {
  readonly lead: Lead;
  readonly narrowing: Narrowing;
  /** It differs from the old code where that failed. */
  readonly isChecked: boolean;
}

function planWith(value: Value, leads: readonly Lead[], isInline: boolean, context: Context): Fix | Obstacle {
  // Probes behind `as any` name no type that would tie their keys together, so each asks for its own.
  // So do those for which no guard can be written.
  const isByKey =
    leads.every(({ kind, use }) => kind === "probe" && (isInline || isAny(use.view.cast.claimed))) &&
    new Set(leads.map(({ use }) => use.key)).size > 1;
  const steps: Step[] = [];
  for (const group of groupBy(leads, ({ use }) => (isByKey ? use.key : use.view.cast.claimed)).values()) {
    const found = stepsFor(group, context);
    if (!Array.isArray(found)) return found;
    steps.push(...found);
  }
  return rewrite(value, steps, isInline || isByKey, context);
}

/** Gives these leads, all under one claimed type, one test. */
function stepsFor(leads: readonly Lead[], context: Context): Step[] | Obstacle {
  const cast = leads[0]?.use.view.cast;
  if (!cast) return [];
  const demand = demandOf(leads, cast, context);
  const evidence = evidenceOn(cast, demand.keys, context);
  const narrowing = chooseTest(demand, evidence, context);
  if (narrowing?.kind !== "narrowing") return { cast, refusal: narrowing };
  const spared = leads.filter(
    (lead) =>
      lead.kind === "probe" &&
      (sparesThrow(lead, narrowing, evidence, context) || sparesCall(lead, narrowing)),
  );
  // The types or a `catch` show that the old throw may be meant, and a guard would pass over it in silence.
  const mayBeAbsent = cast.source.isUnion() && cast.source.types.some(isNullish);
  // What is `unknown` may well be `null`, and be turned away by that throw far above. Hardly anyone throws a `null`.
  const isData = !evidence.isCaught && has(cast.source, ts.TypeFlags.Unknown);
  if (
    spared.some(({ use }) => mayBeAbsent || isThrowCaught(use.view.node, context, isData ? MAX_CALLERS : 1))
  )
    return { cast, refusal: left("tested-later") };
  return leads.map((lead) => ({
    lead,
    narrowing,
    isChecked: spared.includes(lead) || lead.kind === "check",
  }));
}

const MAX_KEYS_BESIDE_GUARD = 2;

/** No one test serves a value that is asked about member by member, so each probe tests its own key. */
function planByKeys(value: Value, uses: readonly Use[], context: Context): Fix | undefined {
  const isApt = context.supports(4, 9) && !value.casts.some(({ source }) => isAny(source));
  const steps: Step[] = [];
  for (const { lead, isOnObject } of (isApt ? findKeyProbes(uses, context) : undefined) ?? []) {
    const { key = "", view } = lead.use;
    const { source } = view.cast;
    if (membersOf(source).some((member) => propertyOf(member, key, context.checker))) return undefined;
    if (evidenceOn(view.cast, [key], context).strays.has("unlisted")) return undefined;
    const test = { kind: "key", key } as const;
    const narrowing = {
      kind: "narrowing",
      test,
      kept: [source],
      dropped: [source],
      isSubtype: true,
    } as const;
    const found: Step[] | Obstacle = isOnObject
      ? [{ lead, narrowing, isChecked: false }]
      : stepsFor([lead], context);
    if (!Array.isArray(found) || found.some((step) => step.narrowing.target)) return undefined;
    steps.push(...found);
  }
  // One `in` for each key reads well. Asking for several of them twice does not.
  if (steps.length - new Set(steps.map(({ lead }) => lead.use.key)).size > value.casts.length)
    return undefined;
  // Nor does a guard for one member's member, among the `in`s for several others.
  const goesDeeper = ({ lead: { use } }: Step): boolean => {
    const read = use.probe?.read;
    return !!read && ts.isPropertyAccessExpression(read) && read !== accessOn(use.view.node);
  };
  if (steps.length > MAX_KEYS_BESIDE_GUARD && steps.some(goesDeeper)) return undefined;
  const plan = rewrite(value, steps, true, context);
  return "edits" in plan ? plan : undefined;
}

function rewrite(value: Value, steps: readonly Step[], isInline: boolean, context: Context): Fix | Obstacle {
  const [first] = value.casts;
  if (fetchesTwice(steps))
    return {
      cast: first,
      refusal: left("reads-worse", "One statement would get a conditional for each member."),
    };
  const parts: Rewritten[] = [];
  for (const { lead, narrowing } of steps) {
    const part =
      lead.kind === "probe"
        ? rewriteProbe(lead, narrowing, isInline, context)
        : rewriteCheck(lead, narrowing, isInline, context);
    if (part.kind === "left") return { cast: lead.use.view.cast, refusal: part };
    parts.push(part);
  }
  const stuck = value.casts.find(({ alias }) => alias && !alias.removal);
  if (parts.length === 0) return { cast: first };
  const own = parts.flatMap((part) => part.edits);
  const edits = [dropCast, dropCastInPlace]
    .map((drop) => [...own, ...clearing(value, parts, drop)])
    .find((each) => !clash(each));
  if (stuck)
    return { cast: stuck, refusal: left("reads-worse", "Its constant would be left as an idle alias.") };
  if (!edits) return { cast: first, refusal: left("reads-worse") };
  return {
    kind: "fix",
    grade: steps.some(({ isChecked }) => isChecked) ? "checked" : "equivalent",
    why: [...new Set(steps.map((step) => whyOf(step, context)))].join(" "),
    edits,
    throws: steps.some(({ lead }) => lead.kind === "check"),
    narrows: lastName(first.operand),
    ...mergeNeeds(...parts),
  };
}

/** Whether one statement would hold `"a" in x ? x.a : undefined` more than once. */
function fetchesTwice(steps: readonly Step[]): boolean {
  const statements = steps.flatMap(({ lead, narrowing }) =>
    lead.kind === "probe" && lead.probe.form === "value" && !narrowing.target
      ? [statementOf(lead.probe.node)]
      : [],
  );
  return new Set(statements).size < statements.length;
}

/** Whether the probe threw on `null` or `undefined`, where the guard gives false. */
function sparesThrow(
  { use }: Lead,
  { test }: Narrowing,
  { strays, isCaught }: Evidence,
  context: Context,
): boolean {
  const { source } = use.view.cast;
  const { checker, strictNullChecks } = context;
  const absent = [checker.getNullType(), checker.getUndefinedType()];
  const mayBeAbsent =
    !strictNullChecks ||
    isCaught ||
    strays.has("primitive") ||
    absent.some((type) => checker.isTypeAssignableTo(type, source));
  return (
    use.needsPresence &&
    mayBeAbsent &&
    !isFoundPresent(use.view, context) &&
    (absent.some((type) => verdictOf(test, type, context) === "no") ||
      splitPresence(test).presence !== undefined)
  );
}

/** Whether the probe threw on a member that lacks the method in use, where a test of its type gives false. */
function sparesCall({ use, probe }: ProbeLead, { isSubtype, target }: Narrowing): boolean {
  const isTyped = probe.form === "question" && probe.seeks !== undefined && isSubtype === true && !target;
  return isTyped && probe.read !== accessOn(use.view.node);
}

/** The edits that take out every cast and alias which the leads have not seen to themselves. */
function clearing({ casts }: Value, parts: readonly Rewritten[], drop: typeof dropCast): Edit[] {
  const settled = new Set<ts.Node | undefined>(parts.map(({ settles }) => settles?.node));
  return casts.flatMap(({ node, alias }) => {
    if (!alias?.removal) return settled.has(node) ? [] : (asShorthand(node) ?? drop(node));
    const rest = alias.references.filter((each) => !settled.has(each));
    return [alias.removal, ...rest.map((each) => rename(each, alias.variable))];
  });
}

/** Whether two edits want the same text, as they do where one use of the value stands inside another. */
function clash(edits: readonly Edit[]): boolean {
  const sorted = edits
    .filter((edit) => !addsLines(edit))
    .toSorted((a, b) => a.start - b.start || a.end - b.end);
  return sorted.some((each, index) => {
    const last = sorted[index - 1];
    return (
      last !== undefined && (each.start < last.end || (each.end === last.start && each.text !== last.text))
    );
  });
}

function whyOf({ lead, narrowing, isChecked }: Step, context: Context): string {
  const { key, kind, view, needsPresence } = lead.use;
  if (lead.kind === "probe" && isChecked)
    return `A value without \`${key}\` gets the same outcome. So does one on which the read threw.`;
  if (lead.kind === "probe")
    return key === undefined
      ? "`undefined` compares as false, so the outcome is the same."
      : `Values that fail the guard have no \`${key}\`, so they gave \`undefined\` before and get the same outcome now.`;
  const expected = expectation(narrowing, context.checker);
  const held = context.evidenceFor(view.cast.node)?.held;
  const support = held ? ` The tests ran the cast at least ${plural(held, "time")}, and it always held.` : "";
  return kind === "committed" || needsPresence
    ? `The code needs the value to ${expected}, and now says so.${support}`
    : `The cast claims that the value will ${expected}, and that is now checked.${support}`;
}
