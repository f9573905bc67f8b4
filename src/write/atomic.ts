// Replaces a file in one step, so that a crash leaves it whole: old or new.
import fs from "node:fs";
import path from "node:path";
import { renameWithRetries } from "./rename.js";

/** Beside the file, since a rename is atomic only within one file system. */
export function temporaryFor(file: string): string {
  return path.join(path.dirname(file), ".cast-codemod.tmp");
}

/** Keeps the mode and, where it may, the owner. `confirm` can throw to call it off at the last moment. */
export function writeAtomically(file: string, bytes: Buffer | string, confirm?: () => void): void {
  const temporary = temporaryFor(file);
  const old = fs.statSync(file, { throwIfNoEntry: false });
  try {
    fs.rmSync(temporary, { force: true });
    const handle = fs.openSync(temporary, "wx", 0o600);
    try {
      fs.writeFileSync(handle, bytes);
      if (old) copyAccess(old, handle);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    renameWithRetries(temporary, file, confirm);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyAccess({ uid, gid, mode }: fs.Stats, handle: number): void {
  try {
    fs.fchownSync(handle, uid, gid);
  } catch {
    // Only the superuser may give a file away.
  }
  fs.fchmodSync(handle, mode);
}
