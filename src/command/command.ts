// Runs the user's command, and stops all of its processes if the run is interrupted.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { ancestors } from "../discover/paths.js";
import { messageOf, UserError } from "../model/error.js";
import { HAS_GROUPS, stop } from "./stop.js";

export interface CommandResult {
  readonly command: string;
  /** How it failed, if it did. */
  readonly failure?: string;
  readonly output: string;
}

const GRACE_MS = 3000;
const MAX_OUTPUT = 200_000;

function tailOf(handle: number): string {
  const { size } = fs.fstatSync(handle);
  const bytes = Buffer.alloc(Math.min(size, MAX_OUTPUT));
  fs.readSync(handle, bytes, { position: size - bytes.length });
  return stripVTControlCharacters(bytes.toString()).replaceAll(/\r\n?/g, "\n").trimEnd();
}

/** The output goes to `outputFile`, since a server that the tests leave running would keep a pipe open. */
export async function runCommand(
  command: string,
  cwd: string,
  outputFile: string,
  signal: AbortSignal,
): Promise<CommandResult> {
  const handle = fs.openSync(outputFile, "w+");
  const bins = ancestors(cwd).map((folder) => path.join(folder, "node_modules", ".bin"));
  const env = { ...process.env, PATH: [...bins, process.env["PATH"]].join(path.delimiter) };
  // With no terminal on stdin, runners do not go into watch mode.
  const child = spawn(command, {
    shell: true,
    cwd,
    env,
    stdio: ["ignore", handle, handle],
    detached: HAS_GROUPS,
  });
  let timer: NodeJS.Timeout | undefined;
  const interrupt = (): void => {
    stop(child, "SIGTERM");
    timer = setTimeout(() => stop(child, "SIGKILL"), GRACE_MS);
  };
  if (signal.aborted) interrupt();
  signal.addEventListener("abort", interrupt);
  try {
    const failure = await new Promise<string | undefined>((resolve) => {
      child.on("error", (error) => resolve(messageOf(error)));
      child.on("exit", (code, killer) => resolve(code === 0 ? undefined : (killer ?? `exit ${code}`)));
    });
    if (!signal.aborted) return { command, failure, output: tailOf(handle) };
    stop(child, "SIGKILL");
    throw new UserError("Interrupted. No file is changed.");
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", interrupt);
    fs.closeSync(handle);
  }
}
