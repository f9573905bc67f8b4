// Times a command, and samples the memory of all its processes together.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../bin/cast-codemod.js", import.meta.url));

function megabytesBelow(root, table) {
  const rows = table
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family) for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  return rows.reduce((sum, [pid, , kilobytes]) => sum + (family.has(pid) ? kilobytes / 1024 : 0), 0);
}

/** Runs Node with these arguments. Any exit code but the `allowed` ones is an error. */
export async function measure(cwd, args, { allowed = [0], env } = {}) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "ignore", "inherit"] });
  let megabytes = 0;
  const sample = (_error, table) => (megabytes = Math.max(megabytes, megabytesBelow(child.pid, table)));
  const timer = setInterval(() => execFile("ps", ["-eo", "pid=,ppid=,rss="], sample), 400);
  const [status] = await once(child, "exit");
  clearInterval(timer);
  if (!allowed.includes(status)) throw new Error(`${args.join(" ")} exited with ${status} in ${cwd}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

export const show = ({ seconds, megabytes }) =>
  `${seconds.toFixed(1)} s${megabytes > 0 ? `, ${megabytes.toFixed(0)} MB` : ""}`;
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
