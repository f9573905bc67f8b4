// Long work on the planner's thread, in turns, so that the compilers' answers get through and they can go on.
import { setImmediate } from "node:timers/promises";

/** Milliseconds. */
const TURN = 10;

let running = 0;

/** Whether this thread has a core to itself just now. */
export function isWorking(): boolean {
  return running > 0;
}

export async function inTurns<T>(items: Iterable<T>, step: (item: T) => void | Promise<void>): Promise<void> {
  running++;
  try {
    let turnStart = -Infinity;
    for (const item of items) {
      if (performance.now() - turnStart >= TURN) {
        await setImmediate();
        turnStart = performance.now();
      }
      await step(item);
    }
  } finally {
    running--;
  }
}
