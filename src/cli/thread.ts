// Plans on a thread of its own, which also keeps Ctrl-C prompt.
import type { Worker } from "node:worker_threads";
import { startThread } from "../engine/thread.js";
import type { Settings } from "../migrate.js";
import { UserError } from "../model/error.js";
import type { Migration } from "../model/result.js";

export interface Job extends Omit<Settings, "transforms" | "onProgress"> {
  readonly only: readonly string[];
  readonly skip: readonly string[];
  /** Asks for the recording checks of `--observe`, which write to this file, in place of a migration. */
  readonly log?: string;
}

export type Reply =
  | { readonly kind: "progress" | "refused"; readonly text: string }
  | { readonly kind: "done"; readonly migration: Migration };

export async function planInThread(
  job: Job,
  onProgress: (text: string) => void,
  signal: AbortSignal,
): Promise<Migration> {
  let worker: Worker | undefined;
  try {
    return await new Promise<Migration>((resolve, reject) => {
      const interrupt = (): void => reject(new UserError("Interrupted. No file is changed."));
      if (signal.aborted) return interrupt();
      signal.addEventListener("abort", interrupt);
      worker = startThread(new URL("worker.js", import.meta.url), reject);
      worker.on("message", (reply: Reply) => {
        if (reply.kind === "done") resolve(reply.migration);
        else if (reply.kind === "refused") reject(new UserError(reply.text));
        else onProgress(reply.text);
      });
      worker.postMessage(job);
    });
  } finally {
    void worker?.terminate();
  }
}
