// Turns the paths that the user gave into the files that a run may edit.
import fs from "node:fs";
import { globSync, isDynamicPattern } from "tinyglobby";
import { UserError } from "../model/error.js";
import { createIgnoreTest } from "./ignores.js";
import { absolute, real } from "./paths.js";

const SOURCE = /\.([cm]?ts|tsx)$/;
const DECLARATION = /\.d\.([cm]?ts|\w+\.ts)$/;
const NEVER = ["**/node_modules/**", "**/.git/**"];

function expand(given: string, root: string): string[] {
  const location = absolute(root, given);
  const stat = fs.statSync(location, { throwIfNoEntry: false });
  const options = { absolute: true, dot: true, ignore: NEVER };
  if (stat?.isDirectory()) return globSync("**/*.{ts,tsx,mts,cts}", { ...options, cwd: location });
  if (stat && !SOURCE.test(location)) throw new UserError(`${given} is not a TypeScript file.`);
  if (stat) return [location];
  if (!isDynamicPattern(given)) throw new UserError(`${given} does not exist.`);
  const matches = globSync(given, { ...options, cwd: root });
  if (matches.length === 0) throw new UserError(`${given} matches no file.`);
  return matches;
}

/** Real paths, sorted, each once. */
export function findTargets(
  paths: readonly string[],
  root: string,
  ignorePatterns: readonly string[],
): string[] {
  const sources = paths
    .flatMap((given) => expand(given, root))
    .filter((file) => SOURCE.test(file) && !DECLARATION.test(file));
  if (sources.length === 0)
    throw new UserError(`There are no TypeScript source files in ${paths.join(", ")}.`);
  const isIgnored = createIgnoreTest(root, ignorePatterns);
  const files = sources
    .map((file) => absolute(file))
    .filter((file) => !isIgnored(file))
    .map(real);
  return [...new Set(files)]
    .filter((file) => !file.includes("/node_modules/") || root.includes("/node_modules/"))
    .toSorted();
}
