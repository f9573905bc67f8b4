// Finds the repo's projects.
import fs from "node:fs";
import path from "node:path";
import { UserError } from "../model/error.js";
import { closure } from "../model/memo.js";
import { checksNothing } from "./jsconfig.js";
import { absolute, findUp, folderOf } from "./paths.js";
import { BrokenConfig, configPath, type Project, readProject } from "./tsconfig.js";

export interface Projects {
  /** Every project that has files. */
  readonly all: readonly Project[];
  /** Those that were named or lie right above a target, and all that they reference. */
  readonly chosen: ReadonlySet<Project>;
  /** Whether the user named them. No other project's files are edited then. */
  readonly areNamed: boolean;
  /** The projects that each one references, directly or not. */
  readonly referencedBy: (project: Project) => ReadonlySet<Project>;
  /** Configs that cannot be read, with the cause. */
  readonly broken: ReadonlyMap<string, string>;
  /** As much of each broken config as could be read. */
  readonly outlines: ReadonlyMap<string, Project>;
}

export function findProjects(
  targets: readonly string[],
  given: readonly string[],
  configs: readonly string[],
  root: string,
): Projects {
  const read = new Map<string, Project>();
  const broken = new Map<string, string>();
  const outlines = new Map<string, Project>();
  const load = (file: string): void => {
    try {
      read.set(file, readProject(file, root));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      broken.set(file, error.message);
      if (error instanceof BrokenConfig) outlines.set(file, error.outline);
    }
  };
  const withReferences = (files: readonly string[]): Project[] => {
    const queue = new Set(files);
    for (const file of queue) {
      if (!read.has(file) && !broken.has(file)) load(file);
      for (const reference of (read.get(file) ?? outlines.get(file))?.references ?? []) queue.add(reference);
    }
    return [...queue].flatMap((file) => read.get(file) ?? []);
  };
  const nearest = [...new Set(targets.map(folderOf))].flatMap((each) => findUp("tsconfig.json", each) ?? []);
  const named = given.map((each) => configPath(absolute(root, each)));
  const chosen = new Set(withReferences(given.length > 0 ? named : nearest));
  // A name that leads nowhere is a slip in the command, and not a project to go on without.
  const [fault] = broken.values();
  const missing = named.find((file) => !fs.existsSync(file));
  if (missing !== undefined) throw new UserError(broken.get(missing));
  for (const file of configs) withReferences([configPath(file)]);

  const bases = new Set([...read.values()].flatMap((project) => project.bases));
  const references = new Set([...read.values()].flatMap((project) => project.references));
  // A config that only holds options for others would otherwise claim every file below it.
  const isBase = ([file, project]: [string, Project]): boolean =>
    !project.listsFiles &&
    !chosen.has(project) &&
    !references.has(file) &&
    !/^[jt]sconfig\.json$/.test(path.basename(file)) &&
    (/[._-](base|common|shared)[._-]/.test(`.${path.basename(file)}`) || bases.has(file));
  const all = [...read]
    .filter((entry) => !isBase(entry) && entry[1].rootFiles.length > 0)
    .map(([, each]) => each)
    .filter((each) => chosen.has(each) || !checksNothing(each));
  const [first] = chosen;
  if (
    (first || given.length > 0) &&
    !(given.length > 0 ? [...chosen] : all).some(({ rootFiles }) => rootFiles.length > 0)
  )
    throw new UserError(fault ?? `${first?.name} includes no files.`);
  return {
    all,
    chosen,
    areNamed: given.length > 0,
    referencedBy: (project) => new Set(referencesOf(project, read)),
    broken,
    outlines,
  };
}

function referencesOf({ references }: Project, read: ReadonlyMap<string, Project>): Project[] {
  return [...closure(references, (file) => read.get(file)?.references ?? [])].flatMap(
    (file) => read.get(file) ?? [],
  );
}
