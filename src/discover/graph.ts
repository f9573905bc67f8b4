// Which file of the repo imports which. It holds paths only, so it stays small however large the repo is.
import { ts } from "ts-morph";
import { append, closure } from "../model/memo.js";
import { readText } from "./encoding.js";
import { absolute, folderOf } from "./paths.js";
import type { Resolution, Resolver } from "./resolve.js";
import { COMPONENT } from "./targets.js";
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
}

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
  const queue = new Map(start);
  for (const [file, project] of queue) {
    const text = file.endsWith(".json") ? "" : scriptOf(file, readText(file) ?? "");
    const { importedFiles, referencedFiles } = ts.preProcessFile(text, true, true);
    const found = [
      ...[...new Set(importedFiles.map(({ fileName }) => fileName))].map((name) =>
        resolve(name, file, project),
      ),
      ...referencedFiles.map(({ fileName }): Edge => ({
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
  };
}
