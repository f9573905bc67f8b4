// The repo as a whole: its projects, the files of each, and who uses what.
import { UserError } from "../model/error.js";
import { groupBy } from "../model/memo.js";
import { type Checker, findCheckers } from "./components/checkers.js";
import { type Component, componentBehind, moduleFor } from "./components/component.js";
import { findOwnTypes } from "./components/own-types.js";
import { type Graph, scanImports } from "./graph.js";
import { createIgnoreTest } from "./ignores.js";
import { JAVASCRIPT } from "./jsconfig.js";
import { assignFiles, listingOf, type Membership } from "./membership.js";
import { findMocked } from "./mocks.js";
import { createOutlooks, type Outlook } from "./outlook.js";
import { folderOf, isInside } from "./paths.js";
import { findProjects } from "./projects.js";
import { createResolver, type Resolver } from "./resolve.js";
import { scopeOfPath } from "./scope.js";
import { configsInScripts } from "./scripts.js";
import { createSkippedUsers } from "./skipped-users.js";
import { CODE_FILES, COMPONENT, listFiles } from "./targets.js";
import { createTemplateUsers, type TemplateUsers } from "./template-users.js";
import type { Texts } from "./texts.js";
import { assumeProjects, type Project } from "./tsconfig.js";
import { findUnloaded } from "./unloaded.js";
import { bundledScripts, findUnverifiable } from "./unverifiable.js";

export interface Workspace extends Membership {
  /** The folder that stands for the repo. */
  readonly scope: string;
  readonly graph: Graph;
  /** By the module that stands for each. */
  readonly components: ReadonlyMap<string, Component>;
  readonly checkers: readonly Checker[];
  /** The modules that give components their own types. */
  readonly ownTypes: Texts;
  readonly resolve: Resolver;
  /** All the code of the repo, whether or not a project compiles it. */
  readonly files: ReadonlySet<string>;
  readonly mocked: ReadonlySet<string>;
  readonly outlookOf: (project: Project) => Outlook;
  /** Files that are used by code which cannot be checked, each with one such user. */
  readonly unverifiable: ReadonlyMap<string, string>;
  /** A user of this file that is too large or too deep to be checked. */
  readonly skippedUserOf: (file: string) => string | undefined;
  /** The files that planning has parsed and found neither, which spares them a second parse. */
  readonly withinLimits: Set<string>;
  readonly templateUserOf: TemplateUsers;
  /** What is wrong with each unreadable config that lies above a target, or lists one. */
  readonly faults: ReadonlyMap<string, string>;
  /** The files of projects that cannot be loaded, each with its config. */
  readonly unloaded: ReadonlyMap<string, string>;
}

function kindOf(file: string): "manifest" | "config" | "script" | "code" {
  if (file.endsWith(".json")) return file.endsWith("/package.json") ? "manifest" : "config";
  return JAVASCRIPT.test(file) ? "script" : "code";
}

export function findWorkspace(targets: readonly string[], given: readonly string[], root: string): Workspace {
  const isIgnored = createIgnoreTest(root, [], targets);
  const scopes = [...new Set([...new Set(targets.map(folderOf))].map((folder) => scopeOfPath(folder, root)))];
  const outermost = scopes.filter(
    (scope) => !scopes.some((other) => other !== scope && isInside(other, scope)),
  );
  const [scope = root] = outermost;
  const listed = groupBy(
    outermost
      .flatMap((each) =>
        listFiles(
          [CODE_FILES, "**/*.{js,jsx,mjs,cjs}", "**/package.json", "**/{[jt]sconfig*,*.tsconfig}.json"],
          each,
        ),
      )
      .filter((file) => !isIgnored(file)),
    kindOf,
  );
  const manifests = listed.get("manifest") ?? [];
  const scripted = manifests.flatMap(configsInScripts).filter((file) => !isIgnored(file));
  const projects = findProjects(targets, given, [...(listed.get("config") ?? []), ...scripted], root);
  const listing = listingOf(projects, [...(listed.get("code") ?? []).map(moduleFor), ...targets]);
  const unloaded = findUnloaded(projects, listing);

  const [assumed] = assumeProjects(scope, []);
  const projectOf = (file: string): Project | undefined =>
    listing.listers.get(file)?.[0] ?? listing.nearest(file) ?? assumed;
  const isBelow = (config: string, file: string): boolean => isInside(folderOf(config), file);
  const isUnderBroken = (file: string): boolean =>
    [...projects.broken.keys()].some((config) => isBelow(config, file));
  // A config that cannot be read may have these checked.
  const strandedScripts = (listed.get("script") ?? []).filter(
    (file) => !listing.listers.has(file) && isUnderBroken(file),
  );
  const start = new Map<string, Project>();
  for (const file of [...listing.listers.keys(), ...listing.unlisted, ...strandedScripts]) {
    const project = projectOf(file);
    if (project) start.set(file, project);
  }
  // Only its own config knows the aliases by which a project that cannot be loaded imports the others.
  for (const [config, outline] of projects.outlines)
    for (const file of [...outline.rootFiles, ...unloaded.keys()])
      if (unloaded.has(file) ? unloaded.get(file) === config : !listing.listers.has(file))
        start.set(file, outline);
  const resolve = createResolver(manifests, projects.all, isIgnored);
  const graph = scanImports(start, listing.listers, resolve);
  const membership = assignFiles(
    targets.filter((file) => !unloaded.has(file)),
    projects,
    listing,
    graph,
    scope,
  );
  const components = new Map(
    [...start.keys()].flatMap((file) => componentBehind(file) ?? []).map((each) => [each.file, each]),
  );
  const checkers = findCheckers(projects.all, components);
  const outlookOf = createOutlooks(graph, (file) => membership.ownersOf(file)[0], projects.referencedBy);
  const checked = new Set(checkers.flatMap(({ files }) => files));
  const opaque = [
    ...[...components.keys()].filter((file) => !checked.has(file)),
    // A checker sees another package by its build, which does not have this run's changes.
    ...checkers.flatMap(({ project }) => [...outlookOf(project).built.keys()]),
    ...bundledScripts(projects),
    ...listing.unlisted.filter((file) => COMPONENT.test(file) || isUnderBroken(file)),
    ...strandedScripts,
  ];
  const needed = new Set(targets.map((file) => unloaded.get(file)));
  const fault = [...projects.broken].find(([config]) => needed.has(config));
  if (fault && membership.homes.size === 0) throw new UserError(fault[1]);
  const files = new Set([...start.keys(), ...(listed.get("script") ?? [])]);
  const withinLimits = new Set<string>();
  return {
    ...membership,
    scope,
    withinLimits,
    graph,
    resolve,
    files,
    mocked: findMocked(files, projectOf, resolve),
    outlookOf,
    components,
    checkers,
    ownTypes: findOwnTypes(checkers, components, start.keys()),
    unverifiable: findUnverifiable([...opaque, ...unloaded.keys()], files, membership, graph),
    faults: new Map(
      [...projects.broken].filter(
        ([config]) => needed.has(config) || targets.some((file) => isBelow(config, file)),
      ),
    ),
    unloaded,
    skippedUserOf: createSkippedUsers(graph, membership.ownersOf, withinLimits),
    templateUserOf: createTemplateUsers(graph),
  };
}
