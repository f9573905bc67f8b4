// Works out which sites a pass may have opened up, so that the next pass looks at those alone.
import { ts } from "ts-morph";
import { type Drafts, originalPosition } from "../discover/drafts.js";
import { destination } from "../model/edit.js";
import { append, groupBy } from "../model/memo.js";
import type { Context, Site, Transform } from "../model/transform.js";
import type { Proposal, Proposals, Rejection } from "../plan/proposals.js";
import { isAnyReturn } from "../syntax/annotations.js";
import { accessOn, keyOf, lastName } from "../syntax/evaluation.js";
import { collect, hasBody, holder, mentions, nodeAt, uncast } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { isUntyped } from "../types/landings.js";
import { unitsUsing } from "../types/retyped.js";
import { declarationOf } from "../types/symbols.js";
import {
  type Batch,
  type Candidate,
  inState,
  retypedBy,
  rewrites as rewritesOf,
} from "../verify/candidates.js";
import { findSpoilers } from "../verify/spoilers.js";

export interface Dirty {
  /** The units and whole files whose sites are planned again. */
  readonly scopes: ReadonlySet<ts.Node>;
  /** The statements and units in which a type may have changed. Elsewhere a rejected fix would fail again. */
  readonly touched: ReadonlySet<ts.Node>;
  /** The keys of the fixes that fell with those changes in place already. */
  readonly tried: ReadonlySet<string>;
}

export function allOf(files: Iterable<ts.SourceFile>): Dirty {
  const scopes = new Set(files);
  return { scopes, touched: scopes, tried: new Set() };
}

/** `context` is that of the new program. Call it before the pass's edits go into the drafts. */
export function findDirty(batch: Batch, context: Context, session: Remembering): Dirty {
  const [accepted, rewrites] = [inState(batch, "accepted"), rewritesOf(batch)];
  const retyped = unitsUsing(accepted.flatMap(retypedBy), context);
  const [scopes, touched] = [new Set(retyped), new Set(retyped)];
  const touch = (file: ts.SourceFile, position: number): void => {
    const node = nodeAt(file, position);
    scopes.add(unitOf(node));
    // A field's new type opens up the members that read it.
    const field = ts.findAncestor(node, (at) => ts.isPropertyDeclaration(at) || ts.isFunctionLike(at));
    if (field && ts.isPropertyDeclaration(field) && ts.isTypeNode(node))
      for (const member of field.parent.members) scopes.add(unitOf(member));
    touched.add(statementAround(node));
  };
  for (const [name, { placed }] of rewrites) {
    const file = context.program.getSourceFile(name);
    if (!file) continue;
    // Any site in the file may find a use for a new guard.
    if (placed.some(({ edit }) => /^\s*(export )?function /.test(edit.text))) scopes.add(file);
    for (const { to } of placed)
      for (const position of [to.start, Math.max(0, to.start - 1)]) touch(file, position);
  }
  const retried = [...findInnocent(batch, session), ...batch.displaced].map(({ site }) => site.node);
  const removed = accepted.flatMap(({ reach }) => reach.casts);
  for (const [fileName, casts] of groupBy(removed, (cast) => cast.getSourceFile().fileName)) {
    const file = context.program.getSourceFile(fileName);
    for (const name of new Set(casts.flatMap((cast) => namesHiddenBy(cast, batch.context))))
      for (const mention of file ? mentions(file, name) : []) scopes.add(unitOf(mention));
  }
  const freed = removed.flatMap((cast) => [
    ...calleeGiven(cast, batch.context),
    ...session.run.transforms.flatMap((each) => each.heldBackBy?.(cast, batch.context) ?? []),
  ]);
  for (const mark of [...accepted.flatMap(({ reach }) => reach.marks), ...retried, ...freed]) {
    const { fileName } = mark.getSourceFile();
    const file = context.program.getSourceFile(fileName);
    const position =
      destination(rewrites.get(fileName)?.placed ?? [], mark.end - 1) ??
      destination(rewrites.get(fileName)?.placed ?? [], unitOf(mark).end - 1);
    if (file && position !== undefined) touch(file, position);
  }
  const tried = triedAsTheyStand(batch, accepted).map((each) => keysOf(each, session.run.drafts).key);
  return { scopes, touched, tried: new Set(tried) };
}

/** A cast to an unrelated type hides a use of its operand and of the member behind it, and speaks against that type. */
function namesHiddenBy(cast: ts.AssertionExpression, { checker }: Context): string[] {
  const operand = uncast(cast);
  const [source, claimed] = [checker.getTypeAtLocation(operand), checker.getTypeFromTypeNode(cast.type)];
  if (!isUntyped(claimed) && !isUntyped(source) && checker.isTypeAssignableTo(claimed, source)) return [];
  const access = accessOn(cast);
  const types = collect(cast.type, ts.isIdentifier).map(({ text }) => text);
  const home = ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  const isLocal = home !== undefined && unitOf(home) === unitOf(cast);
  return [isLocal ? undefined : lastName(operand), access && keyOf(access), ...types].filter(
    (name) => name !== undefined,
  );
}

/** A function is judged by what its callers pass, and behind `as any` that could have been anything. */
function calleeGiven(cast: ts.AssertionExpression, { checker }: Context): ts.Node[] {
  const call = holder(cast);
  const callee = ts.isCallOrNewExpression(call) ? checker.getResolvedSignature(call)?.declaration : undefined;
  if (!callee || !hasBody(callee)) return [];
  // Any other cast may have failed the constraint of a new type parameter.
  return /\b(any|never)\b/.test(cast.type.getText()) || (callee.type && isAnyReturn(callee.type))
    ? [callee]
    : [];
}

function statementAround(node: ts.Node): ts.Node {
  return ts.findAncestor(node, (at) => ts.isStatement(at) || ts.isClassElement(at)) ?? node;
}

/** The rejected candidates that had around them, when they fell, just the fixes that were accepted in the end. */
function triedAsTheyStand({ rejected, context }: Batch, accepted: readonly Candidate[]): Candidate[] {
  const marksOf = ({ site, reach }: Candidate): ts.Node[] => [site.node, ...reach.marks];
  const changers = new Map<ts.Node, Candidate[]>();
  for (const each of [...accepted, ...rejected]) {
    const nodes = [...marksOf(each).map(statementAround), ...unitsUsing(retypedBy(each), context)];
    for (const node of new Set(nodes)) append(changers, node, each);
  }
  const stays = new Set(accepted);
  return rejected.filter((each) => {
    const differs = (other: Candidate): boolean =>
      other.site !== each.site && each.fellAmong?.has(other) !== stays.has(other);
    return !marksOf(each).some((mark) => ts.findAncestor(mark, (at) => !!changers.get(at)?.some(differs)));
  });
}

export function isDirty({ file, node }: Site, { scopes }: Dirty): boolean {
  return scopes.has(file) || scopes.has(unitOf(node));
}

export interface Memory {
  /** Why each fix fell, by its key. */
  readonly rejections: Map<string, Rejection>;
  /** How often each site was given another try. */
  readonly retries: Map<string, number>;
}

interface Remembering {
  readonly memory: Memory;
  readonly dirty: Dirty;
  readonly run: {
    readonly drafts: Drafts;
    readonly refused: ReadonlyMap<string, Rejection>;
    readonly transforms: readonly Transform[];
  };
}

export function keysOf({ site, fix }: Proposal, drafts: Drafts): { siteKey: string; key: string } {
  const file = site.file.fileName;
  const siteKey = `${file} ${originalPosition(drafts, file, site.anchor)}`;
  return { siteKey, key: `${siteKey} ${JSON.stringify(fix.edits.map(({ text }) => text))}` };
}

/** Bounds fixes that cast doubt on each other. */
const MAX_RETRIES = 3;

/**
 * The candidates that fell beside another whose new type they could see, and which fell too, or for an error that
 * stayed when they were gone. The error may have been another's, so they get a try without that one.
 */
function findInnocent(
  { rejected, blamed, stubborn, context }: Batch,
  { memory, run }: Remembering,
): Candidate[] {
  const among = findSpoilers(rejected, context);
  const spoilersOf = (each: Candidate): Candidate[] =>
    among(each).filter((other) => each.fellAmong?.has(other));
  const inVain = new Set([...stubborn].flatMap((id) => blamed.get(id)?.slice(0, -1) ?? []));
  const doubtful = new Set(rejected.filter((each) => inVain.has(each) || spoilersOf(each).length > 0));
  return [...doubtful].filter((each) => {
    const { siteKey, key } = keysOf(each, run.drafts);
    const count = memory.retries.get(siteKey) ?? 0;
    // Beside the very same others, it would fall as it has just done.
    const isRepeat = count > 0 && !inVain.has(each) && spoilersOf(each).every((other) => doubtful.has(other));
    if (count >= MAX_RETRIES || isRepeat) return false;
    memory.retries.set(siteKey, count + 1);
    memory.rejections.delete(key);
    return true;
  });
}

/** Passes the proposals on, except those that were refused for good, or rejected in the same surroundings. */
export function* withoutRepeats(proposals: Proposals, { memory, dirty, run }: Remembering): Proposals {
  let step = proposals.next("");
  while (!step.done) {
    const { site, fix, reach } = step.value;
    const { siteKey, key } = keysOf(step.value, run.drafts);
    const last = memory.rejections.get(key);
    // An export is compared with what it was before the whole pass, so its change may have been another's work.
    const isDoubtful = typeof last === "object" && last.reason === "changes-export";
    const isTouched =
      (isDoubtful || !dirty.tried.has(key)) &&
      [site.node, ...reach.marks].some((mark) => ts.findAncestor(mark, (at) => dirty.touched.has(at)));
    const earlier = site.kind === "cast" && !fix.changes && !isTouched ? last : undefined;
    const rejection: Rejection =
      run.refused.get(siteKey) ?? run.refused.get(key) ?? earlier ?? (yield step.value);
    memory.rejections.set(key, rejection);
    step = proposals.next(rejection);
  }
  return step.value;
}
