// Works out which sites a pass may have opened up, so that the next pass looks at those alone.
import { ts } from "ts-morph";
import { type Drafts, originalPosition } from "../discover/drafts.js";
import { destination, type Rewrite } from "../model/edit.js";
import type { Context, Site } from "../model/transform.js";
import type { Proposals, Rejection } from "../plan/proposals.js";
import { nodeAt } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { unitsUsing } from "../types/retyped.js";
import { type Attempt, retypedBy } from "../verify/trial.js";

export interface Dirty {
  /** The units and whole files whose sites are planned again. */
  readonly scopes: ReadonlySet<ts.Node>;
  /** The statements and units in which a type may have changed. Elsewhere a rejected fix would fail again. */
  readonly touched: ReadonlySet<ts.Node>;
}

export function allOf(files: Iterable<ts.SourceFile>): Dirty {
  const scopes = new Set(files);
  return { scopes, touched: scopes };
}

/** `context` is that of the new program. */
export function findDirty(
  rewrites: ReadonlyMap<string, Rewrite>,
  accepted: readonly Attempt[],
  context: Context,
): Dirty {
  const retyped = unitsUsing(accepted.flatMap(retypedBy), context);
  const [scopes, touched] = [new Set(retyped), new Set(retyped)];
  const touch = (file: ts.SourceFile, position: number): void => {
    const node = nodeAt(file, position);
    scopes.add(unitOf(node));
    touched.add(ts.findAncestor(node, (at) => ts.isStatement(at) || ts.isClassElement(at)) ?? node);
  };
  for (const [name, { placed }] of rewrites) {
    const file = context.program.getSourceFile(name);
    if (!file) continue;
    // Any site in the file may find a use for a new guard.
    if (placed.some(({ edit }) => /^\s*(export )?function /.test(edit.text))) scopes.add(file);
    for (const { to } of placed)
      for (const position of [to.start, Math.max(0, to.start - 1)]) touch(file, position);
  }
  for (const mark of accepted.flatMap(({ reach }) => reach.marks)) {
    const { fileName } = mark.getSourceFile();
    const file = context.program.getSourceFile(fileName);
    const position = destination(rewrites.get(fileName)?.placed ?? [], mark.end - 1);
    if (file && position !== undefined) touch(file, position);
  }
  return { scopes, touched };
}

export function isDirty({ file, node }: Site, { scopes }: Dirty): boolean {
  return scopes.has(file) || scopes.has(unitOf(node));
}

/** Why each fix fell, by its site and its text. */
export type Verdicts = Map<string, Rejection>;

/** Passes the proposals on, except those that were rejected before and whose surroundings are the same. */
export function* withoutRetrials(
  proposals: Proposals,
  verdicts: Verdicts,
  { touched }: Dirty,
  drafts: Drafts,
): Proposals {
  let step = proposals.next("");
  while (!step.done) {
    const { site, fix, reach } = step.value;
    const file = site.file.fileName;
    const key = JSON.stringify([
      file,
      originalPosition(drafts, file, site.anchor),
      fix.edits.map(({ text }) => text),
    ]);
    const isTouched = [site.node, ...reach.marks].some((mark) =>
      ts.findAncestor(mark, (at) => touched.has(at)),
    );
    const known = site.kind === "cast" && !fix.changes && !isTouched ? verdicts.get(key) : undefined;
    const rejection: Rejection = known ?? (yield step.value);
    verdicts.set(key, rejection);
    step = proposals.next(rejection);
  }
  return step.value;
}
