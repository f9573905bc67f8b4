// Asks the transforms about a site, one fix at a time.
import { applyEdits, contains } from "../model/edit.js";
import { messageOf } from "../model/error.js";
import { type Fix, left, type Refusal } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import type { Context, Site, Transform } from "../model/transform.js";
import { ignoredSpans } from "../syntax/directives.js";
import { formsOf, objectionTo, type Policy } from "./admit.js";
import { diagnose, ruleOut } from "./diagnose.js";
import { type Reach, reachOf } from "./reach.js";
import { harmOf } from "./spared.js";
import { isUnderTypeTest } from "./type-tests.js";

export interface Proposal {
  readonly site: Site;
  readonly transform: string;
  readonly fix: Fix;
  readonly reach: Reach;
}

/** Why a proposal fell: the compiler's message, or a reason of the engine's own. */
export type Rejection = string | Refusal;

/**
 * Yields proposals, is told why each was rejected, and returns the reason that the site is left.
 * Ahead of a dear transform it yields a pause.
 */
export type Proposals = Generator<Proposal | "pause", Refusal, Rejection>;

export function* propose(
  site: Site,
  transforms: readonly Transform[],
  policy: Policy,
  context: Context,
): Proposals {
  let current = "planning";
  try {
    if (ignoredSpans(site.file).some((span) => contains(span, site.anchor))) return left("ignored");
    if (context.isTypeTestFile(site.file) || isUnderTypeTest(site.node)) return left("type-test");
    const excluded = ruleOut(site, context);
    if (excluded) return excluded;
    let refusal: Refusal | undefined;
    let objection: Refusal | undefined;
    let message: string | undefined;
    for (const { name, plan, isDear } of transforms) {
      if (isDear) yield "pause";
      current = name;
      for (const outcome of plan(site, context)) {
        if (outcome.kind === "left") {
          refusal = outcome;
          continue;
        }
        assertWellFormed(outcome, context);
        const held =
          objectionTo(outcome, policy, context) ??
          policy.ruleBrokenBy(outcome, site) ??
          harmOf(outcome, site, context);
        objection = held ?? objection;
        if (held) continue;
        const reach = reachOf(site, outcome, context);
        for (const fix of formsOf(outcome, reach, context)) {
          const rejection = fix.kind === "left" ? fix : yield { site, transform: name, fix, reach };
          if (typeof rejection === "string") message = rejection;
          else objection = rejection;
        }
      }
    }
    // That a fix was held back says more than why other fixes do not apply.
    if (objection) return objection;
    return refusal ? { ...refusal, detail: refusal.detail ?? message } : diagnose(site, context, message);
  } catch (error) {
    return left("internal-error", `${current}: ${messageOf(error)}`);
  }
}

function assertWellFormed(fix: Fix, { program }: Context): void {
  if (fix.edits.length === 0) throw new Error("A fix has no edits");
  for (const [file, edits] of groupBy(fix.edits, (edit) => edit.file)) {
    const length = program.getSourceFile(file)?.text.length ?? Infinity;
    if (edits.some(({ start, end }) => start < 0 || end < start || end > length))
      throw new Error(`An edit lies outside ${file}`);
    applyEdits("", edits);
  }
}
