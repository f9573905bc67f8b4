// Picks the candidates that can be tried together.
import { ts } from "ts-morph";
import type { FileSpan } from "../model/edit.js";
import { GRADES } from "../model/fix.js";
import { append } from "../model/memo.js";
import { lastName } from "../syntax/evaluation.js";
import { encloses } from "../syntax/nodes.js";
import { mentionsName, unitOf } from "../syntax/statements.js";
import { type Candidate, inState, sourceFile, type Batch } from "./candidates.js";

/** Claims on each file: cell `2p` is the gap before character `p`, and cell `2p + 1` is that character. */
type Claims = Map<string, Uint8Array>;

function spansOf({ fix, site }: Candidate): FileSpan[] {
  return [
    ...fix.edits,
    ...(fix.reserves ?? []).map((span) => ({ ...span, file: fix.edits[0]?.file ?? site.file.fileName })),
  ];
}

const INSERTED = 1;
const REPLACED = 2;

function collides(claims: Claims, candidate: Candidate): boolean {
  return spansOf(candidate).some(({ file, start, end }) => {
    const cells = claims.get(file);
    return start === end
      ? cells?.[2 * start] === REPLACED
      : cells?.subarray(2 * start + 1, 2 * end).some(Boolean);
  });
}

function claim(claims: Claims, candidate: Candidate, batch: Batch): void {
  for (const { file, start, end } of spansOf(candidate)) {
    const cells = claims.get(file) ?? new Uint8Array(2 * sourceFile(batch, file).text.length + 1);
    claims.set(file, cells);
    if (start === end) cells[2 * start] ||= INSERTED;
    else cells.fill(REPLACED, 2 * start + 1, 2 * end);
  }
}

/** Whether `milder` may narrow the operand of `candidate`, and so make its guard needless. */
function mayRelieve(milder: Candidate, candidate: Candidate): boolean {
  const { site } = candidate;
  // The compiler may infer a predicate from an `in` in a callback.
  if (milder.site.kind === "own-check" && site.kind === "cast" && encloses(site.operand, milder.site.node))
    return true;
  if (GRADES.indexOf(milder.fix.grade) >= GRADES.indexOf(candidate.fix.grade)) return false;
  if (milder.fix.changes) return true;
  const name = site.kind === "cast" ? lastName(site.operand) : undefined;
  return milder.reach.marks.some(
    (mark) => mark.pos < site.node.end && name !== undefined && mentionsName(mark, name),
  );
}

/** A guard waits for the milder fixes around it, and if one of those is accepted, for the next pass. */
function withoutPremature(waiting: readonly Candidate[], batch: Batch): Candidate[] {
  const guards = waiting.filter(({ fix }) => fix.grade !== "types-only");
  const files = new Set(guards.map(({ site }) => site.file));
  const byUnit = new Map<ts.Node, Candidate[]>();
  for (const candidate of batch.candidates.values()) {
    const nodes = [candidate.site.node, ...(candidate.fix.changes ? candidate.reach.echoes : [])];
    const near = candidate.fix.throws ? [] : nodes.filter((node) => files.has(node.getSourceFile()));
    for (const unit of new Set(near.map(unitOf))) append(byUnit, unit, candidate);
  }
  const held = new Set<Candidate>();
  for (const candidate of guards) {
    const milder = (byUnit.get(unitOf(candidate.site.node)) ?? []).filter((each) =>
      mayRelieve(each, candidate),
    );
    if (milder.length > 0) held.add(candidate);
    if (milder.some(({ state }) => state === "accepted") && batch.candidates.delete(candidate.site))
      batch.displaced.push(candidate);
  }
  return waiting.filter((candidate) => !held.has(candidate));
}

export const isWide = ({ fix }: Candidate): boolean => fix.changes !== undefined;

function cannotBeBettered(candidate: Candidate): boolean {
  return candidate.fix.grade === "types-only" && (candidate.site.kind !== "cast" || !isWide(candidate));
}

/**
 * Moves waiting candidates to `trying`. One that overlaps an accepted fix is dropped, and its site is planned
 * afresh in the next pass. Fixes that change a signature cause errors far from their edits, so they are
 * tried apart from the others, which would be blamed for those.
 *
 * While the pass `isPlanning`, a site yet to come may change a signature and so spare a cast its guard. Only the
 * fixes that such a change cannot better are let in.
 */
export function admit(batch: Batch, isPlanning = false): void {
  const waiting = inState(batch, "waiting");
  if (waiting.length === 0) return;
  const contested = new Set(waiting.flatMap(spansOf).map(({ file }) => file));
  const claims: Claims = new Map();
  const note = (candidates: readonly Candidate[]): void => {
    for (const candidate of candidates)
      if (spansOf(candidate).some(({ file }) => contested.has(file))) claim(claims, candidate, batch);
  };
  note(inState(batch, "accepted"));
  const alive: Candidate[] = [];
  for (const candidate of waiting) {
    const isDisplaced = collides(claims, candidate) && batch.candidates.delete(candidate.site);
    (isDisplaced ? batch.displaced : alive).push(candidate);
  }

  const trying = inState(batch, "trying");
  note(trying);
  // An earlier site keeps its claim while it waits, so that a later one cannot get in ahead of it.
  const free = withoutPremature(alive, batch).filter((candidate) => {
    const isFree = !collides(claims, candidate);
    if (isFree) claim(claims, candidate, batch);
    return isFree && (!isPlanning || cannotBeBettered(candidate));
  });
  const wide = (trying.length > 0 ? trying : free).some(isWide);
  for (const candidate of free) {
    const hasRival = [...candidate.rivals].some(
      (rival) => rival.state === "trying" && batch.candidates.get(rival.site) === rival,
    );
    if (isWide(candidate) === wide && !hasRival) candidate.state = "trying";
  }
}
