// Which projects a file belongs to, and which of them migrates it.
import { append, groupBy } from "../model/memo.js";
import type { Graph } from "./graph.js";
import { isJsconfig } from "./jsconfig.js";
import { ancestors, DECLARATION, folderOf, isInside, real } from "./paths.js";
import type { Projects } from "./projects.js";
import { COMPONENT } from "./targets.js";
import { assumeProjects, type Project } from "./tsconfig.js";

export interface Listing {
  /** The projects that list each file, the best home first. */
  readonly listers: ReadonlyMap<string, readonly Project[]>;
  readonly unlisted: readonly string[];
  /** The project whose folder is the closest above a file. */
  readonly nearest: (file: string) => Project | undefined;
}

/** A tsconfig before a jsconfig, then the nearest, then one that knows about `null`, then the usual one, then the largest. */
function ranked(file: string, projects: readonly Project[], usual: ReadonlySet<Project>): Project[] {
  const merits = (project: Project): number[] => [
    Number(!isJsconfig(project)),
    isInside(project.folder, file) ? project.folder.length : 0,
    Number(project.options.strictNullChecks ?? project.options.strict ?? true),
    Number(usual.has(project) || /(^|\/)tsconfig\.json$/.test(project.name)),
    project.rootFiles.length,
  ];
  const compare = (a: readonly number[], b: readonly number[]): number =>
    b.map((merit, index) => merit - (a[index] ?? 0)).find(Boolean) ?? 0;
  return projects.toSorted((a, b) => compare(merits(a), merits(b)));
}

export function listingOf({ all, chosen }: Projects, files: readonly string[]): Listing {
  const listers = new Map<string, Project[]>();
  for (const project of all) for (const file of project.rootFiles) append(listers, file, project);
  for (const [file, projects] of listers) listers.set(file, ranked(file, projects, chosen));
  const byFolder = groupBy(
    [...all, ...chosen].filter((each) => !isJsconfig(each)),
    ({ folder }) => folder,
  );
  return {
    listers,
    unlisted: [...new Set(files)].filter((file) => !listers.has(file)),
    nearest: (file) =>
      ancestors(folderOf(file))
        .map((folder) => byFolder.get(folder)?.[0])
        .find(Boolean),
  };
}

export interface Membership {
  /** With one more for each group of files that no project includes, so that those are not broken either. */
  readonly projects: readonly Project[];
  /** The projects that list a file, or failing that, one that imports it. */
  readonly ownersOf: (file: string) => readonly Project[];
  /** The project that migrates each target. A file behind a symbolic link goes by the path that the project knows. */
  readonly homes: ReadonlyMap<string, Project>;
  /** The other paths under which projects know the same file. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
  /** Targets that no project includes. */
  readonly strays: readonly string[];
}

export function assignFiles(
  targets: readonly string[],
  { all, chosen, areNamed }: Projects,
  { listers, unlisted, nearest }: Listing,
  graph: Graph,
  scope: string,
): Membership {
  const importing = new Map<string, Project[]>();
  for (const project of all)
    for (const file of graph.neededBy(project.rootFiles))
      if (areNamed ? chosen.has(project) || !listers.has(file) : !listers.has(file))
        append(importing, file, project);
  const owners = new Map(listers);
  for (const [file, projects] of importing)
    if (!owners.has(file)) owners.set(file, ranked(file, projects, chosen).slice(0, 1));
  const spellings = groupBy(owners.keys(), real);

  const projects = [...all];
  const editors = new Set(areNamed ? chosen : all);
  const isTarget = new Set(targets);
  const loose = unlisted.filter((file) => !spellings.has(real(file)) && !COMPONENT.test(file));
  for (const [near, files] of groupBy(loose, nearest)) {
    const rootFiles = [...files, ...(near?.rootFiles.filter((file) => DECLARATION.test(file)) ?? [])];
    const [first, ...extremes] = near
      ? [{ ...near, name: `the files that ${near.name} leaves out`, rootFiles }]
      : assumeProjects(scope, rootFiles);
    if (!first) continue;
    const isHome = !near && !areNamed && files.some((file) => isTarget.has(file));
    if (isHome) editors.add(first);
    const made = isHome ? [first, ...extremes] : [first];
    projects.push(...made);
    for (const file of files) owners.set(file, made);
  }

  const homeOf = (file: string): Project | undefined =>
    [...(owners.get(file) ?? []), ...(importing.get(file) ?? [])].find((project) => editors.has(project));
  const homes = new Map<string, Project>();
  const aliases = new Map<string, string[]>();
  const strays: string[] = [];
  for (const target of targets) {
    const paths = spellings.get(target) ?? [];
    const file = [target, ...paths].find(homeOf) ?? target;
    const home = homeOf(file);
    if (home) homes.set(file, home);
    else strays.push(target);
    for (const path of paths) if (path !== file) append(aliases, file, path);
  }
  return { projects, ownersOf: (file) => owners.get(file) ?? [], homes, aliases, strays };
}
