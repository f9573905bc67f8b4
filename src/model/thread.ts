// Only a new thread can be given the heap and the stack that a large project needs.
import os from "node:os";
import v8 from "node:v8";
import { Worker } from "node:worker_threads";
import { codeOf, UserError } from "./error.js";

const TUNING = [
  // With a high limit, V8 would let garbage grow to four times what is in use.
  "--heap-growing-percent=40",
  // Syntax trees live long, so collecting early finds little.
  "--min-semi-space-size=16",
  "--initial-old-space-size=400",
  // Inlining the checker's huge functions takes more of the other core than it saves.
  "--no-turbo-inlining",
  // So does optimising the many functions that are only warm.
  "--interrupt-budget=300000",
];

/** `onEnd` is told when the thread fails or stops. */
export function startThread(script: URL, onEnd: (error: Error) => void): Worker {
  const memory = Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  for (const flag of TUNING) v8.setFlagsFromString(flag);
  const resourceLimits = {
    maxOldGenerationSizeMb: Math.floor(memory * 0.8),
    maxYoungGenerationSizeMb: 48,
    stackSizeMb: 16,
  };
  const advice =
    "Out of memory, and nothing was written. Split the largest tsconfig, or use a larger machine.";
  return new Worker(script, { resourceLimits })
    .on("error", (error) =>
      onEnd(codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? new UserError(advice) : error),
    )
    .on("exit", () => onEnd(new Error("A thread stopped before it was done")));
}
