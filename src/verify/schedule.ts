// Picks the attempts that can be tried together.
import { ts } from "ts-morph";
import type { Span } from "../model/edit.js";
import { GRADES } from "../model/fix.js";
import { append } from "../model/memo.js";
import { lastName } from "../syntax/evaluation.js";
import { mentionsName, unitOf } from "../syntax/statements.js";
import { type Attempt, inState, sourceFile, type Trial } from "./trial.js";

/** Claims on each file: cell `2p` is the gap before character `p`, and cell `2p + 1` is that character. */
type Claims = Map<string, Uint8Array>;

function spansOf({ fix, site }: Attempt): (Span & { file: string })[] {
  return [
    ...fix.edits,
    ...(fix.reserves ?? []).map((span) => ({ ...span, file: fix.edits[0]?.file ?? site.file.fileName })),
  ];
}

const INSERTED = 1;
const REPLACED = 2;

function collides(claims: Claims, attempt: Attempt): boolean {
  return spansOf(attempt).some(({ file, start, end }) => {
    const cells = claims.get(file);
    return start === end
      ? cells?.[2 * start] === REPLACED
      : cells?.subarray(2 * start + 1, 2 * end).some(Boolean);
  });
}

function claim(claims: Claims, attempt: Attempt, trial: Trial): void {
  for (const { file, start, end } of spansOf(attempt)) {
    const cells = claims.get(file) ?? new Uint8Array(2 * sourceFile(trial, file).text.length + 1);
    claims.set(file, cells);
    if (start === end) cells[2 * start] ||= INSERTED;
    else cells.fill(REPLACED, 2 * start + 1, 2 * end);
  }
}

/** Whether `milder` may narrow the operand of `attempt`, and so make its guard needless. */
function mayRelieve(milder: Attempt, attempt: Attempt): boolean {
  if (GRADES.indexOf(milder.fix.grade) >= GRADES.indexOf(attempt.fix.grade)) return false;
  if (milder.fix.changes) return true;
  const { site } = attempt;
  const name = site.kind === "cast" ? lastName(site.operand) : undefined;
  return milder.reach.marks.some(
    (mark) => mark.pos < site.node.end && name !== undefined && mentionsName(mark, name),
  );
}

/** A guard waits for the milder fixes around it, and if one of those is accepted, for the next pass. */
function withoutPremature(waiting: readonly Attempt[], trial: Trial): Attempt[] {
  const guards = waiting.filter(({ fix }) => fix.grade !== "types-only");
  const files = new Set(guards.map(({ site }) => site.file));
  const byUnit = new Map<ts.Node, Attempt[]>();
  for (const attempt of trial.attempts.values()) {
    const nodes = [attempt.site.node, ...(attempt.fix.changes ? attempt.reach.echoes : [])];
    const near = attempt.fix.throws ? [] : nodes.filter((node) => files.has(node.getSourceFile()));
    for (const unit of new Set(near.map(unitOf))) append(byUnit, unit, attempt);
  }
  const held = new Set<Attempt>();
  for (const attempt of guards) {
    const milder = (byUnit.get(unitOf(attempt.site.node)) ?? []).filter((each) => mayRelieve(each, attempt));
    if (milder.length > 0) held.add(attempt);
    if (milder.some(({ state }) => state === "accepted")) trial.attempts.delete(attempt.site);
  }
  return waiting.filter((attempt) => !held.has(attempt));
}

const isWide = ({ fix }: Attempt): boolean => fix.changes !== undefined;

/**
 * Moves waiting attempts to `trying`. One that overlaps an accepted fix is dropped, and its site is planned
 * afresh in the next pass. Fixes that change a signature cause errors far from their edits, so they are
 * tried apart from the others, which would be blamed for those.
 */
export function admit(trial: Trial): void {
  const waiting = inState(trial, "waiting");
  if (waiting.length === 0) return;
  const contested = new Set(waiting.flatMap(spansOf).map(({ file }) => file));
  const claims: Claims = new Map();
  const note = (attempts: readonly Attempt[]): void => {
    for (const attempt of attempts)
      if (spansOf(attempt).some(({ file }) => contested.has(file))) claim(claims, attempt, trial);
  };
  note(inState(trial, "accepted"));
  const alive = waiting.filter(
    (attempt) => !collides(claims, attempt) || !trial.attempts.delete(attempt.site),
  );

  const trying = inState(trial, "trying");
  note(trying);
  // An earlier site keeps its claim while it waits, so that a later one cannot get in ahead of it.
  const free = withoutPremature(alive, trial).filter((attempt) => {
    const isFree = !collides(claims, attempt);
    if (isFree) claim(claims, attempt, trial);
    return isFree;
  });
  const wide = (trying.length > 0 ? trying : free).some(isWide);
  for (const attempt of free) {
    const hasRival = [...attempt.rivals].some(
      (rival) => rival.state === "trying" && trial.attempts.get(rival.site) === rival,
    );
    if (isWide(attempt) === wide && !hasRival) attempt.state = "trying";
  }
}
