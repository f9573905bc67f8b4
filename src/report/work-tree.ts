// Git and code hosts name a file from the top of its work tree, which need not be the one that the run started in.
import path from "node:path";
import { absolute, ancestors, folderOf, isInside, relative, repositoryRoot } from "../discover/paths.js";

export interface Origin {
  /** The working directory, relative to the top of the git work tree. */
  readonly base: string;
  /** The top of the work tree that holds the files, relative to a working directory that lies outside it. */
  readonly workTree?: string;
}

/** The files are relative to `root`, the working directory. */
export function originOf(files: readonly string[], root: string): Origin {
  const paths = [...new Set(files)].map((file) => absolute(root, file));
  const common = ancestors(paths[0] === undefined ? root : folderOf(paths[0])).find((folder) =>
    paths.every((file) => isInside(folder, file)),
  );
  const own = repositoryRoot(root) ?? root;
  const top = (common && repositoryRoot(common)) ?? own;
  return isInside(top, root)
    ? { base: relative(top, root) }
    : { base: relative(own, root), workTree: relative(root, top) };
}

/** A file's path from the top of its work tree. */
export function repositoryPath(file: string, { base, workTree }: Origin): string {
  return workTree === undefined ? path.posix.join(base, file) : file.slice(workTree.length + 1);
}
