// Asks git which files belong to a work tree.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { ignoresCase } from "./letter-case.js";
import { absolute, ancestors, isInside, relative } from "./paths.js";

export interface WorkTree {
  /** Whether git tracks the path or would add it, or else a link or submodule that leads to it. */
  readonly has: (file: string) => boolean;
  /** Whether the index holds this very path, as it does for a submodule. */
  readonly tracks: (location: string) => boolean;
}

/** A hook sets these for its own repo, and they would answer for every other one too. */
const OF_ONE_REPO = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/;

/** Nothing if git is missing, or refuses the folder. */
export function readWorkTree(top: string): WorkTree | undefined {
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { status, stdout } = spawnSync("git", ["-C", top, "-c", "core.fsmonitor=false", ...listing], {
    // Windows looks for a program in the current folder first, and the repo may hold a `git` of its own.
    cwd: path.dirname(process.execPath),
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_ONE_REPO.test(name))),
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "ignore"],
    windowsHide: true,
  });
  if (status !== 0) return undefined;
  const isFolded = ignoresCase(top);
  // The index may spell a name otherwise than the disk does.
  const keyOf = (name: string): string => (isFolded ? name.toLowerCase() : name).normalize();
  const names = new Set(stdout.split("\0").filter(Boolean).map(keyOf));
  // A nested repo that is not a submodule is listed with a closing slash, so it matches no path.
  const tracks = (location: string): boolean => names.has(keyOf(relative(top, location)));
  return {
    has: (file) =>
      tracks(file) || ancestors(absolute(file, "..")).some((each) => isInside(top, each) && tracks(each)),
    tracks,
  };
}
