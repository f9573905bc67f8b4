// The folder that stands for "the repo": where other projects are looked for, and where the journal is kept.
import fs from "node:fs";
import os from "node:os";
import { absolute, ancestors, isInside, repositoryRoot } from "./paths.js";

const MARKERS = ["package.json", "pnpm-workspace.yaml", "tsconfig.json"];

const STICKY = 0o1000;

/** From the system's record and not from HOME, which containers and CI often point at the checkout. */
function accountHome(): string | undefined {
  try {
    const { homedir } = os.userInfo();
    return homedir ? absolute(homedir) : undefined;
  } catch {
    return undefined;
  }
}

/** A folder that holds unrelated things: the account's home and those above it, and one like `/tmp`. */
function isShared(folder: string): boolean {
  const mode = fs.statSync(folder, { throwIfNoEntry: false })?.mode ?? 0;
  return (mode & STICKY) !== 0 || isInside(folder, accountHome() ?? absolute("/"));
}

function hasMarker(folder: string): boolean {
  return MARKERS.some((name) => fs.existsSync(absolute(folder, name)));
}

/** The git work tree around a folder, or else the highest package or project above it. */
function scopeAround(folder: string): string | undefined {
  // Neither a repo of dotfiles nor a stray marker makes all that is below a shared folder one repo.
  const repository = repositoryRoot(folder);
  if (repository && (!isShared(repository) || hasMarker(repository))) return repository;
  return ancestors(folder).findLast((each) => hasMarker(each) && !isShared(each));
}

/** The scope of a run in `root` on a file or folder. */
export function scopeOfPath(location: string, root: string): string {
  const isFolder = fs.statSync(location, { throwIfNoEntry: false })?.isDirectory();
  const folder = isFolder ? location : absolute(location, "..");
  return scopeAround(folder) ?? (isInside(root, folder) ? root : folder);
}
