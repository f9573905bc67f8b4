// Runs the user's commands on a set of changes. They go through the journal, and are taken back afterwards.
import fs from "node:fs";
import os from "node:os";
import { absolute } from "../discover/paths.js";
import { UserError } from "../model/error.js";
import type { FileChange } from "../model/result.js";
import type { Purpose } from "../write/journal.js";
import type { Store } from "../write/store.js";
import { describeKept, restore } from "../write/undo.js";
import { applyChanges } from "../write/write.js";
import { type CommandResult, runCommand } from "./command.js";

/** Gives the result of the first command that fails, or else of the last. */
export type CommandRunner = (changes: readonly FileChange[]) => Promise<CommandResult>;

export interface Place {
  readonly store: Store;
  readonly root: string;
  readonly signal: AbortSignal;
}

function discard(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // On Windows a process that outlives the command holds its output open. The sources must go back regardless.
  }
}

/** Call the runner with the lock held. */
export function createRunner(
  [first, ...others]: readonly [string, ...string[]],
  { store, root, signal }: Place,
  purpose: Purpose = "migration",
): CommandRunner {
  return async (changes) => {
    const folder = fs.mkdtempSync(absolute(os.tmpdir(), "cast-codemod-"));
    const run = (command: string): Promise<CommandResult> =>
      runCommand(command, root, absolute(folder, "output"), signal);
    const journal = applyChanges(store, purpose, changes);
    const putBack = (): void => {
      discard(folder);
      const kept = describeKept(restore(store, journal), purpose, root);
      const caution = purpose === "recording" ? " Take out the recording checks, or use the original." : "";
      if (kept.length > 0) throw new UserError(`${kept.join(" ")}${caution} All other files are restored.`);
    };
    try {
      let result = await run(first);
      for (const command of others) if (result.failure === undefined) result = await run(command);
      return result;
    } finally {
      putBack();
    }
  };
}
