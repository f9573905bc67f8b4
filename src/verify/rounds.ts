// Applies candidates in memory, many at a time, until the fast compiler accepts all that remain.
import type { ts } from "ts-morph";
import { markupIn } from "../discover/components/script.js";
import type { Texts } from "../discover/texts.js";
import { origin } from "../model/edit.js";
import { append } from "../model/memo.js";
import { nodeAt } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { dependentsOf } from "../types/modules.js";
import { unitsUsing } from "../types/retyped.js";
import type { Backtrack, Baseline } from "./baseline.js";
import { createBlamer } from "./blame.js";
import {
  type Batch,
  type Candidate,
  inState,
  reject,
  retypedBy,
  rewrites,
  sourceFile,
} from "./candidates.js";
import { type Hollow, hollowOut } from "./hollow.js";
import { admit, isWide } from "./schedule.js";
import { findSpoilers } from "./spoilers.js";
import type { Diagnostic } from "./verifier.js";

export interface Rounds {
  readonly batch: Batch;
  /** The texts on which the candidates were planned, and their errors. */
  readonly texts: Texts;
  readonly baseline: Promise<Baseline>;
  /** The text in which each file was last free of new errors. */
  readonly passed: Map<string, string | undefined>;
  /** The candidates whose changed exports have been checked in their users. */
  readonly followed: Set<Candidate>;
  /** The units with an error that came from afar. They are never left out of a round again. */
  readonly watched: Set<ts.Node>;
}

const UNEDITED = "";

export function textsWith({ batch, texts }: Pick<Rounds, "batch" | "texts">): Texts {
  return new Map([...texts, ...[...rewrites(batch)].map(([file, { text }]) => [file, text] as const)]);
}

/** Work for the planner while the compiler checks. It may add candidates, and must leave those that are there. */
export type Meanwhile = (isAnswered: () => boolean) => Promise<void>;

function filesOnTrial(batch: Batch): string[] {
  return [...new Set(inState(batch, "trying").flatMap((each) => each.files))];
}

/** Tries the candidates so far, while the next are planned. */
export async function runEarlyRound(rounds: Rounds, plan: Meanwhile): Promise<void> {
  const { batch } = rounds;
  admit(batch, true);
  await runRound(rounds, filesOnTrial(batch), plan);
}

/** Fixes that change a signature are tried apart, so the last of them would keep all others from an early round. */
export async function runWideRounds(rounds: Rounds): Promise<void> {
  const { batch } = rounds;
  for (admit(batch, true); inState(batch, "trying").some(isWide); admit(batch, true))
    await runRound(rounds, filesOnTrial(batch), () => Promise.resolve());
}

/** Tries the waiting candidates, until each is accepted or its site has no other. */
export async function runRounds(rounds: Rounds, meanwhile: Meanwhile): Promise<void> {
  for (;;) {
    admit(rounds.batch);
    const files = filesOnTrial(rounds.batch);
    if (files.length === 0) return;
    await runRound(rounds, files, meanwhile);
  }
}

/** Checks the true text of the accepted candidates, and the users of their types. Returns whether all of them stand. */
export function confirm(rounds: Rounds, meanwhile: Meanwhile): Promise<boolean> {
  return runRound(rounds, [...new Set(uncheckedFiles(rounds))], meanwhile);
}

/** What no round has seen as it now stands. A file that fails stays among them until it passes. */
function uncheckedFiles({ batch, passed, followed }: Rounds): string[] {
  const fresh = inState(batch, "accepted").filter(
    (each) => !followed.has(each) && each.retyped.some(({ exported }) => exported),
  );
  for (const each of fresh) followed.add(each);
  const users = [...unitsUsing(fresh.flatMap(retypedBy), batch.context)];
  const current = rewrites(batch);
  // A file that is back to its own text can fail only by another's change of a type.
  const retyping = [...followed].filter((each) => batch.candidates.get(each.site) === each);
  const homes = retyping.flatMap(retypedBy).map(({ file }) => sourceFile(batch, file));
  const exposed = new Set([...dependentsOf(homes, batch.context)].map(({ fileName }) => fileName));
  const stale = [...current.keys(), ...passed.keys()].filter(
    (file) =>
      passed.get(file) !== (current.get(file)?.text ?? UNEDITED) && (current.has(file) || exposed.has(file)),
  );
  return [...stale, ...users.map((node) => node.getSourceFile().fileName)];
}

function hollowsFor(
  trying: readonly Candidate[],
  files: readonly string[],
  { batch, watched }: Rounds,
): Map<string, Hollow> {
  const reached = trying.flatMap(({ site, reach }) => [site.node, ...reach.marks, ...reach.echoes]);
  const kept = new Set([...watched, ...reached.map(unitOf)]);
  const current = rewrites(batch);
  const hollows = new Map<string, Hollow>();
  for (const file of trying.length > 0 ? files : []) {
    const source = batch.context.program.getSourceFile(file);
    // Each new text of a component must be translated, which costs more than its bodies do.
    const isWorthIt = source && !source.isDeclarationFile && markupIn(source.text).length === 0;
    const hollow = isWorthIt && hollowOut(source, kept, batch.context.checker, current.get(file));
    if (hollow) hollows.set(file, hollow);
  }
  return hollows;
}

/** Checks these files and acts on the errors. Returns whether there were none. */
async function runRound(rounds: Rounds, files: readonly string[], meanwhile: Meanwhile): Promise<boolean> {
  const { batch, passed } = rounds;
  if (files.length === 0) return (await meanwhile(() => true), true);
  const current = rewrites(batch);
  batch.applied = new Set(inState(batch, "trying", "accepted"));
  const trying = inState(batch, "trying");
  const backtrack: Backtrack = (file, position) => origin(current.get(file)?.placed ?? [], position).position;
  const hollows = hollowsFor(trying, files, rounds);
  const texts = new Map([
    ...textsWith(rounds),
    ...[...hollows].map(([file, { text }]) => [file, text] as const),
  ]);
  const isIgnored = (error: Diagnostic): boolean => hollows.get(error.file)?.explains(error) ?? false;
  let isAnswered = false;
  const answer = rounds.baseline
    .then((baseline) => baseline.newErrors(texts, files, { backtrack, isIgnored }))
    .finally(() => (isAnswered = true));
  const [errors] = await Promise.all([answer, meanwhile(() => isAnswered)]);
  const blameFor = createBlamer(batch, current);
  // An error that no candidate can have caused comes from an earlier pass, and is for the last checks to trace.
  const blames = errors
    .map((error) => ({ error, ...blameFor(error) }))
    .filter(({ suspects }) => suspects.length > 0);
  const failing = new Set(blames.map(({ error }) => error.file));
  for (const file of files)
    if (failing.has(file)) passed.set(file, undefined);
    else if (!hollows.has(file)) passed.set(file, current.get(file)?.text ?? UNEDITED);
  for (const { error, suspects } of blames) {
    const source = batch.context.program.getSourceFile(error.file);
    const unit = source && unitOf(nodeAt(source, backtrack(error.file, error.start)));
    if (unit && suspects.some(({ site }) => unitOf(site.node) !== unit)) rounds.watched.add(unit);
  }

  const guilty = new Map<Candidate, string>();
  for (const { error, suspects, isJoint } of blames)
    for (const suspect of suspects.length === 1 || isJoint ? suspects : [])
      if (!guilty.has(suspect)) guilty.set(suspect, `TS${error.code}: ${error.message}`);
  const doubted = new Set(
    [...new Set(blames.flatMap(({ suspects, bystanders }) => [suspects, bystanders]))].flat(),
  );
  for (const candidate of trying) if (!doubted.has(candidate)) candidate.state = "accepted";
  const parted = new Set<Candidate>();
  for (const { error, suspects } of blames) {
    // With a guilty one among them, the others may be innocent. The next round tells.
    if (suspects.some((suspect) => guilty.has(suspect) || parted.has(suspect))) continue;
    separate(suspects, error.file);
    for (const suspect of suspects) parted.add(suspect);
  }
  const spoilersOf = findSpoilers(
    guilty.size > 0 ? trying.filter((each) => doubted.has(each)) : [],
    batch.context,
  );
  const excused = [...guilty.keys()].filter((each) =>
    spoilersOf(each).some((other) => !each.rivals.has(other)),
  );
  for (const candidate of excused) {
    excuse(candidate, spoilersOf(candidate));
    guilty.delete(candidate);
  }
  for (const {
    id,
    suspects: [only, other],
    isJoint,
  } of blames)
    if (only && !other && !isJoint && guilty.has(only)) append(batch.blamed, id, only);
  const near = new Set(
    blames.flatMap(({ suspects, bystanders, isJoint }) => (isJoint ? suspects : bystanders)),
  );
  for (const [candidate, message] of guilty) {
    if (!near.has(candidate))
      candidate.fellAfar = blames.flatMap(({ error, suspects }) =>
        suspects.includes(candidate) ? error.file : [],
      );
    reject(batch, candidate, message);
  }
  return blames.length === 0;
}

/** Its error may be the work of these others. It gets a round without them. */
function excuse(candidate: Candidate, spoilers: readonly Candidate[]): void {
  candidate.state = "waiting";
  for (const spoiler of spoilers) {
    candidate.rivals.add(spoiler);
    spoiler.rivals.add(candidate);
  }
}

/** Splits the suspects of one error in two, to be tried one after the other. */
function separate(suspects: readonly Candidate[], file: string): void {
  const half = Math.ceil(suspects.length / 2);
  const [first, second] = [suspects.slice(0, half), suspects.slice(half)];
  for (const candidate of suspects) {
    if (!candidate.files.includes(file))
      candidate.files = candidate.state === "accepted" ? [file] : [...candidate.files, file];
    candidate.state = "waiting";
  }
  for (const candidate of first) candidate.state = "trying";
  for (const candidate of second) for (const rival of first) candidate.rivals.add(rival);
}
