// Migrates files one by one as they are handed in, while others may be doing the same to the rest of the repo.
// So every export keeps its type. The repo and its compilers stay open from file to file.
import { cautionsAbout } from "../discover/dependencies.js";
import type { Project } from "../discover/tsconfig.js";
import { findWorkspace } from "../discover/workspace.js";
import { GRADES, left } from "../model/fix.js";
import { NO_PROJECT } from "../model/result.js";
import { runToEnd } from "./loop.js";
import type { Choices, Tools } from "./run.js";
import { createTools, startRun } from "./start.js";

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
  let tools: Tools | undefined;
  let last: Project | undefined;
  const close = async (): Promise<void> => {
    await tools?.compilers.pool.close();
    tools = undefined;
  };
  const migrate: FileMigrator["migrate"] = async (file, text, given) => {
    if (!tools?.workspace.ownersOf(file).length) {
      await close();
      // No type that a component sees can change here, so no framework's checker has anything to add.
      const workspace = { ...findWorkspace([file], [], given.root), checkers: [] };
      tools = { ...createTools(workspace, warn), unload: () => undefined };
    }
    if (tools.workspace.unloaded.has(file)) return { text, skipped: "its project cannot be loaded" };
    const [project] = tools.workspace.ownersOf(file);
    if (!project) return { text, skipped: NO_PROJECT };
    if (project !== last) cautionsAbout([project]).forEach(warn);
    last = project;
    const choices: Choices = {
      ...given,
      grades: GRADES,
      observations: new Map(),
      todo: false,
      sealOn: () => left("changes-export"),
      warn,
      progress: () => undefined,
    };
    const drafts = new Map([[file, { original: text, text, encoding: "utf8", history: [] } as const]]);
    const run = startRun(
      tools,
      choices,
      new Map([[file, project]]),
      { drafts, skipped: new Map() },
      new Map([[file, text]]),
    );
    return { text: (await runToEnd(run)).get(file) ?? text, skipped: run.skipped.get(file) };
  };
  return { migrate, close };
}
