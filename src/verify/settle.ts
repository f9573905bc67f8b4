// Applies fixes in memory, many at a time, until the compiler accepts all that remain.
import { type Drafts, originalPosition, overlayOf } from "../discover/drafts.js";
import { isAssumed } from "../discover/tsconfig.js";
import { origin } from "../model/edit.js";
import { left } from "../model/fix.js";
import type { Rejection } from "../plan/proposals.js";
import { dependentsOf } from "../types/modules.js";
import { unitsUsing } from "../types/retyped.js";
import { createBlamer } from "./blame.js";
import type { Judge, NewError } from "./judge.js";
import { admit } from "./schedule.js";
import {
  type Attempt,
  editedFiles,
  inState,
  reject,
  retypedBy,
  rewrites,
  sourceFile,
  type Trial,
} from "./trial.js";

export interface Hearing {
  readonly trial: Trial;
  readonly drafts: Drafts;
  readonly judge: Judge;
  /** Check everything that depends on an edited file, whether or not a fix says that it changes a signature. */
  readonly isThorough: boolean;
  /** The text in which this judge last found each file free of new errors. */
  readonly cleared: Map<string, string | undefined>;
  /** The attempts that this judge has checked against all dependents. */
  readonly vetted: Set<Attempt>;
}

const UNEDITED = "";

/** Returns whether any fix was dropped or added. */
export async function settle(hearing: Hearing): Promise<boolean> {
  const { trial } = hearing;
  for (let changed = false; ; changed = true) {
    admit(trial);
    const trying = inState(trial, "trying");
    if (trying.length > 0) await hear(hearing, [...new Set(trying.flatMap(({ evidence }) => evidence))]);
    else if (await close(hearing)) return changed;
  }
}

/** Checks what the rounds have not seen as it now stands. Returns whether all is well. */
async function close(hearing: Hearing): Promise<boolean> {
  const { trial, judge, cleared, vetted, isThorough } = hearing;
  const accepted = inState(trial, "accepted");
  const unvetted = accepted.filter(
    (attempt) => !vetted.has(attempt) && (isThorough || attempt.retyped.some(({ exported }) => exported)),
  );
  const edited = [...new Set(unvetted.flatMap((attempt) => [...editedFiles(attempt)]))];
  const users = isThorough
    ? dependentsOf(
        edited.map((file) => sourceFile(trial, file)),
        trial.context,
      )
    : unitsUsing(unvetted.flatMap(retypedBy), trial.context);
  const current = rewrites(trial);
  const stale = [...new Set([...current.keys(), ...cleared.keys()])].filter(
    (file) => cleared.get(file) !== (current.get(file)?.text ?? UNEDITED),
  );
  const files = new Set([
    ...stale,
    ...[...users].map((node) => node.getSourceFile().fileName),
    ...(judge.usersOf?.(edited) ?? []),
  ]);
  const isClear = files.size === 0 || (await hear(hearing, [...files]));
  // A file that failed is stale until it passes, so the others need not be checked again.
  if (isClear || !isThorough) for (const attempt of unvetted) vetted.add(attempt);
  return isClear;
}

/** One round: checks these files and acts on the errors. Returns whether there were none. */
async function hear({ trial, drafts, judge, cleared }: Hearing, files: readonly string[]): Promise<boolean> {
  const current = rewrites(trial);
  const texts = overlayOf(drafts, "text");
  for (const [file, { text }] of current) texts.set(file, text);
  const errors = await judge.newErrors(texts, files, (file, position) =>
    originalPosition(drafts, file, origin(current.get(file)?.placed ?? [], position).position),
  );
  const failing = new Set(errors.map(({ file }) => file));
  for (const file of files)
    cleared.set(file, failing.has(file) ? undefined : (current.get(file)?.text ?? UNEDITED));

  const blameFor = createBlamer(trial, current);
  const verdicts = errors.map((error) => ({ error, ...blameFor(error) }));
  const trying = inState(trial, "trying");
  const guilty = new Map<Attempt, Rejection>();
  for (const { error, suspects, isJoint } of verdicts) {
    if (suspects.length === 0) throw new UnexplainedError(`${error.file}: TS${error.code} ${error.message}`);
    if (suspects.length > 1 && !isJoint) continue;
    for (const suspect of suspects)
      if (!guilty.has(suspect)) guilty.set(suspect, rejectionFor(error, suspect));
  }
  const doubted = new Set(
    [...new Set(verdicts.flatMap(({ suspects, bystanders }) => [suspects, bystanders]))].flat(),
  );
  for (const attempt of trying) if (!doubted.has(attempt)) attempt.state = "accepted";
  const parted = new Set<Attempt>();
  for (const { error, suspects } of verdicts) {
    // With a guilty one among them, the others may be innocent. The next round tells.
    if (suspects.some((suspect) => guilty.has(suspect) || parted.has(suspect))) continue;
    separate(suspects, error.file);
    for (const suspect of suspects) parted.add(suspect);
  }
  for (const [attempt, message] of guilty) reject(trial, attempt, message);
  return errors.length === 0;
}

function rejectionFor({ code, message, file, project }: NewError, attempt: Attempt): Rejection {
  if (!project) return `TS${code}: ${message}`;
  const detail = `With ${project.name}: TS${code}: ${message}`;
  if (!editedFiles(attempt).has(file)) return detail;
  return left(isAssumed(project) ? "unknown-options" : "other-project", detail);
}

/** An error that no fix of this pass can have caused: an earlier pass let it through. */
export class UnexplainedError extends Error {}

/** Splits the suspects of one error in two, to be tried one after the other. */
function separate(suspects: readonly Attempt[], file: string): void {
  const half = Math.ceil(suspects.length / 2);
  const [first, second] = [suspects.slice(0, half), suspects.slice(half)];
  for (const attempt of suspects) {
    if (!attempt.evidence.includes(file))
      attempt.evidence = attempt.state === "accepted" ? [file] : [...attempt.evidence, file];
    attempt.state = "waiting";
  }
  for (const attempt of first) attempt.state = "trying";
  for (const attempt of second) for (const rival of first) attempt.rivals.add(rival);
}
