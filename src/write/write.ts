// Writes a set of changes: all of them, or none.
import { encode } from "../discover/encoding.js";
import { relative } from "../discover/paths.js";
import { messageOf, UserError } from "../model/error.js";
import type { FileChange } from "../model/result.js";
import { writeAtomically } from "./atomic.js";
import {
  beginJournal,
  digest,
  finishJournal,
  type Journal,
  type Purpose,
  unfinishedJournal,
} from "./journal.js";
import type { Store } from "./store.js";
import { assertHolds, restore } from "./undo.js";

export function assertFinished(store: Store): void {
  const journal = unfinishedJournal(store);
  if (!journal) return;
  const state = journal.purpose === "recording" ? "may still hold its recording checks" : "are half migrated";
  throw new UserError(`An earlier run was cut off, and the files ${state}. Run \`cast-codemod undo\` first.`);
}

/** Call it with the lock held. The journal that it returns is unfinished. */
export function applyChanges(store: Store, purpose: Purpose, changes: readonly FileChange[]): Journal {
  const writes = changes.map(({ path, file, before, after, encoding }) => ({
    path,
    file,
    before: encode(before, encoding),
    after: encode(after, encoding),
  }));
  let journal: Journal | undefined;
  let current = "";
  try {
    for (const { path, file, before } of writes) {
      current = file;
      assertHolds(path, before);
    }
    current = "the undo journal";
    journal = beginJournal(
      store,
      purpose,
      writes.map(({ path, before, after }) => ({
        file: relative(store.scope, path),
        original: before.toString("base64"),
        written: digest(after),
      })),
    );
    for (const { path, file, before, after } of writes) {
      current = file;
      writeAtomically(path, after, () => assertHolds(path, before));
    }
    return journal;
  } catch (error) {
    const cause = `Cannot write ${current}: ${messageOf(error)}.`;
    try {
      // The fixes were verified together, so a part of them may not compile.
      if (journal) restore(store, journal);
    } catch (second) {
      throw new UserError(`${cause} ${messageOf(second)}`);
    }
    throw new UserError(`${cause} No file is changed.`);
  }
}

/** Call it with the lock held. */
export function commitChanges(store: Store, changes: readonly FileChange[]): void {
  assertFinished(store);
  if (changes.length > 0) finishJournal(store, applyChanges(store, "migration", changes));
}
