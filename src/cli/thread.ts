// Plans on a thread of its own, which also keeps Ctrl-C prompt.
import type { Worker } from "node:worker_threads";
import type { CommandRunner } from "../command/verify.js";
import { startThread } from "../model/thread.js";
import type { Settings } from "../migrate.js";
import { UserError } from "../model/error.js";
import type { FileChange, Migration } from "../model/result.js";

export interface Job extends Omit<Settings, "transforms" | "onProgress" | "runCommand"> {
  readonly only: readonly string[];
  readonly skip: readonly string[];
  /** Asks for the recording checks of `--observe`, which write to this file, in place of a migration. */
  readonly log?: string;
  /** Has the worker ask this thread to run the user's command. */
  readonly verifies?: boolean;
}

export type Reply =
  | { readonly kind: "progress" | "refused"; readonly text: string }
  | { readonly kind: "verify"; readonly changes: readonly FileChange[] }
  | { readonly kind: "done"; readonly migration: Migration };

export async function planInThread(
  job: Job,
  onProgress: (text: string) => void,
  signal: AbortSignal,
  runCommand?: CommandRunner,
): Promise<Migration> {
  let worker: Worker | undefined;
  let running: Promise<unknown> = Promise.resolve();
  try {
    return await new Promise<Migration>((resolve, reject) => {
      const interrupt = (): void => reject(new UserError("Interrupted. No file is changed."));
      if (signal.aborted) return interrupt();
      signal.addEventListener("abort", interrupt);
      worker = startThread(new URL("worker.js", import.meta.url), reject);
      worker.on("message", (reply: Reply) => {
        if (reply.kind === "done") resolve(reply.migration);
        else if (reply.kind === "refused") reject(new UserError(reply.text));
        else if (reply.kind !== "verify") onProgress(reply.text);
        else if (runCommand)
          running = runCommand(reply.changes).then((result) => worker?.postMessage(result), reject);
      });
      worker.postMessage({ ...job, verifies: runCommand !== undefined });
    });
  } finally {
    void worker?.terminate();
    // An interrupted command has yet to be stopped, and its files put back.
    await running;
  }
}
