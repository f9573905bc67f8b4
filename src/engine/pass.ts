// One pass over a project: plan, verify, and take what is accepted into the drafts.
import type { ts } from "ts-morph";
import { overlayOf, revise, type Texts } from "../discover/drafts.js";
import type { Loader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { memo } from "../model/memo.js";
import type { Context, Site, Transform } from "../model/transform.js";
import { propose } from "../plan/proposals.js";
import { findSites } from "../plan/sites.js";
import { audit, type Comparison } from "../verify/audit.js";
import { findUnfaithful } from "../verify/erasure.js";
import { dependsOnOrder } from "../verify/order.js";
import type { Panel } from "../verify/panel.js";
import { type Hearing, settle } from "../verify/settle.js";
import { type Attempt, inState, openTrial, reject, rewrites, type Trial } from "../verify/trial.js";
import { noteFixed, noteLeft, noteSite } from "./ledger.js";
import { type Dirty, findDirty, isDirty, type Verdicts, withoutRetrials } from "./revisit.js";
import type { Run } from "./run.js";

/** A project while it is open. */
export interface Session {
  readonly run: Run;
  readonly project: Project;
  readonly loader: Loader;
  readonly contextWith: (texts: Texts) => Promise<Context>;
  /** Resolves once the first judge has its baseline. Planning goes on meanwhile. */
  readonly panel: Promise<Panel>;
  readonly verdicts: Verdicts;
  readonly isThorough: boolean;
}

export interface PassResult {
  readonly context: Context;
  /** Empty if the pass changed nothing. */
  readonly dirty: Dirty;
}

/** Signatures first, then checks: their fixes take casts with them. */
const PRECEDENCE: readonly Site["kind"][] = ["any-return", "other", "own-check", "cast"];

export async function runPass(
  session: Session,
  context: Context,
  dirty: Dirty,
  transforms: readonly Transform[],
): Promise<PassResult> {
  const { drafts, ledger, policy } = session.run;
  const sitesOf = memo((file: ts.SourceFile) => findSites(file, transforms, context.checker));
  const files = new Set([...dirty.scopes].map((node) => node.getSourceFile()));
  const sites = [...files]
    .filter(({ fileName }) => policy.mayEdit(fileName))
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap((file) => sitesOf(file).filter((site) => isDirty(site, dirty)))
    .toSorted((a, b) => PRECEDENCE.indexOf(a.kind) - PRECEDENCE.indexOf(b.kind));
  const trial = openTrial(context, sites, (site) =>
    withoutRetrials(propose(site, transforms, policy, context), session.verdicts, dirty, drafts),
  );
  const after = await verify(session, trial);

  for (const site of sites) noteSite(ledger, drafts, site);
  for (const [site, refusal] of trial.refusals) noteLeft(ledger, drafts, site, refusal, context);
  const byAnchor = memo((file: ts.SourceFile) => sitesOf(file).toSorted((a, b) => a.anchor - b.anchor));
  const sitesIn = (name: string): Site[] => {
    const file = context.program.getSourceFile(name);
    return file ? byAnchor(file) : [];
  };
  for (const attempt of inState(trial, "accepted")) noteFixed(ledger, drafts, attempt, sitesIn, context);
  const accepted = rewrites(trial);
  for (const [file, rewrite] of accepted) revise(drafts, file, rewrite);
  return { context: after, dirty: findDirty(accepted, inState(trial, "accepted"), after) };
}

/** Goes round the judges and the engine's own checks until none of them objects. */
async function verify(session: Session, trial: Trial): Promise<Context> {
  const { run, loader, isThorough } = session;
  const { first, own, others } = await session.panel;
  const hearings = [first, others, ...own].map((judge): Hearing => ({
    trial,
    drafts: run.drafts,
    judge,
    isThorough,
    cleared: new Map(),
    vetted: new Set(),
  }));
  const confirmed = new Map<string, string>();
  const { installedAt, major } = session.project.version;
  const orderObjection = (attempt: Attempt, comparison: Comparison): string | undefined =>
    !(installedAt && major >= 7) && dependsOnOrder(attempt, comparison)
      ? "A generic call would infer by the order of a union."
      : undefined;
  const audited = new Set<Attempt>();
  for (;;) {
    for (const hearing of hearings.slice(0, 1)) await settle(hearing);
    const accepted = inState(trial, "accepted");
    if (accepted.length === 0) return trial.context;

    const unfaithful = findUnfaithful(trial, loader, confirmed);
    for (const attempt of unfaithful) reject(trial, attempt, "The emitted JavaScript would change.");
    if (unfaithful.length > 0) continue;

    const current = rewrites(trial);
    const texts = overlayOf(run.drafts, "text");
    for (const [file, { text }] of current) texts.set(file, text);
    const after = await session.contextWith(texts);
    const comparison = { before: trial.context, after, rewrites: current };
    let isAgreed = true;
    for (const attempt of accepted.filter((each) => !audited.has(each))) {
      const { refusal = orderObjection(attempt, comparison), retyped } = audit(
        attempt,
        comparison,
        run.policy.sealOn,
      );
      if (refusal) reject(trial, attempt, refusal);
      audited.add(attempt);
      attempt.retyped.push(...retyped);
      isAgreed &&= !refusal;
    }
    // The first judge goes again, for the exported types that the audit saw change.
    for (const hearing of hearings) isAgreed &&= !(await settle(hearing));
    if (isAgreed) return after;
  }
}
