// The candidates of one pass: the fixes that are being tried, and where each stands.
import type { ts } from "ts-morph";
import type { Rewrite } from "../model/edit.js";
import type { Refusal, SignatureChange } from "../model/fix.js";
import { append } from "../model/memo.js";
import type { Context, Site } from "../model/transform.js";
import type { Proposal, Proposals, Rejection } from "../plan/proposals.js";
import { edgesOf } from "../render/edges.js";
import { type OwnedEdit, render } from "../render/render.js";
import type { Retyped } from "../types/retyped.js";

export interface Candidate extends Proposal {
  /** `trying` is applied but not yet cleared by a check. */
  state: "waiting" | "trying" | "accepted";
  /** The files whose check decides on this candidate. */
  files: readonly string[];
  /** The declarations whose type it changes: the one that the fix names, and those that the audit finds. */
  readonly retyped: SignatureChange[];
  /** Candidates that shared the blame for an error with this one. They are not tried together again. */
  readonly rivals: Set<Candidate>;
  readonly rest: Proposals;
  /** The candidates that were applied when it was rejected. */
  fellAmong?: ReadonlySet<Candidate>;
  /** The files with the errors that it was rejected for, if none of those stood in a statement that it touches. */
  fellAfar?: readonly string[];
}

export interface Batch {
  readonly context: Context;
  /** The present candidate for each site that still has one, in order of precedence. */
  readonly candidates: Map<Site, Candidate>;
  /** The sites that wait for the dear transforms. */
  paused?: Map<Site, Proposals>;
  readonly refusals: Map<Site, Refusal>;
  readonly rejected: Candidate[];
  /** Those that gave way to an accepted fix, which may lie far from their site. */
  readonly displaced: Candidate[];
  /** Who was rejected for each error, by its place in the planned text. */
  readonly blamed: Map<string, Candidate[]>;
  /** The errors that outlived the candidates near them, whose cause must lie elsewhere. */
  readonly stubborn: Set<string>;
  /** The candidates that the last round checked. */
  applied: ReadonlySet<Candidate>;
  readonly rendered: Map<string, { candidates: readonly Candidate[]; rewrite: Rewrite<OwnedEdit> }>;
}

export function createBatch(context: Context): Batch {
  return {
    context,
    candidates: new Map(),
    paused: new Map(),
    refusals: new Map(),
    rejected: [],
    displaced: [],
    blamed: new Map(),
    stubborn: new Set(),
    applied: new Set(),
    rendered: new Map(),
  };
}

/** Gives the site its first candidate, or its reason. */
export function enter(batch: Batch, site: Site, proposals: Proposals): void {
  advance(batch, site, proposals, "");
}

/** Gives the sites that have waited for the dear transforms. None waits from here on. */
export function unpause(batch: Batch): ReadonlyMap<Site, Proposals> {
  const { paused = new Map<Site, Proposals>() } = batch;
  batch.paused = undefined;
  return paused;
}

function advance(batch: Batch, site: Site, rest: Proposals, rejection: Rejection): void {
  const step = rest.next(rejection);
  if (step.done) {
    batch.candidates.delete(site);
    batch.refusals.set(site, step.value);
    return;
  }
  if (step.value === "pause") {
    if (!batch.paused) return advance(batch, site, rest, "");
    batch.candidates.delete(site);
    batch.paused.set(site, rest);
    return;
  }
  const { reach, fix } = step.value;
  const files = new Set([
    ...editedFiles(step.value),
    ...(fix.changes ? reach.echoes.map((node) => node.getSourceFile().fileName) : []),
  ]);
  batch.candidates.set(site, {
    ...step.value,
    state: "waiting",
    files: [...files],
    retyped: fix.changes ? [fix.changes] : [],
    rivals: new Set(),
    rest,
  });
}

/** Drops a candidate, and moves its site on to the next fix. */
export function reject(batch: Batch, candidate: Candidate, rejection: Rejection): void {
  if (batch.candidates.get(candidate.site) !== candidate) return;
  candidate.fellAmong = batch.applied;
  batch.rejected.push(candidate);
  advance(batch, candidate.site, candidate.rest, rejection);
  // It may be the one that they gave way to.
  for (const each of batch.displaced.splice(0)) batch.candidates.set(each.site, each);
}

export function editedFiles({ fix }: Proposal): Set<string> {
  return new Set(fix.edits.map(({ file }) => file));
}

export function retypedBy(candidate: Candidate): Retyped[] {
  return [...editedFiles(candidate)].flatMap((file) =>
    candidate.retyped.map((change) => ({ file, ...change })),
  );
}

export function inState(batch: Batch, ...states: readonly Candidate["state"][]): Candidate[] {
  return [...batch.candidates.values()].filter(({ state }) => states.includes(state));
}

export function sourceFile({ context }: Batch, name: string): ts.SourceFile {
  const file = context.program.getSourceFile(name);
  if (!file) throw new Error(`${name} is not in the program`);
  return file;
}

export function byFile(candidates: readonly Candidate[]): Map<string, Candidate[]> {
  const groups = new Map<string, Candidate[]>();
  for (const candidate of candidates)
    for (const file of editedFiles(candidate)) append(groups, file, candidate);
  return groups;
}

export function renderWith(batch: Batch, file: string, candidates: readonly Candidate[]): Rewrite<OwnedEdit> {
  return render(
    sourceFile(batch, file),
    candidates.map(({ fix }) => fix),
    edgesOf(sourceFile(batch, file), batch.context),
  );
}

/** The new text of each file that an applied candidate edits. */
export function rewrites(batch: Batch): Map<string, Rewrite<OwnedEdit>> {
  const result = new Map<string, Rewrite<OwnedEdit>>();
  for (const [file, candidates] of byFile(inState(batch, "trying", "accepted"))) {
    let known = batch.rendered.get(file);
    if (
      known?.candidates.length !== candidates.length ||
      known.candidates.some((each, index) => each !== candidates[index])
    ) {
      known = { candidates, rewrite: renderWith(batch, file, candidates) };
      batch.rendered.set(file, known);
    }
    result.set(file, known.rewrite);
  }
  return result;
}
