// Plans on a thread of its own, since only a new thread can be given a larger heap and stack. It also keeps Ctrl-C prompt.
import os from "node:os";
import v8 from "node:v8";
import { Worker } from "node:worker_threads";
import type { Settings } from "../migrate.js";
import { codeOf, UserError } from "../model/error.js";
import type { Migration } from "../model/result.js";

export interface Job extends Omit<Settings, "transforms" | "onProgress"> {
  readonly only: readonly string[];
  readonly skip: readonly string[];
}

export type Reply =
  | { readonly kind: "progress" | "refused"; readonly text: string }
  | { readonly kind: "done"; readonly migration: Migration };

export async function planInThread(
  job: Job,
  onProgress: (text: string) => void,
  signal: AbortSignal,
): Promise<Migration> {
  signal.throwIfAborted();
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  // With a high limit, V8 would let garbage grow to four times what is in use.
  v8.setFlagsFromString("--heap-growing-percent=40");
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    resourceLimits: {
      maxOldGenerationSizeMb: Math.floor(memory * 0.8),
      maxYoungGenerationSizeMb: 96,
      stackSizeMb: 16,
    },
  });
  try {
    return await new Promise<Migration>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(new UserError("Interrupted. No file is changed.")));
      worker.on("message", (reply: Reply) => {
        if (reply.kind === "done") resolve(reply.migration);
        else if (reply.kind === "refused") reject(new UserError(reply.text));
        else onProgress(reply.text);
      });
      worker.on("error", (error) =>
        reject(
          codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY"
            ? new UserError(
                "Out of memory, and nothing was written. Split the largest tsconfig, or use a larger machine.",
              )
            : error,
        ),
      );
      worker.on("exit", () => reject(new Error("Planning stopped before it was done")));
      worker.postMessage(job);
    });
  } finally {
    void worker.terminate();
  }
}
