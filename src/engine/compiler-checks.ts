// The last checks by the compilers, on the very texts to be written, in every project that can see a change.
import { setTimeout } from "node:timers/promises";
import { editedTexts } from "../discover/drafts.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { Finisher } from "./finish.js";
import { type Applied, type Refusals, replay } from "./history.js";
import { createOwnSchedule } from "./own-schedule.js";
import { type Covered, createProjectChecks } from "./project-checks.js";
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

/** Milliseconds. Formatting that takes longer is worth a second look at the statements that it changes. */
const QUICK_FORMATTING = 1000;

export function createCompilerChecks(run: Run, finish: Finisher): CompilerChecks {
  const { compilers, workspace, originals } = run;
  const { pool } = compilers;
  const reach = createReach(run);
  const versionOf = (texts: Texts): Version => ({
    texts: new Map([...originals, ...texts]),
    applied: run.applied,
  });
  const fast = createProjectChecks(run, "fast", reach);
  const own = createProjectChecks(run, "own", reach);
  const schedule = createOwnSchedule(own);
  // The projects that were planned in come first: they are open, and the largest.
  const planned = new Set(run.homes.values());
  const projects = workspace.projects.toSorted((a, b) => Number(planned.has(b)) - Number(planned.has(a)));
  const verdict = async (failures: readonly Failure[]): Promise<Refusals | undefined> =>
    failures.length > 0 ? blame(run, failures) : undefined;
  let started = Promise.resolve();

  return {
    prepareOwn(project, files) {
      if (schedule.isBusy() || !pool.needsOwn(project)) return;
      // A failure shows again when the baseline is needed.
      own
        .baselineOf(project)
        .prepare(files)
        .catch(() => undefined);
    },
    async startOwn(project) {
      if (schedule.isBusy() || !pool.needsOwn(project)) return;
      const formatted = finish(run.drafts, false);
      const texts = await Promise.race([formatted, setTimeout(QUICK_FORMATTING, undefined, { ref: false })]);
      void schedule.start([project], versionOf(texts ?? editedTexts(run.drafts)));
      await formatted;
    },
    async fast(texts) {
      run.progress("last check");
      const now = versionOf(texts);
      started = schedule.start(projects.filter(pool.needsOwn), now);
      const covered: Covered = new Set();
      for (const project of projects) await (await fast.start(project, now, covered)).done;
      return verdict(await fast.failuresIn(projects));
    },
    async own() {
      // Planning is likely over, and the dear checks need its memory and its core.
      run.unload();
      schedule.widen();
      pool.favourOwn();
      await started;
      return verdict(await own.failuresIn(projects.filter(pool.needsOwn)));
    },
    async prune(kept, gone) {
      const pruned = new Map<Applied, undefined>();
      const before = { texts: textsOf(run, run.drafts), applied: [...kept, ...gone.keys()] };
      for (let rest = kept; ; rest = rest.filter((each) => !pruned.has(each))) {
        const now = { texts: textsOf(run, replay(run, rest).drafts), applied: rest };
        const failures: Failure[] = [];
        for (const project of planned) {
          const baseline = fast.baselineOf(project);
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
