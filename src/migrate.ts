// The pipeline: discover, then plan, verify and format. It writes nothing itself.
import type { CommandRunner } from "./command/verify.js";
import { pathOf } from "./discover/components/component.js";
import { cautionsAbout } from "./discover/dependencies.js";
import { changesOf, readDrafts } from "./discover/drafts.js";
import { isReadOnly } from "./discover/limits.js";
import { real, relative } from "./discover/paths.js";
import { refusePlugNPlay } from "./discover/plug-n-play.js";
import { projectsOfShard } from "./discover/shards.js";
import { findTargets } from "./discover/targets.js";
import { type Project } from "./discover/tsconfig.js";
import { findWorkspace } from "./discover/workspace.js";
import { findingsOf } from "./engine/ledger.js";
import { runToEnd } from "./engine/loop.js";
import type { Choices } from "./engine/run.js";
import { createTools, startRun, widestHomes } from "./engine/start.js";
import { createFormatter, keepLayout } from "./format/format.js";
import { UserError } from "./model/error.js";
import type { Observations } from "./model/evidence.js";
import { type Grade, GRADES, left } from "./model/fix.js";
import { append } from "./model/memo.js";
import { byFileName, type Migration, NO_PROJECT, type Shard } from "./model/result.js";
import type { AssertLevel, Transform } from "./model/transform.js";
import { createSeals } from "./plan/seals.js";

export interface Settings {
  /** Files, folders or globs. */
  readonly paths: readonly string[];
  readonly transforms: readonly Transform[];
  readonly cwd?: string;
  readonly projects?: readonly string[];
  readonly ignorePatterns?: readonly string[];
  readonly assert?: AssertLevel;
  readonly grades?: readonly Grade[];
  readonly keepExports?: boolean;
  /** From an earlier run of the tests with recording checks. */
  readonly observations?: Observations;
  readonly todo?: boolean;
  readonly format?: boolean;
  readonly shard?: Shard;
  /** What to do with a file that cannot be written. The default is to skip it. */
  readonly readOnly?: "skip" | "plan" | "refuse";
  /** The last check. It is given the changes, and leaves the files as they were. */
  readonly runCommand?: CommandRunner;
  readonly onProgress?: (message: string) => void;
}

export async function migrate(settings: Settings): Promise<Migration> {
  const root = real(settings.cwd ?? process.cwd());
  const targets = findTargets(settings.paths, root, settings.ignorePatterns ?? []);
  const progress = settings.onProgress ?? ((): void => undefined);
  refusePlugNPlay(targets.sources, root);
  progress("finding projects");
  const workspace = findWorkspace(targets.sources, settings.projects ?? [], root);
  const files = new Map<Project, string[]>();
  for (const [file, project] of workspace.homes) append(files, project, file);
  const shard = settings.shard && projectsOfShard(files, settings.shard);
  for (const project of files.keys()) if (shard && !shard.has(project)) files.delete(project);

  const warnings = new Set(cautionsAbout([...files.keys()]));
  const warn = (message: string): void => void warnings.add(message);
  const chosen = new Map([...workspace.homes].filter(([, project]) => files.has(project)));
  const homes = shard || settings.projects?.length ? chosen : widestHomes(chosen, workspace);
  const choices: Choices = {
    root,
    transforms: settings.transforms,
    assert: settings.assert ?? "committed",
    grades: settings.grades ?? GRADES,
    observations: settings.observations ?? new Map(),
    todo: settings.todo ?? false,
    sealOn: settings.keepExports ? () => left("changes-export") : createSeals(workspace, shard, root),
    format: settings.format === false ? keepLayout : createFormatter(warn),
    runCommand: settings.runCommand,
    warn,
    progress,
  };
  const read = readDrafts([...homes.keys()], settings.readOnly === "plan");
  const locked = [...read.skipped].find(([, cause]) => isReadOnly(cause));
  if (locked && settings.readOnly === "refuse")
    throw new UserError(
      `${relative(root, locked[0])} cannot be checked: ${locked[1]}, and --verify and --observe edit files while their command runs.`,
    );
  const run = startRun(createTools(workspace, warn), choices, homes, read);
  const texts = await runToEnd(run).finally(run.compilers.pool.close);

  const unclaimed: [string, string][] = [
    ...targets.passedOver,
    ...[...workspace.faults].map(([config, fault]): [string, string] => [
      config,
      `the project cannot be loaded (${fault})`,
    ]),
    ...workspace.strays.map((file): [string, string] => [file, NO_PROJECT]),
    ...targets.unread,
  ];
  const skipped = [...run.skipped, ...((settings.shard?.index ?? 1) === 1 ? unclaimed : [])];
  return {
    root,
    findings: findingsOf(run.ledger, run.drafts, root),
    changes: changesOf(run.drafts, texts, root),
    skipped: skipped
      .map(([file, cause]) => ({ file: relative(root, pathOf(file)) || ".", cause }))
      .toSorted(byFileName),
    ...(settings.shard && { shard: settings.shard }),
    warnings: [...warnings],
    transforms: settings.transforms.map(({ name, summary }) => ({ name, summary })),
    fileCount: run.drafts.size,
  };
}
