// Stops a command with all the processes that it started.
import { type ChildProcess, spawnSync } from "node:child_process";
import path from "node:path";

export const HAS_GROUPS = process.platform !== "win32";

function stopGroup(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid, signal);
  } catch {
    // All of them have ended.
  }
}

/** Windows finds the tree through its parents, so the shell must not be ended first. */
function stopTree(child: ChildProcess): void {
  // The id of a process that has ended may be another's by now.
  if (child.exitCode !== null || child.signalCode !== null) return;
  // By its full path, since Windows would look in the user's repo first.
  const taskkill = path.join(process.env["SystemRoot"] ?? "C:\\Windows", "System32", "taskkill.exe");
  const { status } = spawnSync(taskkill, ["/pid", String(child.pid), "/t", "/f"], {
    stdio: "ignore",
    windowsHide: true,
  });
  if (status !== 0) child.kill();
}

/** Windows has no signals, and ends the processes at once. */
export function stop(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined) return;
  if (HAS_GROUPS) stopGroup(child.pid, signal);
  else stopTree(child);
}
