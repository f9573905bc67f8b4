// The public API. All else in the package is private.
import { createRunner } from "./command/verify.js";
import { real } from "./discover/paths.js";
import { type Settings, migrate } from "./migrate.js";
import type { Migration, Undone } from "./model/result.js";
import type { Transform } from "./model/transform.js";
import { prepareReports } from "./report/files.js";
import { reportOf } from "./report/report.js";
import { selectTransforms } from "./select.js";
import { BRIEFLY, withLock } from "./write/lock.js";
import { existingStoreFor, storeFor } from "./write/store.js";
import { undoLast } from "./write/undo.js";
import { assertFinished, commitChanges } from "./write/write.js";

export interface Options extends Omit<Settings, "transforms" | "observations" | "runCommand"> {
  /** Names of built-in transforms, or transforms of your own, in the order in which they are asked. */
  readonly transforms?: readonly (string | Transform)[];
  /** A command that must pass with the fixes written. They are taken back after each of its runs. */
  readonly verify?: string;
  /** Stops that command, and puts the files back. */
  readonly signal?: AbortSignal;
}

/** Those that run unless others are named. */
export const defaultTransforms: readonly Transform[] = selectTransforms();

/** Finds and verifies the fixes. The files end as they began. */
export async function plan({
  transforms = defaultTransforms,
  verify,
  signal,
  ...options
}: Options): Promise<Migration> {
  const chosen = transforms.flatMap((each) => (typeof each === "string" ? selectTransforms([each]) : [each]));
  if (verify === undefined) return migrate({ ...options, transforms: chosen });
  const root = real(options.cwd ?? process.cwd());
  const store = storeFor(options.paths[0] ?? ".", root);
  const runCommand = createRunner([verify], { store, root, signal: signal ?? new AbortController().signal });
  return withLock(store, BRIEFLY, () => {
    assertFinished(store);
    return migrate({ ...options, transforms: chosen, runCommand });
  });
}

/** Writes all the changes through the undo journal, or none if a file was edited since the plan. */
export async function write({ changes, root }: Migration): Promise<void> {
  const store = storeFor(changes[0]?.path ?? ".", root);
  await withLock(store, BRIEFLY, () => commitChanges(store, changes));
}

/** Restores what was last written in the repo around a path. Gives nothing if there is nothing to undo. */
export function undo(path = "."): Promise<Undone | undefined> {
  return undoLast(existingStoreFor(path, real(process.cwd())));
}

/** Writes reports, each in the format that its extension names. */
export function report(migration: Migration, files: readonly string[], { written = false } = {}): void {
  prepareReports(files)(reportOf(migration, written));
}

export { ts } from "ts-morph";
export type { Edit } from "./model/edit.js";
export { UserError } from "./model/error.js";
export { type Fix, type Grade, left, type Outcome, type Refusal } from "./model/fix.js";
export { REASONS, type ReasonId } from "./model/reasons.js";
export type { FileChange, Finding, Migration } from "./model/result.js";
export type { CastSite, Context, Site, Transform } from "./model/transform.js";
export { dropCast, insert, replace } from "./syntax/edits.js";
