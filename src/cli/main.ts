import fs from "node:fs";
import { real } from "../discover/paths.js";
import { messageOf, UserError } from "../model/error.js";
import { plural, printable } from "../model/words.js";
import { prepareReports } from "../report/files.js";
import { mergeReports } from "../report/merge.js";
import { cautionsOf, closingSummary } from "../report/terminal.js";
import { existingStoreFor } from "../write/store.js";
import { describeKept, undoLast } from "../write/undo.js";
import { runMigration } from "./migrate.js";
import { type Command, parseCommand } from "./options.js";
import { colors, print, tell, warn } from "./output.js";

/** Runs the command line and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const interruption = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => interruption.abort());
  try {
    return await run(await parseCommand(args), interruption.signal);
  } catch (error) {
    tell(
      `cast-codemod: ${error instanceof UserError ? error.message : `Unexpected error: ${messageOf(error)}`}`,
    );
    if (process.env["CAST_CODEMOD_DEBUG"] && error instanceof Error) tell(String(error.stack));
    return interruption.signal.aborted ? 130 : 2;
  }
}

async function run(command: Command, signal: AbortSignal): Promise<number> {
  switch (command.kind) {
    case "migrate":
      return runMigration(command, signal);
    case "undo":
      return runUndo(command.path);
    case "merge": {
      const writeReports = prepareReports(command.reports);
      const report = mergeReports(command.files);
      cautionsOf(report).forEach(warn);
      writeReports(report);
      print(closingSummary(report, colors));
      return 0;
    }
    case "explain":
      // Loading the transforms loads the compiler, which the other commands leave to their thread.
      print((await import("./explain.js")).explain(command.name));
      return 0;
    case "print":
      print(command.text);
      return 0;
  }
}

async function runUndo(path: string): Promise<number> {
  const root = real(process.cwd());
  if (!fs.existsSync(path)) throw new UserError(`${path} does not exist.`);
  const store = existingStoreFor(path, root);
  const undone = await undoLast(store);
  if (!undone) {
    print(`There is nothing to undo in ${printable(store.scope)}.\n`);
    return 0;
  }
  print(`Restored ${plural(undone.restored.length, "file")}.\n`);
  if (undone.purpose === "recording")
    warn("Build output from that run may still hold recording checks. Build again before you ship it.");
  for (const message of describeKept(undone, undone.purpose, root)) tell(`cast-codemod: ${message}`);
  return undone.kept.length > 0 ? 2 : 0;
}
