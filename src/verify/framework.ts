// Runs `vue-tsc` or `svelte-check` on a project, with some files replaced in memory.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import { fileURLToPath } from "node:url";
import type { Checker } from "../discover/components/checkers.js";
import { absolute, fieldsOf } from "../discover/paths.js";
import type { Texts } from "../discover/texts.js";
import { UserError } from "../model/error.js";
import { tuningFor } from "../model/thread.js";
import { giveWay } from "./priority.js";

export interface Complaint {
  readonly path: string;
  /** Both count from 0. */
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
}

function vueComplaints(output: string, folder: string): Complaint[] {
  return [...output.matchAll(/^(\S.*?)\((\d+),(\d+)\): error (TS\d+): (.*)/gm)].map(
    ([, file = "", line, column, code = "", message = ""]) => ({
      path: absolute(folder, file),
      line: Number(line) - 1,
      column: Number(column) - 1,
      code,
      message,
    }),
  );
}

function svelteComplaints(output: string, folder: string): Complaint[] {
  return [...output.matchAll(/^\d+ (\{"type":"ERROR".*)/gm)].map(([, json = ""]) => {
    const { filename, start, code, message } = fieldsOf(JSON.parse(json));
    return {
      path: absolute(folder, String(filename)),
      line: Number(fieldsOf(start)["line"]),
      column: Number(fieldsOf(start)["character"]),
      code: typeof code === "number" ? `TS${code}` : String(code),
      message: String(message).split("\n", 1).join(""),
    };
  });
}

const DIALECTS = {
  "vue-tsc": {
    flags: ["--noEmit", "--pretty", "false", "--composite", "false", "--incremental", "false", "--project"],
    read: vueComplaints,
  },
  "svelte-check": {
    flags: ["--output", "machine-verbose", "--threshold", "error", "--tsconfig"],
    read: svelteComplaints,
  },
};

/**
 * Both sets of texts go by real paths. The checker must read the first, and may read the second.
 * A run with neither is a baseline, which is taken ahead of need, and so only on idle cores.
 */
export async function runChecker(
  checker: Checker,
  texts: Texts,
  others: Texts,
  signal: AbortSignal,
): Promise<Complaint[]> {
  const { name, bin, config, project } = checker;
  const folder = fs.mkdtempSync(absolute(os.tmpdir(), "cast-codemod-"));
  try {
    fs.writeFileSync(absolute(folder, "files.json"), JSON.stringify([...texts.keys(), ...others.keys()]));
    for (const [index, text] of [...texts.values(), ...others.values()].entries())
      fs.writeFileSync(`${folder}/${index}`, text);
    const overlay = fileURLToPath(new URL("../verify/overlay.cjs", import.meta.url));
    const env = { ...process.env, CAST_CODEMOD_OVERLAY: folder };
    const { hasFailed, output } = await new Promise<{ hasFailed: boolean; output: string }>((resolve) => {
      const { pid } = execFile(
        process.execPath,
        [...tuningFor(), "--require", overlay, bin, ...DIALECTS[name].flags, config],
        { cwd: project.folder, env, signal, maxBuffer: Infinity },
        (error, stdout, stderr) => resolve({ hasFailed: error !== null, output: stdout + stderr }),
      );
      if (texts.size + others.size === 0) giveWay(pid, "PRIORITY_LOW");
    });
    const complaints = DIALECTS[name].read(output, project.folder);
    const stop = (cause: string): UserError =>
      new UserError(`${name} could not check ${project.name}, so nothing was written. ${cause}`);
    // An error in a config, or in any file's syntax, ends the compiler's check before it looks at types.
    const isEarly = ({ path, code }: Complaint): boolean =>
      name === "vue-tsc" && (path.endsWith(".json") || /^TS1(00\d|1(09|28))$/.test(code));
    if (hasFailed && complaints.every(isEarly)) throw stop(output.trim().split("\n").slice(-10).join("\n"));
    const unread = [...texts.keys()].find((_, index) => !fs.existsSync(`${folder}/${index}.read`));
    if (unread !== undefined) throw stop(`It did not read ${unread}.`);
    return complaints;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
