// Turns the paths that the user gave into the files that a run may edit.
import fs from "node:fs";
import { globSync, isDynamicPattern } from "tinyglobby";
import { UserError } from "../model/error.js";
import { moduleFor, readComponent } from "./components/component.js";
import { readText } from "./encoding.js";
import { createPatternTest, createRepositories, isGenerated } from "./ignores.js";
import { absolute, ancestors, DECLARATION, folderOf, real, relative, withSlashes } from "./paths.js";

export const SOURCE = /\.([cm]?ts|tsx)$/;
/** Files that hold TypeScript which only their own tools can check. */
export const COMPONENT = /\.(vue|svelte|astro)$/;
export const CODE_FILES = "**/*.{ts,tsx,mts,cts,vue,svelte,astro}";

export function listFiles(patterns: readonly string[], folder: string): string[] {
  const ignore = ["**/node_modules/**", "**/.git/**"];
  return globSync([...patterns], { cwd: folder, absolute: true, dot: true, ignore })
    .map((file) => absolute(file))
    .toSorted();
}

function expand(given: string, root: string): string[] {
  const location = absolute(root, given);
  const stat = fs.statSync(location, { throwIfNoEntry: false });
  if (stat?.isDirectory()) return listFiles([CODE_FILES], location);
  if (stat && !SOURCE.test(location) && !COMPONENT.test(location))
    throw new UserError(`${given} is not a TypeScript file.`);
  if (stat) return [location];
  const pattern = withSlashes(given);
  if (!isDynamicPattern(pattern)) throw new UserError(`${given} does not exist.`);
  const matches = listFiles([pattern], root);
  if (matches.length === 0) throw new UserError(`${given} matches no file.`);
  return matches;
}

/** The deepest folder that a path spells out. For a glob, that is the part ahead of its first wildcard. */
function folderNamedBy(location: string): string {
  return (
    ancestors(location).find((each) => fs.existsSync(each) && fs.statSync(each).isDirectory()) ?? location
  );
}

function isSource(file: string): boolean {
  return SOURCE.test(file) && !DECLARATION.test(file);
}

function causesFor(files: readonly string[]): Map<string, string> {
  return new Map(
    files
      .filter((file) => COMPONENT.test(file))
      .flatMap((file) => {
        const found = readComponent(file);
        return found.kind === "unread" && found.cause !== undefined ? [[file, found.cause] as const] : [];
      }),
  );
}

export interface Targets {
  /** Real paths, sorted, each once. */
  readonly sources: readonly string[];
  /** The components whose TypeScript cannot be read, each with the cause. */
  readonly unread: ReadonlyMap<string, string>;
  /** The given paths of which no file is migrated, each with the cause. */
  readonly passedOver: ReadonlyMap<string, string>;
}

export function findTargets(
  paths: readonly string[],
  root: string,
  ignorePatterns: readonly string[],
): Targets {
  const found = paths.map((given) => ({ location: absolute(root, given), files: expand(given, root) }));
  const all = found.flatMap(({ files }) => files);
  if (!all.some((file) => isSource(moduleFor(file)))) {
    const notes = [
      ...[...causesFor(all)]
        .slice(0, 1)
        .map(([file, cause]) => ` ${relative(root, file)} is skipped: ${cause}.`),
      all.some((file) => DECLARATION.test(file)) ? " Declaration files are not migrated." : "",
    ];
    throw new UserError(`There are no TypeScript source files in ${paths.join(", ")}.${notes.join("")}`);
  }

  const isGiven = createPatternTest(root, ignorePatterns);
  const { ignores, nestedAround } = createRepositories(root);
  const named = new Set(found.map(({ location }) => nestedAround(folderNamedBy(real(location)))));
  const exclusionOf = (file: string, target: string): string | undefined => {
    if (DECLARATION.test(file)) return "declaration files are not migrated";
    if (isGiven(file)) return "it matches --ignore-pattern";
    if (target.includes("/node_modules/") && !root.includes("/node_modules/")) return "it is in node_modules";
    const top = nestedAround(folderOf(target));
    if (top !== undefined && !named.has(top))
      return `${relative(root, top)} is another git repository, which is migrated only if you name it`;
    return ignores(file) || (target !== file && ignores(target)) ? "git ignores it" : undefined;
  };

  const wanted = new Set<string>();
  const passedOver = new Map<string, string>();
  for (const { location, files } of found) {
    const causes = new Set<string>();
    const kept: string[] = [];
    for (const file of files.filter((each) => SOURCE.test(each) || COMPONENT.test(each))) {
      const target = real(file);
      const cause = exclusionOf(file, target);
      if (cause !== undefined) causes.add(cause);
      else {
        kept.push(target);
        wanted.add(target);
      }
    }
    if (!kept.every((file) => isGenerated(file, readText(file) ?? ""))) continue;
    if (kept.length > 0) causes.add("it is generated");
    passedOver.set(location, [...causes].join("; ") || "it holds no TypeScript source file");
  }
  const sorted = [...wanted].map(moduleFor).toSorted();
  return {
    sources: sorted.filter((file) => !COMPONENT.test(file)),
    unread: causesFor(sorted),
    passedOver,
  };
}
