// Migrates files one by one as they are handed in, while others may be doing the same to the rest of the repo.
// So every export keeps its type. The repo and its compilers stay open from file to file.
import { cautionsAbout } from "../discover/dependencies.js";
import { NO_PROJECT } from "../discover/limits.js";
import type { Loader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { findWorkspace, type Workspace } from "../discover/workspace.js";
import { GRADES, left } from "../model/fix.js";
import { type Compilers, createCompilers } from "../verify/compilers.js";
import { CompilerLost } from "../verify/pool.js";
import { UnexplainedError } from "../verify/settle.js";
import { migrateProject } from "./project.js";
import type { Choices, Work } from "./run.js";

export interface FileMigrator {
  /** `text` stands in for what the file holds. */
  readonly migrate: (
    file: string,
    text: string,
    choices: Pick<Choices, "root" | "transforms" | "assert" | "format">,
  ) => Promise<{ text: string; skipped?: string }>;
  readonly close: () => Promise<void>;
}

export function createFileMigrator(warn: (message: string) => void): FileMigrator {
  let open: { workspace: Workspace; compilers: Compilers; loaders: Map<Project, Loader> } | undefined;
  const close = async (): Promise<void> => {
    await open?.compilers.pool.close();
    open = undefined;
  };
  const migrate: FileMigrator["migrate"] = async (file, text, given) => {
    if (!open?.workspace.ownersOf(file).length) {
      await close();
      const workspace = findWorkspace([file], [], given.root);
      open = { workspace, compilers: createCompilers(workspace, warn), loaders: new Map() };
    }
    const [project] = open.workspace.ownersOf(file);
    if (!project) return { text, skipped: NO_PROJECT };
    if (!open.loaders.has(project)) {
      open.loaders.clear();
      cautionsAbout([project]).forEach(warn);
    }
    const start: Work = {
      drafts: new Map([[file, { original: text, text, encoding: "utf8", history: [] }]]),
      ledger: new Map(),
      skipped: new Map(),
    };
    const choices: Choices = {
      ...given,
      grades: GRADES,
      observations: new Map(),
      todo: false,
      sealOn: () => left("changes-export"),
      warn,
      progress: () => undefined,
    };
    try {
      const setting = { ...open, settled: new Map([[file, text]]), watched: new Set<Project>() };
      const { texts, work } = await migrateProject(project, start, choices, setting);
      return { text: texts.get(file) ?? text, skipped: work.skipped.get(file) };
    } catch (error) {
      if (error instanceof CompilerLost) return migrate(file, text, given);
      if (error instanceof UnexplainedError)
        return { text, skipped: `the fixes could not be verified (${error.message})` };
      throw error;
    }
  };
  return { migrate, close };
}
