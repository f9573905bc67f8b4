// Only a new thread can be given the heap and the stack that a large project needs.
import os from "node:os";
import v8 from "node:v8";
import vm from "node:vm";
import { Worker } from "node:worker_threads";
import { codeOf, UserError } from "./error.js";

/** Each flag, with the newest V8 that is known to have it. An unknown one prints an error, or stops Node. */
const FLAGS: readonly (readonly [flag: string, until: number])[] = [
  // With a high limit, V8 would let garbage grow to four times what is in use.
  ["--heap-growing-percent=40", 14],
  // Syntax trees live long, so collecting early finds little.
  ["--min-semi-space-size=16", 14],
  ["--initial-old-space-size=400", 14],
  // Inlining the checker's huge functions takes more of the other core than it saves.
  ["--no-turbo-inlining", 14],
  // So does optimising the many functions that are only warm.
  ["--interrupt-budget=250000", 11],
];

/** With no more cores than this, the compilers take them all, and the collector's helper threads only wait. */
const FEW_CORES = 2;

/** The V8 flags that suit a compiler. */
export function tuningFor(version = process.versions.v8, cores = os.availableParallelism()): string[] {
  const crowded: typeof FLAGS = cores <= FEW_CORES ? [["--no-parallel-scavenge", 14]] : [];
  return [...FLAGS, ...crowded]
    .filter(([, until]) => Number.parseInt(version) <= until)
    .map(([flag]) => flag);
}

export function usableMegabytes(): number {
  return Math.min(os.totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
}

/** `onEnd` is told when the thread fails or stops. */
export function startThread(script: URL, onEnd: (error: Error) => void): Worker {
  for (const flag of tuningFor()) v8.setFlagsFromString(flag);
  const resourceLimits = {
    maxOldGenerationSizeMb: Math.floor(usableMegabytes() * 0.8),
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

/** Long enough for the requests that this thread is about to wait for to go out. */
const UNTIL_IDLE = 200;

/** Megabytes. After less growth, a collection frees too little for its pause. */
const MUCH_GROWTH = 600;

const heapMegabytes = (): number => v8.getHeapStatistics().used_heap_size / 2 ** 20;
let lastCollected = 0;

function collect(): void {
  v8.setFlagsFromString("--expose-gc");
  vm.runInNewContext("globalThis.gc?.()");
  lastCollected = heapMegabytes();
}

/** V8 would keep a checker that was just let go, while the project's compiler needs the memory. */
export function collectIfGrown(): void {
  if (heapMegabytes() - lastCollected > MUCH_GROWTH) collect();
}

/** A thread that only waits allocates nothing, so V8 would keep its garbage while others need the memory. */
export function collectWhenIdle(): void {
  setTimeout(collect, UNTIL_IDLE).unref();
}
