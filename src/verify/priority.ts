import os from "node:os";

/** The planner is one thread that everything waits for, so the processes that work beside it give way. */
export function giveWay(pid: number | undefined, level: "PRIORITY_BELOW_NORMAL" | "PRIORITY_LOW"): void {
  try {
    if (pid) os.setPriority(pid, os.constants.priority[level]);
  } catch {
    // The run is at a lower priority already.
  }
}
