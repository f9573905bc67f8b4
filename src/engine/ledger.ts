// Accounts for every site, under the position that it had before the run.
import { ts } from "ts-morph";
import { type Drafts, onDisk, originalPosition } from "../discover/drafts.js";
import { real, relative } from "../discover/paths.js";
import { firstIndex } from "../model/edit.js";
import type { Evidence } from "../model/evidence.js";
import { left, type Refusal } from "../model/fix.js";
import { type ReasonId, REASONS } from "../model/reasons.js";
import type { Finding, Fixed, Left } from "../model/result.js";
import type { Context, Site } from "../model/transform.js";
import { someOf } from "../model/words.js";
import type { Proposal } from "../plan/proposals.js";
import { collect, isWholeCast } from "../syntax/nodes.js";

interface Entry {
  readonly kind: Site["kind"];
  readonly start: number;
  readonly end: number;
  readonly outcome?: Fixed | Left;
}

/** By file, then by the site's anchor. */
export type Ledger = Map<string, Map<number, Entry>>;

/** A site, by its place in the ledger. */
export interface SiteRef {
  readonly file: string;
  readonly anchor: number;
}

function note(ledger: Ledger, drafts: Drafts, site: Site, outcome: Fixed | Left | undefined): SiteRef {
  const file = site.file.fileName;
  const back = (position: number): number => originalPosition(drafts, file, position);
  const node = site.kind === "any-return" ? site.returnType : site.node;
  const entries = ledger.get(file) ?? new Map<number, Entry>();
  ledger.set(file, entries);
  const known = entries.get(back(site.anchor)) ?? {
    kind: site.kind,
    start: back(node.getStart()),
    end: back(node.end - 1) + 1,
  };
  entries.set(back(site.anchor), { ...known, outcome: outcome ?? known.outcome });
  return { file, anchor: back(site.anchor) };
}

/** Call these before the pass's edits go into the drafts. */
export function noteSite(ledger: Ledger, drafts: Drafts, site: Site): void {
  if (site.kind !== "other") note(ledger, drafts, site, undefined);
}

export function noteLeft(
  ledger: Ledger,
  drafts: Drafts,
  site: Site,
  refusal: Refusal,
  context: Context,
): void {
  const evidence = site.kind === "cast" ? context.evidenceFor(site.node) : undefined;
  const { reason, detail } = evidence ? inLightOf(evidence, refusal) : refusal;
  if (site.kind !== "other")
    note(ledger, drafts, site, {
      status: "left",
      reason,
      ...(detail !== undefined && { detail }),
      ...(evidence && { evidence }),
    });
}

function inLightOf({ held, failed, seen }: Evidence, refusal: Refusal): Refusal {
  if (failed > 0)
    return left("false-at-run-time", `Seen: ${someOf(seen)}.${held === 0 ? " It never held." : ""}`);
  if (held > 0 || refusal.reason === "not-selected" || refusal.reason === "command-rejected") return refusal;
  return left("not-observed", `Without evidence, ${REASONS[refusal.reason].summary}.`);
}

/** Gives the sites that the fix settles. */
export function noteFixed(
  ledger: Ledger,
  drafts: Drafts,
  { site, fix, transform }: Proposal,
  sitesIn: (file: string) => readonly Site[],
  context: Context,
): SiteRef[] {
  const outcome: Fixed = {
    status: "fixed",
    transform,
    grade: fix.grade,
    why: fix.why,
    throws: fix.throws ?? false,
  };
  const noted = site.kind === "other" ? [note(ledger, drafts, site, outcome)] : [];
  for (const { file, start, end } of fix.edits) {
    const sites = sitesIn(file);
    const settled = sites.slice(
      firstIndex(sites, ({ anchor }) => anchor >= start),
      firstIndex(sites, ({ anchor }) => anchor >= end),
    );
    for (const each of settled) {
      const evidence =
        each.kind === "cast" && fix.grade === "checked" ? context.evidenceFor(each.node) : undefined;
      if (each.kind !== "other")
        noted.push(note(ledger, drafts, each, { ...outcome, ...(evidence && { evidence }) }));
    }
  }
  return noted;
}

export function noteWithdrawn(ledger: Ledger, sites: readonly SiteRef[], { reason, detail }: Refusal): void {
  for (const { file, anchor } of sites) {
    const entries = ledger.get(file);
    const entry = entries?.get(anchor);
    if (entry?.kind === "other") entries?.delete(anchor);
    else if (entry)
      entries?.set(anchor, {
        ...entry,
        outcome: { status: "left", reason, ...(detail !== undefined && { detail }) },
      });
  }
}

/** For each cast that a file still has, in order, why it is left. */
export function reasonsIn(file: ts.SourceFile, ledger: Ledger, drafts: Drafts): (ReasonId | undefined)[] {
  const { fileName } = file;
  return collect(file, isWholeCast).map(({ type }) => {
    const { outcome } = ledger.get(fileName)?.get(originalPosition(drafts, fileName, type.getStart())) ?? {};
    return outcome?.status === "left" ? outcome.reason : undefined;
  });
}

const MAX_CODE = 160;

function brief(code: string): string {
  const flat = code.replaceAll(/\s+/g, " ").trim();
  // A cut must not leave half of a surrogate pair.
  const cut = flat.length > MAX_CODE ? `${flat.slice(0, MAX_CODE / 2)} … ${flat.slice(-MAX_CODE / 2)}` : flat;
  return cut.replaceAll(/\p{Surrogate}/gu, "");
}

export function findingsOf(ledger: Ledger, drafts: Drafts, root: string): Finding[] {
  const files = [...drafts].toSorted(([a], [b]) => (a < b ? -1 : 1));
  return files.flatMap(([name, draft]) => {
    const inTemplate = (draft.component?.templateCasts ?? []).map((span): Entry => ({
      ...span,
      kind: "cast",
      outcome: { status: "left", reason: "in-template" },
    }));
    const entries = [...(ledger.get(name)?.values() ?? []), ...inTemplate];
    if (entries.length === 0) return [];
    const { path, before: text } = onDisk(name, draft);
    const file = relative(root, real(path));
    const lines = ts.createSourceMapSource(path, text);
    const sorted = entries.toSorted((a, b) => a.start - b.start || b.end - a.end);
    return sorted.map(({ kind, start, end, outcome }): Finding => {
      const from = lines.getLineAndCharacterOfPosition(start);
      const to = lines.getLineAndCharacterOfPosition(end);
      const around =
        text.slice(end - Math.min(to.character, MAX_CODE), end) +
        (/^.*/.exec(text.slice(end, end + MAX_CODE))?.[0] ?? "");
      return {
        file,
        line: from.line + 1,
        column: from.character + 1,
        endLine: to.line + 1,
        endColumn: to.character + 1,
        kind,
        code: brief(text.slice(start, end)),
        excerpt: brief(around),
        ...(outcome ?? { status: "left", reason: "compiler-rejected" }),
      };
    });
  });
}
