import pc from "picocolors";
import { migrate } from "../migrate.js";
import { messageOf, UserError } from "../model/error.js";
import { prepareReports } from "../report/files.js";
import { closingSummary, colouredDiff, printable } from "../report/terminal.js";
import { selectTransforms } from "../select.js";
import { writeMigration } from "../write/write.js";
import { explain } from "./explain.js";
import { type MigrateCommand, parseCommand } from "./options.js";
import { createProgress } from "./progress.js";

const { stdout, stderr, env } = process;

/** Runs the command line and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const command = await parseCommand(args);
    if (command.kind === "migrate") return await runMigration(command);
    stdout.write(command.kind === "print" ? command.text : explain(command.name));
    return 0;
  } catch (error) {
    const cause = error instanceof UserError ? error.message : `Unexpected error: ${messageOf(error)}`;
    stderr.write(`cast-codemod: ${printable(cause)}\n`);
    if (env["CAST_CODEMOD_DEBUG"] && error instanceof Error) stderr.write(`${error.stack}\n`);
    return 2;
  }
}

async function runMigration(command: MigrateCommand): Promise<number> {
  const transforms = selectTransforms(command.only, command.skip);
  const writeReports = prepareReports(command.reports);
  const progress = createProgress(stderr);
  const migration = await migrate({ ...command, transforms, onProgress: progress.show }).finally(
    progress.clear,
  );
  for (const warning of migration.warnings) stderr.write(`warning: ${printable(warning)}\n`);

  const colors = pc.createColors(!env["NO_COLOR"] && (stdout.isTTY || (env["FORCE_COLOR"] ?? "0") !== "0"));
  writeReports(migration);
  if (command.mode === "write") writeMigration(migration);
  if (command.mode === "dry-run")
    for (const change of migration.changes) stdout.write(`${colouredDiff(change, colors)}\n`);
  if (command.mode === "check")
    for (const { file } of migration.changes) stdout.write(`${printable(file)}\n`);
  stdout.write(closingSummary(migration, command.mode === "write", colors));
  return command.mode === "check" && migration.changes.length > 0 ? 1 : 0;
}
