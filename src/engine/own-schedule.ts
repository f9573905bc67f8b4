// Schedules the projects' own compilers: early, while planning goes on, and on more cores once it is over.
import type { Project } from "../discover/tsconfig.js";
import { MAX_THREADS } from "../verify/javascript-thread.js";
import { WORTH_A_THREAD_MILLISECONDS } from "../verify/shares.js";
import type { Covered, ProjectChecks } from "./project-checks.js";
import type { Version } from "./reached.js";

export interface OwnSchedule {
  readonly isBusy: () => boolean;
  /** Settles once the last of these projects is under way. */
  readonly start: (projects: readonly Project[], now: Version) => Promise<void>;
  /** Says that the other cores are free. */
  readonly widen: () => void;
}

export function createOwnSchedule(checks: ProjectChecks): OwnSchedule {
  const running = new Map<Project, Promise<unknown>>();
  let queue = Promise.resolve();
  let waiting = 0;
  let newest: Version | undefined;
  let [threads, maxThreads] = [1, 1];

  const startEach = async (projects: readonly Project[], asked: Version): Promise<void> => {
    const covered: Covered = new Set();
    let first: { index: number; time: number } | undefined;
    for (const [index, project] of projects.entries()) {
      const pace = first ? (performance.now() - first.time) / (index - first.index) : 0;
      if (pace * (projects.length - index) > WORTH_A_THREAD_MILLISECONDS)
        threads = Math.min(threads + 1, maxThreads);
      while (!running.has(project) && running.size >= threads) await Promise.race(running.values());
      if (!running.has(project)) first ??= { index, time: performance.now() };
      // A queue that is overtaken goes on with the newest texts, so that the next finds its work done.
      const { done } = await checks.start(project, newest ?? asked, covered);
      const entry: Promise<unknown> = done.then(
        () => running.get(project) === entry && running.delete(project),
      );
      running.set(project, entry);
    }
  };
  return {
    isBusy: () => waiting + running.size > 0,
    start(projects, now) {
      newest = now;
      waiting++;
      queue = queue.then(() => startEach(projects, now)).finally(() => waiting--);
      // A failure shows in the last check, which waits for this queue.
      queue.catch(() => undefined);
      return queue;
    },
    widen: () => void (maxThreads = MAX_THREADS),
  };
}
