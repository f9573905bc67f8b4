// On Windows a rename fails for as long as a virus scanner, an indexer or an editor has the file open.
import fs from "node:fs";
import { codeOf } from "../model/error.js";

const HELD_OPEN = new Set<unknown>(["EPERM", "EBUSY", "EACCES"]);
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

/** Blocks, because a signal must not get in between the writes of one run. */
function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** `confirm` runs before each try and can throw, since whoever holds the file may be saving it. */
export function renameWithRetries(from: string, to: string, confirm?: () => void): void {
  for (let tries = 0; ; tries++) {
    try {
      confirm?.();
      return fs.renameSync(from, to);
    } catch (error) {
      const milliseconds = PAUSES_MS[tries];
      if (milliseconds === undefined || !HELD_OPEN.has(codeOf(error))) throw error;
      pause(milliseconds);
    }
  }
}
