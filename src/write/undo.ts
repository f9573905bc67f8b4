// Puts back what a run wrote, except where someone has edited a file since.
import fs from "node:fs";
import path from "node:path";
import { absolute, relative } from "../discover/paths.js";
import { codeOf, messageOf, UserError } from "../model/error.js";
import type { Undone } from "../model/result.js";
import { someOf } from "../model/words.js";
import { temporaryFor, writeAtomically } from "./atomic.js";
import { digest, type Journal, lastJournal, type Purpose } from "./journal.js";
import { BRIEFLY, withLock } from "./lock.js";
import type { Store } from "./store.js";

const HALF_UNDONE =
  "A fix that spans files may now be half undone, which can break the build. Compare each kept file with its original, take the run's changes out of it, and build again.";

function bytesOf(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Ends the journal, unless a write fails. It can be repeated until none does. */
export function restore(store: Store, journal: Journal): Undone {
  const restored: string[] = [];
  const kept: Undone["kept"][number][] = [];
  const failures: string[] = [];
  for (const entry of journal.entries) {
    const file = absolute(store.scope, entry.file);
    const original = Buffer.from(entry.original, "base64");
    try {
      fs.rmSync(temporaryFor(file), { force: true });
      const present = bytesOf(file);
      if (present?.equals(original)) continue;
      if (present && digest(present) === entry.written) {
        writeAtomically(file, original, () => assertHolds(file, present));
        restored.push(file);
        continue;
      }
      const copy = absolute(
        store.folder,
        "originals",
        `${path.basename(file)}.${digest(original).slice(0, 8)}.orig`,
      );
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      writeAtomically(copy, original);
      kept.push({ file, original: copy });
    } catch (error) {
      failures.push(`${entry.file} (${messageOf(error)})`);
    }
  }
  if (failures.length > 0)
    throw new UserError(`Cannot restore ${someOf(failures, 3)}. Mend that, then run \`cast-codemod undo\`.`);
  fs.rmSync(journal.path);
  return { restored, kept };
}

export function assertHolds(file: string, bytes: Buffer): void {
  if (!bytesOf(file)?.equals(bytes)) throw new Error("it was edited in the meantime");
}

export function describeKept({ restored, kept }: Undone, purpose: Purpose, root: string): string[] {
  const files = kept.map(
    ({ file, original }) =>
      `${relative(root, file)} was edited in the meantime, so it stays as it is. Its original is ${relative(root, original)}.`,
  );
  // Recording checks do not depend on each other, as the edits of a fix do.
  const isPartial = purpose === "migration" && kept.length > 0 && restored.length > 0;
  return isPartial ? [...files, HALF_UNDONE] : files;
}

/** Undoes the last run. Gives nothing if there is none. */
export function undoLast(store: Store): Promise<(Undone & Pick<Journal, "purpose">) | undefined> {
  return withLock(store, BRIEFLY, () => {
    const journal = lastJournal(store);
    return journal && { ...restore(store, journal), purpose: journal.purpose };
  });
}
