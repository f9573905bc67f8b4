// Turns the paths that the user gave into the files that a run may edit.
import fs from "node:fs";
import { globSync, isDynamicPattern } from "tinyglobby";
import { UserError } from "../model/error.js";
import { createIgnoreTest } from "./ignores.js";
import { absolute, real } from "./paths.js";

export const SOURCE = /\.([cm]?ts|tsx)$/;
export const DECLARATION = /\.d\.([cm]?ts|\w+\.ts)$/;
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
  if (!isDynamicPattern(given)) throw new UserError(`${given} does not exist.`);
  const matches = listFiles([given], root);
  if (matches.length === 0) throw new UserError(`${given} matches no file.`);
  return matches;
}

export interface Targets {
  /** Real paths, sorted, each once. */
  readonly sources: readonly string[];
  readonly components: readonly string[];
}

export function findTargets(
  paths: readonly string[],
  root: string,
  ignorePatterns: readonly string[],
): Targets {
  const found = paths.flatMap((given) => expand(given, root));
  const sources = found.filter((file) => SOURCE.test(file) && !DECLARATION.test(file));
  const components = found.filter((file) => COMPONENT.test(file));
  if (sources.length === 0)
    throw new UserError(
      `There are no TypeScript source files in ${paths.join(", ")}.${components.length > 0 ? " Scripts inside components are not migrated." : ""}`,
    );
  const isIgnored = createIgnoreTest(root, ignorePatterns);
  const wanted = (files: readonly string[]): string[] =>
    [...new Set(files.filter((file) => !isIgnored(file)).map(real))]
      .filter((file) => !file.includes("/node_modules/") || root.includes("/node_modules/"))
      .toSorted();
  return { sources: wanted(sources), components: wanted(components) };
}
