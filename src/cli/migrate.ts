// The main command: plan, write, and report.
import { createRunner } from "../command/verify.js";
import { real, relative } from "../discover/paths.js";
import { UserError } from "../model/error.js";
import type { Migration } from "../model/result.js";
import { oneLine, printable } from "../model/words.js";
import { prepareReports } from "../report/files.js";
import { reportOf } from "../report/report.js";
import { cautionsOf, closingSummary, colouredDiff } from "../report/terminal.js";
import { unfinishedJournal } from "../write/journal.js";
import { BRIEFLY, locksOn, withLock } from "../write/lock.js";
import { existingStoreFor, type Store, storeFor } from "../write/store.js";
import { assertFinished, commitChanges } from "../write/write.js";
import type { MigrateCommand } from "./options.js";
import { colors, print, tell, warn } from "./output.js";
import { createProgress } from "./progress.js";
import { type Job, planInThread } from "./thread.js";

const WHILE_SHARDS_WRITE = 120_000;

/** Unless the command is to write nothing, the migration that it returns is on disk. */
async function carryOut(
  { mode, job, tests, verify }: MigrateCommand,
  store: Store,
  root: string,
  signal: AbortSignal,
): Promise<Migration> {
  const progress = createProgress(process.stderr);
  const place = { store, root, signal };
  // The tests that were observed also have the last word on what is written.
  const [first, ...others] = [mode === "write" ? tests : undefined, verify].filter(
    (each) => each !== undefined,
  );
  const runner = first === undefined ? undefined : createRunner([first, ...others], place);
  // A file that cannot be written must not pass --check unseen.
  const runsCommand = tests !== undefined || verify !== undefined;
  const readOnly = mode !== "check" ? "skip" : runsCommand ? "refuse" : "plan";
  const plan = (more: Partial<Job> = {}): Promise<Migration> =>
    planInThread(
      { ...job, readOnly, ...more },
      progress.show,
      signal,
      more.log === undefined ? runner : undefined,
    );
  const locked = <T>(action: () => T | Promise<T>): Promise<T> =>
    withLock(store, job.shard ? WHILE_SHARDS_WRITE : BRIEFLY, () => {
      assertFinished(store);
      return action();
    });
  const commit = (migration: Migration): Migration => {
    commitChanges(store, migration.changes);
    return migration;
  };
  const say = (text: string): void => {
    progress.clear();
    tell(text);
  };
  try {
    if (runsCommand)
      return await locked(async () => {
        const observer =
          tests === undefined
            ? undefined
            : { ...place, command: tests, plan, progress: progress.show, tell: say };
        // Observing loads a compiler, which every other run leaves to its thread.
        const migration = await (observer
          ? (await import("../observe/observe.js")).observe(observer)
          : plan());
        return mode === "write" ? commit(migration) : migration;
      });
    if (mode !== "write") {
      if (locksOn(store).length === 0) assertFinished(store);
      else if (unfinishedJournal(store)?.purpose === "recording")
        throw new UserError(
          "A run with --observe has its recording checks in the files. Wait for it to end.",
        );
      return await plan();
    }
    if (!job.shard) return await locked(async () => commit(await plan()));
    // Shards do not depend on each other, so in one work tree they plan side by side and only take turns to write.
    await locked(() => undefined);
    const migration = await plan();
    return await locked(() => commit(migration));
  } finally {
    progress.clear();
  }
}

export async function runMigration(command: MigrateCommand, signal: AbortSignal): Promise<number> {
  const { mode, job } = command;
  const writeReports = prepareReports(command.reports);
  const root = real(process.cwd());
  const store = storeFor(job.paths[0] ?? ".", root);
  const migration = await carryOut(command, store, root, signal);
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
