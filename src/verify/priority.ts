import os from "node:os";

/** The planner is one thread that everything waits for, so the processes that work beside it give way. */
export function giveWay(pid: number | undefined, level: "PRIORITY_BELOW_NORMAL" | "PRIORITY_LOW"): void {
  try {
    if (pid !== undefined) os.setPriority(pid, os.constants.priority[level]);
  } catch {
    // The run is at a lower priority already.
  }
}

/** Only Linux keeps a priority for each thread. Elsewhere this would hold back the planner too. */
export function giveWayAsThread(): void {
  if (process.platform === "linux") giveWay(0, "PRIORITY_BELOW_NORMAL");
}
