// The fixes that a run has made, as plain data, so that any of them can be taken out again without a restart.
import { ts } from "ts-morph";
import { type Draft, type Drafts, revise } from "../discover/drafts.js";
import type { Project } from "../discover/tsconfig.js";
import { destination, type Edit, origin, type Span } from "../model/edit.js";
import { type Fix, left } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import type { Rejection } from "../plan/proposals.js";
import type { Edges } from "../render/edges.js";
import { render } from "../render/render.js";
import { noteWithdrawn, type SiteRef } from "./ledger.js";
import type { Run } from "./run.js";

export interface Applied {
  readonly fix: Fix;
  readonly project: Project;
  /** Fixes of one pass share it. They were planned on the same texts, and do not overlap. */
  readonly pass: object;
  /** For each file that it edits, the draft that its positions refer to. */
  readonly bases: ReadonlyMap<string, { readonly draft: Draft; readonly edges: Edges }>;
  /** Name its site and itself in every pass. */
  readonly siteKey: string;
  readonly key: string;
  readonly settled: readonly SiteRef[];
  /** Its site's file, and the statement and the unit around the site in the text before the run. */
  readonly file: string;
  readonly statement: Span;
  readonly unit: Span;
  readonly isInFunction: boolean;
  /** The declarations outside any function whose type it changes, or may change under another compiler. */
  readonly retyped: readonly string[];
  readonly inferred: readonly string[];
  /** Those of `inferred` that other files can see. */
  readonly exposed: readonly string[];
  /** The other files that can tell its changed types from the old: these, or all that depend on its own. */
  readonly users: readonly string[] | "all";
}

/** Why each of these fixes must go. One without a rejection only built on another, and may come back. */
export type Refusals = ReadonlyMap<Applied, Rejection | undefined>;

/** Where a character of one draft is in another, if it was there before the run. */
function move(position: number, from: Draft, to: Draft): number | undefined {
  let at = position;
  for (const placed of from.history.toReversed()) {
    const source = origin(placed, at);
    if (source.edit) return undefined;
    at = source.position;
  }
  return to.history.reduce<number | undefined>(
    (last, placed) => (last === undefined ? last : destination(placed, last)),
    at,
  );
}

function moveEdit(edit: Edit, from: Draft, to: Draft): Edit | undefined {
  const length = edit.end - edit.start;
  const byLast = move(edit.end - 1, from, to);
  const start = move(edit.start, from, to) ?? (byLast === undefined ? undefined : byLast + 1 - length);
  const isIntact =
    start !== undefined && to.text.slice(start, start + length) === from.text.slice(edit.start, edit.end);
  return isIntact ? { ...edit, start, end: start + length } : undefined;
}

/** The part of a fix that is in one file, for that file's present draft. Nothing, if its place is gone. */
function rebase({ fix, bases }: Applied, file: string, to: Draft): Fix | undefined {
  const from = bases.get(file)?.draft;
  if (!from || from.text === to.text) return fix;
  const here = <T extends { file: string }>(all: readonly T[] = []): T[] =>
    all.filter((each) => each.file === file);
  const edits = here(fix.edits).flatMap((edit) => moveEdit(edit, from, to) ?? []);
  const imports = here(fix.imports).flatMap((request) => {
    const declarationAt = move(request.declarationAt, from, to);
    return declarationAt === undefined ? [] : [{ ...request, declarationAt }];
  });
  const functions = here(fix.functions).map((request) => ({ ...request, usedAt: edits[0]?.start ?? 0 }));
  const isWhole = edits.length === here(fix.edits).length && imports.length === here(fix.imports).length;
  return isWhole ? { ...fix, edits, imports, functions } : undefined;
}

/** The drafts as they would be with only these fixes, and those of the fixes that still have their place. */
export function replay(run: Run, wanted: readonly Applied[]): { drafts: Drafts; kept: readonly Applied[] } {
  const isWanted = new Set(wanted);
  const files = new Set(
    run.applied.filter((each) => !isWanted.has(each)).flatMap(({ bases }) => [...bases.keys()]),
  );
  const drafts = new Map(run.drafts);
  const lost = new Set<Applied>();
  for (const file of files) {
    const draft = drafts.get(file);
    if (draft) drafts.set(file, { ...draft, text: draft.original, history: [] });
    for (const group of groupBy(
      wanted.filter(({ bases }) => bases.has(file)),
      ({ pass }) => pass,
    ).values()) {
      const [current, edges] = [drafts.get(file), group[0]?.bases.get(file)?.edges];
      if (!current || !edges) continue;
      const fixes = group.flatMap((each) => rebase(each, file, current) ?? (lost.add(each), []));
      const source = ts.createSourceFile(file, current.text, ts.ScriptTarget.Latest, true);
      revise(drafts, file, render(source, fixes, edges));
    }
  }
  return lost.size === 0
    ? { drafts, kept: wanted }
    : replay(
        run,
        wanted.filter((each) => !lost.has(each)),
      );
}

/** Takes fixes out of the drafts. Their files are planned again, for the fallbacks of their sites. */
export function withdraw(run: Run, refusals: Refusals): void {
  const { drafts, kept } = replay(
    run,
    run.applied.filter((each) => !refusals.has(each)),
  );
  const isKept = new Set(kept);
  for (const each of run.applied.filter((applied) => !isKept.has(applied))) {
    const rejection = refusals.get(each);
    // A command or a framework's checker is too dear to be asked about one fallback after another.
    const isFinal =
      typeof rejection === "object" && ["command-rejected", "framework-rejected"].includes(rejection.reason);
    if (rejection) run.refused.set(isFinal ? each.siteKey : each.key, rejection);
    noteWithdrawn(
      run.ledger,
      each.settled,
      typeof rejection === "object" ? rejection : left("compiler-rejected", rejection),
    );
    if (!isFinal) for (const file of each.bases.keys()) run.pending.add(file);
  }
  for (const [file, draft] of drafts) run.drafts.set(file, draft);
  run.applied = kept;
}
