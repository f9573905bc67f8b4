// Which file of the repo imports which. It holds paths only, so it stays small however large the repo is.
import { append, closure, memo } from "../model/memo.js";
import { componentBehind } from "./components/component.js";
import { readText } from "./encoding.js";
import { namedBy } from "./imports.js";
import { absolute, folderOf } from "./paths.js";
import type { Resolution, Resolver } from "./resolve.js";
import { COMPONENT } from "./targets.js";
import { ANGULAR } from "./templates.js";
import type { Project } from "./tsconfig.js";

export type Edge = Resolution & { readonly kind: "file" };

export interface Graph {
  readonly importsOf: (file: string) => readonly Edge[];
  /** These files, and all that import them through any chain. */
  readonly usersOf: (files: Iterable<string>) => Set<string>;
  /** These files, and all that they import through any chain. */
  readonly neededBy: (files: Iterable<string>) => Set<string>;
  /** The packages whose output is imported but could not be traced, each with one such importer. */
  readonly untraced: ReadonlyMap<string, string>;
  /** The files that are loaded as `types`, as a JSX runtime, under a second config alone, or perhaps as output. Each with one user. */
  readonly implied: ReadonlyMap<string, string>;
  /** Whether a file may declare something that others use without an import. */
  readonly declaresGlobals: (file: string) => boolean;
  /** The files that may declare an Angular component, directive or pipe. */
  readonly angularFiles: ReadonlySet<string>;
}

/** For a component that no parser has read. It may find too much. */
function scriptOf(file: string, text: string): string {
  if (!COMPONENT.test(file)) return text;
  return [...text.matchAll(/<script\b[^]*?<\/script>|^---$[^]*?^---$/gm)]
    .map(([block]) => block.replace(/\bsrc=(["'].*?["'])/, ";import $1;"))
    .join("\n");
}

/** Equal for two projects under which a specifier leads to the same file. */
const routesOf = memo(({ options }: Project) =>
  JSON.stringify(
    ["paths", "baseUrl", "rootDirs", "moduleSuffixes", "customConditions"].map((name) => options[name]),
  ),
);

/** The packages that the options alone make a project load. */
function packagesOf({ options: { types = [], jsxImportSource } }: Project): string[] {
  return [...types, ...(jsxImportSource === undefined ? [] : [`${jsxImportSource}/jsx-runtime`])];
}

/** Follows the imports from these files. Each resolves them with its own project's options. */
export function scanImports(
  start: ReadonlyMap<string, Project>,
  listers: ReadonlyMap<string, readonly Project[]>,
  resolve: Resolver,
): Graph {
  const imports = new Map<string, Edge[]>();
  const importers = new Map<string, string[]>();
  const untraced = new Map<string, string>();
  const implied = new Map<string, string>();
  const globals = new Set<string>();
  const angularFiles = new Set<string>();
  const queue = new Map(start);
  const imply = (names: readonly string[], user: string, project: Project): void => {
    for (const found of names.flatMap((name) => resolve(name, user, project) ?? []))
      if (found.kind === "untraced") untraced.set(found.folder, user);
      else if (!imports.get(user)?.some(({ file }) => file === found.file)) implied.set(found.file, user);
  };
  for (const project of new Set([...listers.values()].flat()))
    for (const user of project.rootFiles.slice(0, 1)) imply(packagesOf(project), user, project);
  for (const [file, project] of queue) {
    const text = file.endsWith(".json")
      ? ""
      : (componentBehind(file)?.script ?? scriptOf(file, readText(file) ?? ""));
    const { modules, paths, types } = namedBy(file, text);
    if (declaresGlobals(text)) globals.add(file);
    if (ANGULAR.test(text)) angularFiles.add(file);
    const found = [
      ...modules.flatMap((name) => resolve(name, file, project) ?? []),
      ...paths.map((fileName): Edge => ({
        kind: "file",
        file: absolute(folderOf(file), fileName),
        isBuilt: false,
      })),
    ];
    for (const resolution of found) {
      if (resolution.kind === "untraced") {
        untraced.set(resolution.folder, file);
        continue;
      }
      for (const rival of resolution.rivals ?? []) implied.set(rival, file);
      append(imports, file, resolution);
      append(importers, resolution.file, file);
      if (!queue.has(resolution.file)) queue.set(resolution.file, project);
    }
    imply(types, file, project);
    // Another config may lead to another source, such as `view.ios.ts`.
    for (const other of listers.get(file) ?? [])
      if (routesOf(other) !== routesOf(project)) imply(modules, file, other);
  }
  return {
    importsOf: (file) => imports.get(file) ?? [],
    usersOf: (files) => closure(files, (file) => importers.get(file) ?? []),
    neededBy: (files) => closure(files, (file) => imports.get(file)?.map((edge) => edge.file) ?? []),
    untraced,
    implied,
    declaresGlobals: (file) => globals.has(file),
    angularFiles,
  };
}

/** Whether a text may declare something that others use without importing it. */
export function declaresGlobals(text: string): boolean {
  // Only an `export` at the margin is sure to be outside a namespace.
  return (
    /\bdeclare\s+(global\b|module\s*["'])|\bexport as namespace\b/.test(text) ||
    !/^\uFEFF?(import|export)\b/m.test(text)
  );
}
