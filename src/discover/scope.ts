// The folder that stands for "the repo": where other projects are looked for, and where the journal is kept.
import fs from "node:fs";
import os from "node:os";
import { absolute, ancestors, isInside, repositoryRoot } from "./paths.js";

const MARKERS = ["package.json", "pnpm-workspace.yaml", "tsconfig.json"];

/** The git work tree around a folder, or else the highest package or project above it. */
function scopeAround(folder: string): string | undefined {
  // A stray marker in a home or temporary folder does not make all that is below it one repo.
  const isShared = (each: string): boolean =>
    [os.homedir(), os.tmpdir()].some((shared) => isInside(each, absolute(shared)));
  const repository = repositoryRoot(folder);
  if (repository && !isShared(repository)) return repository;
  return ancestors(folder).findLast(
    (each) => !isShared(each) && MARKERS.some((name) => fs.existsSync(absolute(each, name))),
  );
}

/** The scope of a run in `root` on a file or folder. */
export function scopeOfPath(location: string, root: string): string {
  const isFolder = fs.statSync(location, { throwIfNoEntry: false })?.isDirectory();
  const folder = isFolder ? location : absolute(location, "..");
  return scopeAround(folder) ?? (isInside(root, folder) ? root : folder);
}
