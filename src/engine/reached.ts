// Which files of a project can have other errors in one version of the repo than in another.
import { declaresGlobals } from "../discover/graph.js";
import { differences, type Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import { groupBy } from "../model/memo.js";
import type { CompilerKind } from "../verify/compilers.js";
import type { Applied } from "./history.js";
import type { Run } from "./run.js";

export interface Version {
  readonly texts: Texts;
  readonly applied: readonly Applied[];
}

export interface Reached {
  /** The files that were edited, and those that use a type which is known to have changed. */
  readonly near: readonly string[];
  /** All else that depends on an edited file. The fast compiler looks at these too, in case a change went unnoticed. */
  readonly far: readonly string[];
  /** The earlier text of the files in which nothing has changed but the insides of functions. */
  readonly since?: Map<string, string>;
}

export type Reach = (project: Project, before: Version, now: Version, kind: CompilerKind) => Promise<Reached>;

/** With this many users to an edited file, it is cheaper to ask whether its declarations changed at all. */
const USERS_PER_FILE = 8;

export function createReach({ workspace, compilers, originals, drafts }: Run): Reach {
  const { graph, aliases, outlookOf } = workspace;
  const { pool } = compilers;
  const shifts = new Map<Applied, readonly string[]>();

  /** An older compiler may infer another type without a cast where a newer one infers the same. Gives those names. */
  const findShifts = async (fixes: readonly Applied[], now: Version): Promise<typeof shifts> => {
    const unknown = fixes.filter((fix) => !shifts.has(fix) && fix.inferred.length > 0 && fix.users !== "all");
    for (const [project, group] of groupBy(unknown, (fix) => fix.project)) {
      const byFile = groupBy(group, ({ file }) => file);
      const names = new Map(
        [...byFile].map(([file, some]) => [file, some.flatMap(({ inferred }) => inferred)]),
      );
      const infer = async (texts: Texts): Promise<Texts> =>
        (await pool.own(project, await compilers.inputsOf(project, texts), { kind: "infer", names })).texts;
      const [was, is] = await Promise.all(pool.needsOwn(project) ? [originals, now.texts].map(infer) : []);
      for (const fix of group) {
        const differs = (name: string): boolean =>
          name === "default" || was?.get(`${fix.file} ${name}`) !== is?.get(`${fix.file} ${name}`);
        shifts.set(fix, fix.inferred.filter(differs));
      }
    }
    return shifts;
  };

  return async (project, before, now, kind) => {
    const { sources, built } = outlookOf(project);
    const spellings = (file: string): string[] => [file, ...(aliases.get(file) ?? [])];
    const isSeen = (file: string): boolean =>
      spellings(file).some((each) => sources.has(each) || built.has(each));
    const [then, present] = [new Set(before.applied), new Set(now.applied)];
    const fixes = [
      ...now.applied.filter((fix) => !then.has(fix)),
      ...before.applied.filter((fix) => !present.has(fix)),
    ];
    const visible = fixes.filter(({ bases }) => [...bases.keys()].some(isSeen));
    const edited = [
      ...differences(before.texts, now.texts),
      ...visible.flatMap(({ bases }) => [...bases.keys()]),
    ];
    if (!edited.some(isSeen)) return { near: [], far: [] };

    const own = [...new Set(edited)].filter((file) => spellings(file).some((each) => sources.has(each)));
    const [was, is] = [
      await compilers.inputsOf(project, before.texts),
      await compilers.inputsOf(project, now.texts),
    ];
    const redeclared = differences(was, is).filter((file) => built.has(file));
    const importersOf = (files: readonly string[]): string[] => [...graph.usersOf(files.flatMap(spellings))];
    // A fix may add a global, and withdrawing the fix takes it away again.
    const usersOf = (files: readonly string[]): string[] =>
      files.some((file) => [is, was].some((texts) => declaresGlobals(texts.get(file) ?? "export")))
        ? [...sources]
        : importersOf(files).filter((file) => sources.has(file));

    const local = visible.filter(({ file }) => own.includes(file));
    const earlier = (file: string): string => before.texts.get(file) ?? drafts.get(file)?.original ?? "";
    const sinceOf = (whole: readonly string[], isLeaking: (fix: Applied) => boolean): Map<string, string> => {
      const leaking = local.filter((fix) => !fix.isInFunction || fix.retyped.length > 0 || isLeaking(fix));
      const skipped = new Set([...whole, ...leaking.flatMap(({ bases }) => [...bases.keys()])]);
      return new Map(own.filter((file) => !skipped.has(file)).map((file) => [file, earlier(file)]));
    };
    const shifted = kind === "own" ? await findShifts(local, now) : undefined;
    const shiftsOf = (fix: Applied): readonly string[] => shifted?.get(fix) ?? [];
    const named = local.flatMap((fix) => {
      const isSeenToShift = shiftsOf(fix).some((name) => fix.exposed.includes(name));
      if (fix.users !== "all" && fix.users.length === 0 && !isSeenToShift) return [];
      const users = usersOf([...fix.bases.keys()]);
      if (fix.users === "all" || isSeenToShift) return users;
      // Its users by name were listed only among the files of the project that it was planned in.
      const searched = outlookOf(fix.project).sources;
      return users.filter((file) => !searched.has(file) || fix.users.includes(file));
    });
    const near = [...new Set([...own, ...named, ...usersOf(redeclared)])];
    if (kind === "own")
      return {
        near,
        far: [],
        since: sinceOf([...named, ...usersOf(redeclared)], (fix) => shiftsOf(fix).length > 0),
      };

    // A user may hand a type on to all, as in `interface Window { api: typeof api }`.
    const reachedFrom = (files: readonly string[]): string[] =>
      importersOf(files).filter(isSeen).some(graph.declaresGlobals) ? [...sources] : usersOf(files);
    let suspects = own;
    if (reachedFrom(own).length > USERS_PER_FILE * own.length) {
      const declare = (texts: Texts): Promise<Texts> =>
        pool.fast(project, texts, (each) => each.declare(texts, own));
      const [old, fresh] = [await declare(was), await declare(is)];
      suspects = own.filter((file) => !old.has(file) || old.get(file) !== fresh.get(file));
    }
    return { near, far: reachedFrom([...suspects, ...redeclared]) };
  };
}
