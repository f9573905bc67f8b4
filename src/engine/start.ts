// Sets up the tools and the state of a run.
import { bundledToolchain, outlookOptions } from "../discover/bundled.js";
import type { Drafts } from "../discover/drafts.js";
import { createLoaders, dialectOf, type Loader } from "../discover/program.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { memo } from "../model/memo.js";
import { collectWhenIdle } from "../model/thread.js";
import { createCompilers } from "../verify/compilers.js";
import type { Choices, Run, Tools } from "./run.js";

export function createTools(workspace: Workspace, warn: (message: string) => void): Tools {
  let loaders: ReturnType<typeof createLoaders> | undefined;
  let open: { project: Project; loader: Loader } | undefined;
  // One object for the whole run, since what planning has learnt of a project's files is kept under it.
  const optionsOf = memo((project: Project) => ({
    ...project.options,
    ...outlookOptions(project, workspace.outlookOf(project)),
  }));
  return {
    workspace,
    compilers: createCompilers(workspace, warn),
    loaderFor(project) {
      if (open?.project === project) return open.loader;
      const outlook = workspace.outlookOf(project);
      const options = optionsOf(project);
      loaders ??= createLoaders(bundledToolchain());
      // Transforms must know that they see another package's declarations, and not its code.
      open = {
        project,
        loader: loaders({ ...project, options, declarations: new Set(outlook.built.keys()) }),
      };
      return open.loader;
    },
    unload() {
      if (loaders) collectWhenIdle();
      [loaders, open] = [undefined, undefined];
    },
  };
}

/** A config over several packages, with their very options, plans them all in one program. */
export function widestHomes(
  homes: ReadonlyMap<string, Project>,
  { ownersOf, outlookOf }: Workspace,
): Map<string, Project> {
  const likeness = memo(({ options, version }: Project) =>
    JSON.stringify([
      version,
      dialectOf(options),
      options.paths,
      options["baseUrl"],
      options["pathsBasePath"],
    ]),
  );
  const widest = memo((home: Project) => {
    const [first = ""] = home.rootFiles;
    const covers = (other: Project): boolean =>
      likeness(other) === likeness(home) &&
      outlookOf(other).built.size <= outlookOf(home).built.size &&
      home.rootFiles.every((file) => ownersOf(file).includes(other));
    return (
      [home, ...ownersOf(first).filter(covers)].toSorted(
        (a, b) => b.rootFiles.length - a.rootFiles.length,
      )[0] ?? home
    );
  });
  return new Map([...homes].map(([file, home]) => [file, widest(home)]));
}

export function startRun(
  tools: Tools,
  choices: Choices,
  homes: Run["homes"],
  { drafts, skipped }: { drafts: Drafts; skipped: Map<string, string> },
  given: Texts = new Map(),
): Run {
  const decoded = [...drafts].filter(([, { encoding }]) => encoding !== "utf8");
  const scripts = [...tools.workspace.components].map(([file, { script }]) => [file, script] as const);
  return {
    ...tools,
    ...choices,
    homes,
    drafts,
    skipped,
    originals: new Map([
      ...scripts,
      ...decoded.map(([file, { original }]) => [file, original] as const),
      ...given,
    ]),
    ledger: new Map(),
    pending: new Set(drafts.keys()),
    applied: [],
    refused: new Map(),
    verbatim: new Set(),
  };
}
