// Migrates the projects one at a time, those that others use first, and then checks the repo as a whole.
import { differences, readDrafts, type Texts } from "../discover/drafts.js";
import { relative } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { UserError } from "../model/error.js";
import { createCompilers } from "../verify/compilers.js";
import { createJudge } from "../verify/judge.js";
import type { Setting } from "../verify/panel.js";
import { CompilerLost } from "../verify/pool.js";
import { UnexplainedError } from "../verify/settle.js";
import type { Diagnostic } from "../verify/verifier.js";
import { migrateProject, type ProjectResult } from "./project.js";
import type { Choices, Work } from "./run.js";

/** A later project's fixes can open up an earlier one's sites. This bounds how often that is followed. */
const MAX_VISITS = 4;

export interface WorkspaceResult {
  readonly works: readonly Work[];
  readonly texts: Texts;
}

export async function migrateWorkspace(
  workspace: Workspace,
  files: ReadonlyMap<Project, readonly string[]>,
  choices: Choices,
): Promise<WorkspaceResult> {
  const compilers = createCompilers(workspace, choices.warn);
  const watched = new Set<Project>();
  try {
    for (;;) {
      const settled = new Map<string, string>();
      const setting = { workspace, compilers, settled, watched };
      try {
        const works = await visitAll(files, choices, setting);
        const broken = await findBroken(works, choices, setting);
        if (broken.size === 0) return { works: [...works.values()], texts: settled };
        for (const [project, { file, code, message }] of broken) {
          if (watched.has(project))
            throw new UnexplainedError(`${relative(choices.root, file)}: TS${code} ${message}`);
          watched.add(project);
        }
      } catch (error) {
        if (!(error instanceof CompilerLost)) throw error;
      }
    }
  } catch (error) {
    if (!(error instanceof UnexplainedError)) throw error;
    throw new UserError(`The fixes could not be verified, so nothing was written. ${error.message}`);
  } finally {
    await compilers.pool.close();
  }
}

function upstreamFirst(projects: Iterable<Project>, { outlookOf, homes }: Workspace): Project[] {
  const wanted = new Set(projects);
  const order: Project[] = [];
  const visit = (project: Project | undefined): void => {
    if (!project || !wanted.delete(project)) return;
    const { sources, built } = outlookOf(project);
    for (const file of [...built.keys(), ...sources]) visit(homes.get(file));
    order.push(project);
  };
  for (const project of wanted) visit(project);
  return order;
}

async function visitAll(
  files: ReadonlyMap<Project, readonly string[]>,
  choices: Choices,
  setting: Setting & { readonly settled: Map<string, string> },
): Promise<Map<Project, Work>> {
  const { workspace, settled } = setting;
  const results = new Map<Project, ProjectResult>();
  const queue = upstreamFirst(files.keys(), workspace);
  for (const [index, project] of queue.entries()) {
    const last = results.get(project);
    const start = last?.work ?? { ...readDrafts(files.get(project) ?? []), ledger: new Map() };
    for (const file of start.drafts.keys()) settled.delete(file);
    const progress = (message: string): void =>
      choices.progress(queue.length > 1 ? `${index + 1}/${queue.length} ${message}` : message);
    const result = await migrateProject(project, start, { ...choices, progress }, setting);
    results.set(project, result);
    for (const [file, text] of result.texts) settled.set(file, text);

    const changed = differences(last?.texts ?? new Map(), result.texts);
    for (const [other, { objectors }] of results) {
      const { sources, built } = workspace.outlookOf(other);
      const isAffected = changed.some((file) => sources.has(file) || built.has(file) || objectors.has(file));
      if (other === project || !isAffected || queue.includes(other, index)) continue;
      if (queue.filter((each) => each === other).length < MAX_VISITS) queue.push(other);
      else
        choices.warn(
          `${other.name} was still changing after ${MAX_VISITS} visits. Another run may fix more.`,
        );
    }
  }
  return new Map([...results].map(([project, { work }]) => [project, work]));
}

/** Checks each project that sees another's changes, with all its compilers. Gives the first error of each. */
async function findBroken(
  works: ReadonlyMap<Project, Work>,
  { progress }: Choices,
  { workspace, compilers, settled }: Setting,
): Promise<Map<Project, Diagnostic>> {
  const broken = new Map<Project, Diagnostic>();
  const nothing: Texts = new Map();
  const judged = new Set<string>();
  const changed = [...settled.keys()].flatMap((file) => [file, ...(workspace.aliases.get(file) ?? [])]);
  for (const project of workspace.projects) {
    const { sources, built } = workspace.outlookOf(project);
    const isForeign = (file: string): boolean => !works.get(project)?.drafts.has(file);
    if (!changed.some((file) => (sources.has(file) || built.has(file)) && isForeign(file))) continue;
    progress(`${project.name}: last check`);
    await compilers.pool.keep(project);
    const before = await compilers.inputsOf(project, () => undefined);
    const after = await compilers.inputsOf(project, (file) => settled.get(file));
    const differing = differences(before, after).filter(isForeign);
    const isGlobal = differing.some((file) => declaresGlobals(after.get(file) ?? ""));
    const files = [...(isGlobal ? sources : workspace.graph.usersOf(differing))].filter((file) =>
      sources.has(file),
    );
    // Many projects may compile the same foreign files. The slow compiler sees those once for each set of options.
    const dialect = dialectOf(project);
    const unjudged = files.filter(
      (file) => workspace.ownersOf(file).includes(project) || !judged.has(dialect + file),
    );
    for (const file of files) judged.add(dialect + file);
    for (const [index, kind] of compilers.pool.kindsFor(project).entries()) {
      const [error] = await createJudge(
        compilers.checkerFor(project, kind, nothing),
        kind,
        nothing,
      ).newErrors(settled, index === 0 ? files : unjudged);
      if (error) broken.set(project, error);
    }
  }
  return broken;
}

function declaresGlobals(text: string): boolean {
  return /\bdeclare\s+(global|module)\b/.test(text) || !/^(import|export)\b/m.test(text);
}

/** The compiler and its switches, without the options that name places. */
function dialectOf({ version, options }: Project): string {
  const switches = Object.entries(options).filter(
    ([, value]) => typeof value === "boolean" || typeof value === "number",
  );
  return JSON.stringify([version, switches.toSorted(([a], [b]) => (a < b ? -1 : 1))]);
}
