// Which file of the repo imports which. It holds paths only, so it stays small however large the repo is.
import { ts } from "ts-morph";
import { append, closure } from "../model/memo.js";
import { componentBehind } from "./components/component.js";
import { readText } from "./encoding.js";
import { JAVASCRIPT } from "./jsconfig.js";
import { absolute, folderOf } from "./paths.js";
import type { Resolution, Resolver } from "./resolve.js";
import { isTooLarge } from "./size.js";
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
  /** Whether a file may declare something that others use without an import. */
  readonly declaresGlobals: (file: string) => boolean;
  /** The files that may declare an Angular component, directive or pipe. */
  readonly angularFiles: ReadonlySet<string>;
}

const IMPORT = /\b(?:from|import|require)\s*(?:\(\s*)?["']([^"'\n]+)["']/g;
const DOC_IMPORT = /(?:\bimport\(\s*|@import\b[^"'@]*)["']([^"'\n]+)["']/g;
const REFERENCE = /<reference\s+path=["']([^"'\n]+)["']/g;

function namedBy(file: string, text: string): { modules: string[]; paths: string[] } {
  const matches = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, name = ""]) => name);
  // A search costs far less than the compiler's scanner, and can only find too much.
  if (isTooLarge(file)) return { modules: matches(IMPORT), paths: matches(REFERENCE) };
  const { importedFiles, referencedFiles } = ts.preProcessFile(text, true, true);
  // JavaScript imports its types in comments, which the scanner skips.
  const documented = JAVASCRIPT.test(file) ? matches(DOC_IMPORT) : [];
  return {
    modules: [...importedFiles.map(({ fileName }) => fileName), ...documented],
    paths: referencedFiles.map(({ fileName }) => fileName),
  };
}

/** For a component that no parser has read. It may find too much. */
function scriptOf(file: string, text: string): string {
  if (!COMPONENT.test(file)) return text;
  return [...text.matchAll(/<script\b[^]*?<\/script>|^---$[^]*?^---$/gm)]
    .map(([block]) => block.replace(/\bsrc=(["'].*?["'])/, ";import $1;"))
    .join("\n");
}

/** Follows the imports from these files. Each file resolves them with its own project's options. */
export function scanImports(start: ReadonlyMap<string, Project>, resolve: Resolver): Graph {
  const imports = new Map<string, Edge[]>();
  const importers = new Map<string, string[]>();
  const untraced = new Map<string, string>();
  const globals = new Set<string>();
  const angularFiles = new Set<string>();
  const queue = new Map(start);
  for (const [file, project] of queue) {
    const text = file.endsWith(".json")
      ? ""
      : (componentBehind(file)?.script ?? scriptOf(file, readText(file) ?? ""));
    const { modules, paths } = namedBy(file, text);
    if (/\bdeclare\s+global\b/.test(text) || !/^[ \t]*(import|export)\b/m.test(text)) globals.add(file);
    if (ANGULAR.test(text)) angularFiles.add(file);
    const found = [
      ...[...new Set(modules)].map((name) => resolve(name, file, project)),
      ...paths.map((fileName): Edge => ({
        kind: "file",
        file: absolute(folderOf(file), fileName),
        isBuilt: false,
      })),
    ];
    for (const resolution of found) {
      if (resolution?.kind === "untraced") untraced.set(resolution.folder, file);
      if (resolution?.kind !== "file") continue;
      append(imports, file, resolution);
      append(importers, resolution.file, file);
      if (!queue.has(resolution.file)) queue.set(resolution.file, project);
    }
  }
  return {
    importsOf: (file) => imports.get(file) ?? [],
    usersOf: (files) => closure(files, (file) => importers.get(file) ?? []),
    neededBy: (files) => closure(files, (file) => imports.get(file)?.map((edge) => edge.file) ?? []),
    untraced,
    declaresGlobals: (file) => globals.has(file),
    angularFiles,
  };
}
