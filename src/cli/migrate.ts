// The main command: plan, write, and report.
import { real, relative } from "../discover/paths.js";
import type { Migration } from "../model/result.js";
import { oneLine, printable } from "../model/words.js";
import { prepareReports } from "../report/files.js";
import { reportOf } from "../report/report.js";
import { cautionsOf, closingSummary, colouredDiff } from "../report/terminal.js";
import { BRIEFLY, locksOn, withLock } from "../write/lock.js";
import { existingStoreFor, storeFor } from "../write/store.js";
import { assertFinished, commitChanges } from "../write/write.js";
import type { MigrateCommand } from "./options.js";
import { colors, print, warn } from "./output.js";
import { createProgress } from "./progress.js";
import { planInThread } from "./thread.js";

const WHILE_SHARDS_WRITE = 120_000;

export async function runMigration(command: MigrateCommand, signal: AbortSignal): Promise<number> {
  const { mode, job } = command;
  const writeReports = prepareReports(command.reports);
  const root = real(process.cwd());
  const store = storeFor(job.paths[0] ?? ".", root);
  const plan = (): Promise<Migration> => {
    const progress = createProgress(process.stderr);
    return planInThread(job, progress.show, signal).finally(progress.clear);
  };

  let migration: Migration;
  if (mode !== "write") {
    if (locksOn(store).length === 0) assertFinished(store);
    migration = await plan();
  } else if (job.shard) {
    // Shards do not depend on each other, so in one work tree they plan side by side and only take turns to write.
    await withLock(store, WHILE_SHARDS_WRITE, () => assertFinished(store));
    const planned = (migration = await plan());
    await withLock(store, WHILE_SHARDS_WRITE, () => commitChanges(store, planned.changes));
  } else
    migration = await withLock(store, BRIEFLY, async () => {
      assertFinished(store);
      const planned = await plan();
      commitChanges(store, planned.changes);
      return planned;
    });

  const report = reportOf(migration, mode === "write");
  cautionsOf(report).forEach(warn);
  if (mode === "dry-run") for (const change of report.changes) print(`${colouredDiff(change, colors)}\n`);
  if (mode === "check") for (const { file } of report.changes) print(`${oneLine(file)}\n`);
  print(closingSummary(report, colors));
  if (report.written && report.changes.length > 0) {
    const where =
      existingStoreFor(".", root).folder === store.folder ? "" : ` ${printable(relative(root, store.scope))}`;
    print(`\`cast-codemod undo${where}\` puts the files back.\n`);
  }
  writeReports(report);
  return mode === "check" && report.changes.length > 0 ? 1 : 0;
}
