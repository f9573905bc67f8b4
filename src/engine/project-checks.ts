// Keeps one compiler's verdict on each project up to date, by checking what can have changed since it last looked.
import { dialectOf } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import { memo } from "../model/memo.js";
import { type Baseline, createBaseline } from "../verify/baseline.js";
import type { CompilerKind } from "../verify/compilers.js";
import type { Diagnostic } from "../verify/verifier.js";
import type { Reach, Version } from "./reached.js";
import type { Run } from "./run.js";
import type { Failure } from "./trace.js";

export interface ProjectChecks {
  readonly baselineOf: (project: Project) => Baseline;
  /** Works out what to check and starts on it. `done` settles with the verdict, which `failuresIn` gives. */
  readonly start: (project: Project, now: Version, covered: Covered) => Promise<{ done: Promise<unknown> }>;
  readonly failuresIn: (projects: readonly Project[]) => Promise<Failure[]>;
}

/** What the projects before this one have checked, by compiler, switches and file. */
export type Covered = Set<string>;

interface State {
  readonly baseline: Baseline;
  seen: Version;
  readonly checked: Set<string>;
  /** The new errors in the version that it has seen. */
  errors: Promise<readonly Diagnostic[]>;
}

const keyOf = memo(({ version, options }: Project) => JSON.stringify(version) + dialectOf(options));

export function createProjectChecks(run: Run, kind: CompilerKind, reach: Reach): ProjectChecks {
  const { compilers, workspace, originals } = run;
  const planned = new Set(run.homes.values());
  const stateOf = memo((project: Project): State => ({
    baseline: createBaseline(compilers.checkFor(project, kind), originals, compilers.pool.isNative),
    seen: { texts: originals, applied: [] },
    checked: new Set(),
    errors: Promise.resolve([]),
  }));
  return {
    baselineOf: (project) => stateOf(project).baseline,
    async start(project, now, covered) {
      const state = stateOf(project);
      const { near, far, since } = await reach(project, state.seen, now, kind);
      // Many projects may compile one file. Those that only import it, or see no more than its types change, leave it
      // to one with the same compiler and switches: one that lists it if it was edited, and otherwise the first.
      const dialect = keyOf(project);
      const isListed = (file: string): boolean => workspace.ownersOf(file).includes(project);
      const isLeftToLister = (file: string): boolean =>
        kind === "own" &&
        now.texts.get(file) !== state.seen.texts.get(file) &&
        workspace.ownersOf(file).some((each) => keyOf(each) === dialect && compilers.pool.needsOwn(each));
      // The rounds have had the fast compiler's word on these, and the project's own is about to give its.
      const isLeftToOwn = kind === "fast" && planned.has(project) && compilers.pool.needsOwn(project);
      const spared = new Set(isLeftToOwn ? near : []);
      const wanted = [
        ...near.filter(isListed),
        ...[...near, ...far].filter((file) => !covered.has(dialect + file) && !isLeftToLister(file)),
      ].filter((file) => !spared.has(file));
      for (const file of wanted) state.checked.add(file);
      // The fast compiler goes on looking for the changes that went unnoticed, so its earlier checks cover nothing.
      for (const file of kind === "own" ? state.checked : wanted) covered.add(dialect + file);
      state.seen = now;
      state.errors = state.errors.then((earlier) => {
        for (const { file } of earlier) since?.delete(file);
        const files = [...new Set([...earlier.map(({ file }) => file), ...wanted])];
        if (files.length === 0) return [];
        if (workspace.projects.length > 1) run.progress(`${project.name}: checking`);
        return state.baseline.newErrors(now.texts, files, { since });
      });
      // A compiler's failure shows when its verdict is asked for.
      return { done: state.errors.catch(() => undefined) };
    },
    async failuresIn(projects) {
      const all = projects.map(async (project) => {
        const { baseline, errors } = stateOf(project);
        return { project, baseline, errors: await errors };
      });
      return (await Promise.all(all)).filter(({ errors }) => errors.length > 0);
    },
  };
}
