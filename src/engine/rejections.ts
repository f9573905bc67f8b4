// Remembers which fixes fell, and decides which of them get another try.
import { ts } from "ts-morph";
import { type Drafts, originalPosition } from "../discover/drafts.js";
import { append, memo } from "../model/memo.js";
import type { Transform } from "../model/transform.js";
import type { Proposal, Proposals, Rejection } from "../plan/proposals.js";
import { unitsUsing } from "../types/retyped.js";
import { type Batch, type Candidate, retypedBy } from "../verify/candidates.js";
import { findFarSpoilers, findSpoilers } from "../verify/spoilers.js";

/** What the last pass changed around the fixes that fell. */
export interface Surroundings {
  /** The statements and units in which a type may have changed. Elsewhere a rejected fix would fail again. */
  readonly touched: ReadonlySet<ts.Node>;
  /** The keys of the fixes that fell with those changes in place already. */
  readonly tried: ReadonlySet<string>;
}

export interface Memory {
  /** Why each fix fell, by its key. */
  readonly rejections: Map<string, Rejection>;
  /** How often each site was given another try. */
  readonly retries: Map<string, number>;
}

export interface Remembering {
  readonly memory: Memory;
  readonly dirty: Surroundings;
  readonly run: {
    readonly drafts: Drafts;
    readonly refused: ReadonlyMap<string, Rejection>;
    readonly transforms: readonly Transform[];
  };
}

export function keysOf({ site, fix }: Proposal, drafts: Drafts): { siteKey: string; key: string } {
  const file = site.file.fileName;
  const siteKey = `${file} ${originalPosition(drafts, file, site.anchor)}`;
  const texts = [...fix.edits, ...(fix.functions ?? [])].map(({ text }) => text);
  return { siteKey, key: `${siteKey} ${JSON.stringify(texts)}` };
}

/** Bounds fixes that cast doubt on each other. */
const MAX_RETRIES = 3;

/**
 * The candidates that fell beside another whose new type they could see, and which fell too, or for an error that
 * stayed when they were gone. The error may have been another's, so they get a try without that one.
 */
export function findInnocent(
  { rejected, blamed, stubborn, context }: Batch,
  { memory, run }: Remembering,
): Candidate[] {
  const among = findSpoilers(rejected, context);
  const afar = findFarSpoilers(rejected, context);
  const spoilersOf = memo((each: Candidate) =>
    [...among(each), ...afar(each)].filter((other) => each.fellAmong?.has(other)),
  );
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
    if (step.value === "pause") {
      step = proposals.next(yield step.value);
      continue;
    }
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

/** The rejected candidates that had around them, when they fell, just the fixes that were accepted in the end. */
export function triedAsTheyStand({ rejected, context }: Batch, accepted: readonly Candidate[]): Candidate[] {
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

export function statementAround(node: ts.Node): ts.Node {
  return ts.findAncestor(node, (at) => ts.isStatement(at) || ts.isClassElement(at)) ?? node;
}
