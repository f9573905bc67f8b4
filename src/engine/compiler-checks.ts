// The last checks by the compilers, on the very texts to be written, in every project that can see a change.
import { dialectOf } from "../discover/program.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import { memo } from "../model/memo.js";
import { type Baseline, createBaseline } from "../verify/baseline.js";
import type { CompilerKind } from "../verify/compilers.js";
import type { Finisher } from "./finish.js";
import { type Applied, type Refusals, replay } from "./history.js";
import { createReach, type Version } from "./reached.js";
import type { Run } from "./run.js";
import { textsOf } from "./session.js";
import { blame, type Failure, findGuiltyOf } from "./trace.js";

/** Gives nothing if the texts pass. */
export type LastCheck = (texts: Texts) => Promise<Refusals | undefined>;

export interface CompilerChecks {
  readonly fast: LastCheck;
  readonly own: LastCheck;
  /** Has the project's own compiler take the baseline of these files, while it has nothing else to do. */
  readonly prepareOwn: (project: Project, files: readonly string[]) => void;
  /** Lets the project's own compiler begin, if it is idle. It will look again only at what changes from here on. */
  readonly startOwn: (project: Project) => Promise<void>;
  /** Those of the `kept` fixes that no longer compile, now that others are `gone`. */
  readonly prune: (kept: readonly Applied[], gone: Refusals) => Promise<Refusals>;
}

/** What one compiler knows of one project. */
interface State {
  readonly baseline: Baseline;
  seen: Version;
  failing: readonly string[];
}

export function createCompilerChecks(run: Run, finish: Finisher): CompilerChecks {
  const { compilers, workspace, originals } = run;
  const { pool } = compilers;
  const reach = createReach(run);
  const versionOf = (texts: Texts): Version => ({
    texts: new Map([...originals, ...texts]),
    applied: run.applied,
  });
  const stateFor = (kind: CompilerKind): ((project: Project) => State) =>
    memo((project) => ({
      baseline: createBaseline(compilers.checkFor(project, kind), originals, pool.isNative),
      seen: { texts: originals, applied: [] },
      failing: [],
    }));
  const states = { fast: stateFor("fast"), own: stateFor("own") };

  /** Looks at what can have changed since this compiler last saw each project. */
  const check = async (
    kind: CompilerKind,
    projects: readonly Project[],
    current: () => Version,
  ): Promise<Failure[]> => {
    const failures: Failure[] = [];
    const covered = new Set<string>();
    for (const project of projects) {
      const [state, now] = [states[kind](project), current()];
      const { near, far, since } = await reach(project, state.seen, now, kind);
      for (const file of state.failing) since?.delete(file);
      // Many projects may compile one file. Those that only import it, or see no more than its types change,
      // leave it to the first project with the same compiler and switches.
      const dialect = JSON.stringify(project.version) + dialectOf(project.options);
      const isListed = (file: string): boolean => workspace.ownersOf(file).includes(project);
      const wanted = [
        ...near.filter(isListed),
        ...[...near, ...far].filter((file) => !covered.has(dialect + file)),
      ];
      // The rounds have had the fast compiler's word on these, and the project's own is about to give its.
      const isLeftToOwn = kind === "fast" && planned.has(project) && pool.needsOwn(project);
      const spared = new Set(isLeftToOwn ? near : []);
      const files = [...new Set([...state.failing, ...wanted.filter((file) => !spared.has(file))])];
      for (const file of files) covered.add(dialect + file);
      if (files.length > 0 && projects.length > 1) run.progress(`${project.name}: last check`);
      const errors = files.length > 0 ? await state.baseline.newErrors(now.texts, files, { since }) : [];
      Object.assign(state, { seen: now, failing: errors.map(({ file }) => file) });
      if (errors.length > 0) failures.push({ project, baseline: state.baseline, errors });
    }
    return failures;
  };
  // The projects that were planned in come first: they are open, and the largest.
  const planned = new Set(run.homes.values());
  const projects = workspace.projects.toSorted((a, b) => Number(planned.has(b)) - Number(planned.has(a)));

  let started: Promise<Failure[]> | undefined;
  let isBusy = false;
  /** A check that is overtaken goes on with the newest texts, so that the next finds its work done. */
  let newest = versionOf(new Map());
  const startOn = (some: readonly Project[], now: Version): Promise<Failure[]> => {
    const earlier = started;
    [isBusy, newest] = [true, now];
    const next = (async () => {
      await earlier;
      return check("own", some.filter(pool.needsOwn), () => newest);
    })();
    const rest = (): void => void (isBusy &&= started !== next);
    next.then(rest, rest);
    return (started = next);
  };
  let last: Promise<Failure[]> = Promise.resolve([]);

  return {
    prepareOwn(project, files) {
      if (isBusy || !pool.needsOwn(project)) return;
      // A failure shows again when the baseline is needed.
      states
        .own(project)
        .baseline.prepare(files)
        .catch(() => undefined);
    },
    async startOwn(project) {
      if (isBusy || !pool.needsOwn(project)) return;
      void startOn([project], versionOf(await finish(run.drafts, false)));
    },
    async fast(texts) {
      run.progress("last check");
      const now = versionOf(texts);
      last = startOn(projects, now);
      const failures = await check("fast", projects, () => now);
      // Planning is likely over, and the dear checks need the memory.
      if (failures.length === 0) run.unload();
      return failures.length > 0 ? blame(run, failures) : undefined;
    },
    async own() {
      const failures = await last;
      return failures.length > 0 ? blame(run, failures) : undefined;
    },
    async prune(kept, gone) {
      const pruned = new Map<Applied, undefined>();
      const before = { texts: textsOf(run, run.drafts), applied: [...kept, ...gone.keys()] };
      for (let rest = kept; ; rest = rest.filter((each) => !pruned.has(each))) {
        const now = { texts: textsOf(run, replay(run, rest).drafts), applied: rest };
        const failures: Failure[] = [];
        for (const project of planned) {
          const { baseline } = states.fast(project);
          const { near } = await reach(project, before, now, "fast");
          const errors = near.length > 0 ? await baseline.newErrors(now.texts, near) : [];
          if (errors.length > 0) failures.push({ project, baseline, errors });
        }
        const guilty = await findGuiltyOf(run, rest, failures);
        if (guilty.size === 0) return pruned;
        for (const each of guilty.keys()) pruned.set(each, undefined);
      }
    },
  };
}
