// The planner is one thread that everything waits for, so the compilers that work beside it give way.
import fs from "node:fs";
import os from "node:os";

type Level = "PRIORITY_BELOW_NORMAL" | "PRIORITY_LOW";

function lower(id: number, level: Level): void {
  try {
    os.setPriority(id, os.constants.priority[level]);
  } catch {
    // It has ended, or the run is at a lower priority already.
  }
}

/** Linux keeps a priority for each thread, which a new one inherits from the thread that starts it. */
function threadsOf(pid: number): number[] {
  try {
    return fs.readdirSync(`/proc/${pid}/task`).map(Number);
  } catch {
    return [];
  }
}

export function giveWay(pid: number | undefined, level: Level): void {
  if (pid === undefined) return;
  lower(pid, level);
  for (const thread of threadsOf(pid)) lower(thread, level);
}

/** Elsewhere than on Linux this would hold back the planner too. */
export function giveWayAsThread(): void {
  if (process.platform === "linux") lower(0, "PRIORITY_BELOW_NORMAL");
}
