// Chooses the judges that must all accept a project's fixes.
import { differences, type Texts } from "../discover/drafts.js";
import type { Loader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { append, memo } from "../model/memo.js";
import type { Compilers } from "./compilers.js";
import { createJudge, type Judge, type NewError, type ProjectJudge } from "./judge.js";

export interface Panel {
  /** The fast one, which tries every fix. */
  readonly first: ProjectJudge;
  /** The project's own compiler, if that is another. */
  readonly own: readonly Judge[];
  /** For the other projects that have or use its files. */
  readonly others: Judge;
  /** The files of other projects in which a fix caused an error. */
  readonly objectors: ReadonlySet<string>;
}

export interface Setting {
  readonly workspace: Workspace;
  readonly compilers: Compilers;
  /** The texts of the projects that are done. */
  readonly settled: Texts;
  /** Projects that an earlier try broke. All their compilers now see every change that reaches them. */
  readonly watched: ReadonlySet<Project>;
  /** Given where a project is visited once for each file. It keeps the syntax trees between the visits. */
  readonly loaders?: Map<Project, Loader>;
}

export function openPanel(
  home: Project,
  originals: Texts,
  { workspace, compilers, settled, watched }: Setting,
): Panel {
  const judgesOf = memo((project: Project) =>
    compilers.pool
      .kindsFor(project)
      .map((kind) => createJudge(compilers.checkerFor(project, kind, settled), kind, originals)),
  );
  const [first, ...own] = judgesOf(home);
  if (!first) throw new Error(`${home.name} has no compiler`);
  const objectors = new Set<string>();
  const others: Judge = {
    usersOf: workspace.graph.usersOf,
    async newErrors(texts, files, backtrack) {
      const wanted = new Map<Project, string[]>();
      for (const file of files) {
        const watchers = [...watched].filter((project) => workspace.outlookOf(project).sources.has(file));
        const owners = [file, ...(workspace.aliases.get(file) ?? [])].flatMap(workspace.ownersOf);
        for (const project of new Set([...owners, ...watchers]))
          if (project !== home) append(wanted, project, file);
      }
      const errors: NewError[] = [];
      for (const [project, some] of wanted) {
        const [before, now] = [
          await compilers.inputsOf(project, (file) => originals.get(file) ?? settled.get(file)),
          await compilers.inputsOf(project, (file) => texts.get(file) ?? settled.get(file)),
        ];
        // A change that does not show in the declarations cannot be seen from here.
        if (differences(before, now).length === 0) continue;
        for (const judge of judgesOf(project).slice(0, watched.has(project) ? undefined : 1))
          errors.push(
            ...(await judge.newErrors(texts, some, backtrack)).map((error) => ({ ...error, project })),
          );
      }
      for (const { file } of errors) objectors.add(file);
      return errors;
    },
  };
  return { first, own, others, objectors };
}
