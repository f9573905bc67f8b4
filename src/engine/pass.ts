// One pass over a project: plan, try the candidates, and take those that are accepted into the drafts.
import { ts } from "ts-morph";
import { originalPosition, revise } from "../discover/drafts.js";
import type { Span } from "../model/edit.js";
import { memo } from "../model/memo.js";
import type { Site } from "../model/transform.js";
import type { Policy } from "../plan/admit.js";
import { propose } from "../plan/proposals.js";
import { componentRules, templateSeals } from "../plan/seals.js";
import { findSites } from "../plan/sites.js";
import { edgesOf } from "../render/edges.js";
import { enclosingFunction } from "../syntax/nodes.js";
import { declaredNames, isExported, statementOf, unitOf } from "../syntax/statements.js";
import { isUsedByNameOnly, type Retyped, unitsUsing } from "../types/retyped.js";
import {
  type Batch,
  type Candidate,
  createBatch,
  editedFiles,
  inState,
  retypedBy,
  rewrites,
  sourceFile,
} from "../verify/candidates.js";
import type { Rounds } from "../verify/rounds.js";
import type { Finisher } from "./finish.js";
import type { Applied } from "./history.js";
import { noteFixed, noteLeft, noteSite } from "./ledger.js";
import { planSites } from "./planning.js";
import { keysOf, withoutRepeats } from "./rejections.js";
import { findDirty, isDirty } from "./revisit.js";
import { type Session, textsOf } from "./session.js";
import { settle } from "./settle.js";

export async function runPass(session: Session, finish: Finisher): Promise<void> {
  const { run, project, context, dirty } = session;
  const { drafts, ledger, transforms } = run;
  const policy: Policy = {
    ...run,
    sealOnName: templateSeals(run.workspace, run.root),
    ruleBrokenBy: componentRules(run.workspace),
    mayEdit: (file) => drafts.has(file) && run.homes.get(file) === project,
  };
  const sitesOf = memo((file: ts.SourceFile) => findSites(file, transforms, context.checker));
  const sites = [...new Set([...dirty.scopes].map((node) => node.getSourceFile()))]
    .filter(({ fileName }) => policy.mayEdit(fileName))
    .toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap((file) => sitesOf(file).filter((site) => isDirty(site, dirty)));
  const batch = createBatch(context);
  const rounds: Rounds = {
    batch,
    baseline: session.baseline,
    texts: textsOf(run, drafts),
    passed: new Map(),
    followed: new Set(),
    watched: new Set(),
  };
  await planSites(
    sites,
    (site) => withoutRepeats(propose(site, transforms, policy, context), session),
    rounds,
  );
  const after = await settle(rounds, policy, session, finish);

  const accepted = inState(batch, "accepted");
  for (const site of sites) noteSite(ledger, drafts, site);
  for (const [site, refusal] of batch.refusals) noteLeft(ledger, drafts, site, refusal, context);
  const byAnchor = memo((file: ts.SourceFile) => sitesOf(file).toSorted((a, b) => a.anchor - b.anchor));
  const sitesIn = (name: string): Site[] => byAnchor(sourceFile(batch, name));
  const pass = {};
  const applied = accepted.map((each) => ({
    ...describe(each, batch, session),
    pass,
    settled: noteFixed(ledger, drafts, each, sitesIn, context),
  }));
  run.applied = [...run.applied, ...applied];
  session.dirty = findDirty(batch, after, session);
  for (const [file, rewrite] of rewrites(batch)) revise(drafts, file, rewrite);
  session.context = after;
  // A user that a rejected candidate was tried on may have been left with the errors of that try.
  const unsure = [...rounds.passed].filter(([, text]) => text === undefined).map(([file]) => file);
  session.baseline = Promise.resolve((await rounds.baseline).advance(textsOf(run, drafts), new Set(unsure)));

  const retyped = applied.filter(({ users }) => users.length > 0).flatMap(({ bases }) => [...bases.keys()]);
  for (const file of run.workspace.graph.usersOf(retyped))
    if (drafts.has(file) && run.homes.get(file) !== project) run.pending.add(file);
}

function describe(
  candidate: Candidate,
  batch: Batch,
  { run, project }: Session,
): Omit<Applied, "pass" | "settled"> {
  const { site, fix, reach, retyped } = candidate;
  const file = site.file.fileName;
  const spanBefore = (node: ts.Node): Span => ({
    start: originalPosition(run.drafts, file, node.getStart()),
    end: originalPosition(run.drafts, file, node.end - 1) + 1,
  });
  const bases = [...editedFiles(candidate)].flatMap((name) => {
    const draft = run.drafts.get(name);
    return draft ? [[name, { draft, edges: edgesOf(sourceFile(batch, name), batch.context) }] as const] : [];
  });
  const exported = retypedBy(candidate).filter((each) => each.exported);
  const isNamedOnly = ({ name }: Retyped): boolean =>
    [...editedFiles(candidate)].some((home) => isUsedByNameOnly(name, sourceFile(batch, home)));
  const namedIn = (): string[] =>
    [...unitsUsing(exported, batch.context)].map((node) => node.getSourceFile().fileName);
  return {
    fix,
    project,
    file,
    bases: new Map(bases),
    ...keysOf(candidate, run.drafts),
    statement: spanBefore(statementOf(site.node) ?? site.node),
    unit: spanBefore(unitOf(site.node)),
    isInFunction: reach.marks.every(enclosingFunction),
    retyped: retyped.map(({ name }) => name),
    inferred: reach.surfaces.flatMap(namesOf),
    exposed: reach.surfaces.filter((each) => isExported(each)).flatMap(namesOf),
    users: exported.every(isNamedOnly) ? [...new Set(namedIn())] : "all",
  };
}

function namesOf(declaration: ts.Node): string[] {
  const names = ts.isConstructorDeclaration(declaration) ? [] : declaredNames(declaration);
  return names.length > 0 ? names.map(({ text }) => text) : ["default"];
}
