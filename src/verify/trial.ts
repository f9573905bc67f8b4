// The fixes of one pass, and where each stands.
import type { ts } from "ts-morph";
import type { Rewrite } from "../model/edit.js";
import type { Refusal, SignatureChange } from "../model/fix.js";
import { append } from "../model/memo.js";
import type { Context, Site } from "../model/transform.js";
import type { Proposal, Proposals, Rejection } from "../plan/proposals.js";
import { type OwnedEdit, render } from "../render/render.js";
import type { Retyped } from "../types/retyped.js";

export interface Attempt extends Proposal {
  /** `trying` is applied but not yet cleared by a check. */
  state: "waiting" | "trying" | "accepted";
  /** The files whose check decides on this attempt. */
  evidence: readonly string[];
  /** The declarations whose type it changes: the one that the fix names, and those that the audit finds. */
  readonly retyped: SignatureChange[];
  /** Attempts that shared the blame for an error with this one. They are not tried together again. */
  readonly rivals: Set<Attempt>;
  readonly rest: Proposals;
}

export interface Trial {
  readonly context: Context;
  /** The present attempt for each site that still has one, in order of precedence. */
  readonly attempts: Map<Site, Attempt>;
  readonly refusals: Map<Site, Refusal>;
  readonly rendered: Map<string, { attempts: readonly Attempt[]; rewrite: Rewrite<OwnedEdit> }>;
}

export function openTrial(
  context: Context,
  sites: readonly Site[],
  propose: (site: Site) => Proposals,
): Trial {
  const trial: Trial = { context, attempts: new Map(), refusals: new Map(), rendered: new Map() };
  for (const site of sites) advance(trial, site, propose(site), "");
  return trial;
}

function advance(trial: Trial, site: Site, rest: Proposals, rejection: Rejection): void {
  const step = rest.next(rejection);
  if (step.done) {
    trial.attempts.delete(site);
    trial.refusals.set(site, step.value);
    return;
  }
  const { reach, fix } = step.value;
  const evidence = new Set([
    ...editedFiles(step.value),
    ...(fix.changes ? reach.echoes.map((node) => node.getSourceFile().fileName) : []),
  ]);
  trial.attempts.set(site, {
    ...step.value,
    state: "waiting",
    evidence: [...evidence],
    retyped: fix.changes ? [fix.changes] : [],
    rivals: new Set(),
    rest,
  });
}

/** Drops an attempt, and moves its site on to the next fix. */
export function reject(trial: Trial, attempt: Attempt, rejection: Rejection): void {
  if (trial.attempts.get(attempt.site) === attempt) advance(trial, attempt.site, attempt.rest, rejection);
}

export function editedFiles({ fix }: Proposal): Set<string> {
  return new Set(fix.edits.map(({ file }) => file));
}

export function retypedBy(attempt: Attempt): Retyped[] {
  return [...editedFiles(attempt)].flatMap((file) => attempt.retyped.map((change) => ({ file, ...change })));
}

export function inState(trial: Trial, ...states: readonly Attempt["state"][]): Attempt[] {
  return [...trial.attempts.values()].filter(({ state }) => states.includes(state));
}

export function sourceFile({ context }: Trial, name: string): ts.SourceFile {
  const file = context.program.getSourceFile(name);
  if (!file) throw new Error(`${name} is not in the program`);
  return file;
}

export function byFile(attempts: readonly Attempt[]): Map<string, Attempt[]> {
  const groups = new Map<string, Attempt[]>();
  for (const attempt of attempts) for (const file of editedFiles(attempt)) append(groups, file, attempt);
  return groups;
}

export function renderWith(trial: Trial, file: string, attempts: readonly Attempt[]): Rewrite<OwnedEdit> {
  return render(
    sourceFile(trial, file),
    attempts.map(({ fix }) => fix),
    trial.context,
  );
}

/** The new text of each file that an applied attempt edits. */
export function rewrites(trial: Trial): Map<string, Rewrite<OwnedEdit>> {
  const result = new Map<string, Rewrite<OwnedEdit>>();
  for (const [file, attempts] of byFile(inState(trial, "trying", "accepted"))) {
    let known = trial.rendered.get(file);
    if (
      known?.attempts.length !== attempts.length ||
      known.attempts.some((each, index) => each !== attempts[index])
    ) {
      known = { attempts, rewrite: renderWith(trial, file, attempts) };
      trial.rendered.set(file, known);
    }
    result.set(file, known.rewrite);
  }
  return result;
}
