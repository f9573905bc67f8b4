// The pipeline: discover, then plan, verify and format each project. It writes nothing.
import { readDrafts } from "./discover/drafts.js";
import { real, relative } from "./discover/paths.js";
import { findProjects } from "./discover/projects.js";
import { findTargets } from "./discover/targets.js";
import { findingsOf } from "./engine/ledger.js";
import { migrateProject } from "./engine/project.js";
import type { Run } from "./engine/run.js";
import { type Grade, GRADES } from "./model/fix.js";
import type { FileChange, Migration } from "./model/result.js";
import type { AssertLevel, Transform } from "./model/transform.js";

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
  readonly format?: boolean;
  readonly onProgress?: (message: string) => void;
}

export async function migrate(settings: Settings): Promise<Migration> {
  const root = real(settings.cwd ?? process.cwd());
  const targets = findTargets(settings.paths, root, settings.ignorePatterns ?? []);
  const projects = findProjects(targets, settings.projects ?? [], root);
  const drafts = readDrafts(targets);
  const warnings = new Set<string>();
  const done = new Set<string>();
  const run: Run = {
    root,
    transforms: settings.transforms,
    assert: settings.assert ?? "committed",
    policy: {
      keepExports: settings.keepExports ?? false,
      grades: settings.grades ?? GRADES,
      mayEdit: (file) => drafts.has(file) && !done.has(file),
    },
    format: settings.format ?? true,
    drafts,
    ledger: new Map(),
    warn: (message) => warnings.add(message),
    progress: settings.onProgress ?? ((): void => undefined),
  };
  const changes: FileChange[] = [];
  for (const project of projects) {
    if (!project.rootFiles.some(run.policy.mayEdit) && done.size === drafts.size) continue;
    const { texts, seen } = await migrateProject(project, run);
    for (const file of seen) done.add(file);
    for (const [path, after] of texts) {
      const draft = drafts.get(path);
      if (draft)
        changes.push({
          path,
          file: relative(root, path),
          before: draft.original,
          after,
          encoding: draft.encoding,
        });
    }
  }
  const strays = [...drafts.keys()].filter((file) => !done.has(file));
  if (strays.length > 0)
    run.warn(`No project includes ${strays.map((file) => relative(root, file)).join(", ")}.`);
  return {
    root,
    findings: findingsOf(run.ledger, drafts, root),
    changes,
    warnings: [...warnings],
    fileCount: done.size,
  };
}
