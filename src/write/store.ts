// The folder that holds a repo's journals and its lock, out of sight of `git status`.
import fs from "node:fs";
import { readText } from "../discover/encoding.js";
import { absolute, ancestors, findUp, folderOf, real } from "../discover/paths.js";
import { scopeOfPath } from "../discover/scope.js";

export interface Store {
  /** The repo. Journals name files relative to it, so that it can be moved. */
  readonly scope: string;
  readonly folder: string;
}

const OUTSIDE_GIT = ".cast-codemod";

/** The store for a run in `root` on this file, folder or glob. */
export function storeFor(given: string, root: string): Store {
  const location = ancestors(absolute(root, given)).find((each) => fs.existsSync(each)) ?? root;
  return storeIn(scopeOfPath(real(location), root));
}

/** The same, or the nearest one above that exists: where nothing marks the repo, a run takes its working directory. */
export function existingStoreFor(given: string, root: string): Store {
  const store = storeFor(given, root);
  const above = fs.existsSync(store.folder) ? undefined : findUp(OUTSIDE_GIT, store.scope);
  return above ? storeIn(folderOf(above)) : store;
}

function storeIn(scope: string): Store {
  const marker = absolute(scope, ".git");
  // In a linked work tree or a submodule, `.git` is a file that names the folder.
  const git = absolute(scope, /^gitdir: (.+)/.exec(readText(marker) ?? "")?.[1] ?? marker);
  const isGit = fs.statSync(git, { throwIfNoEntry: false })?.isDirectory();
  return { scope, folder: isGit ? absolute(git, "cast-codemod") : absolute(scope, OUTSIDE_GIT) };
}

export function createStore({ folder }: Store): void {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(absolute(folder, ".gitignore"), "*\n");
}

export function namesIn({ folder }: Store): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder) : [];
}

export function removeIfEmpty(store: Store): void {
  try {
    if (namesIn(store).some((name) => name !== ".gitignore")) return;
    fs.rmSync(absolute(store.folder, ".gitignore"), { force: true });
    fs.rmdirSync(store.folder);
  } catch {
    // Another run has just moved in.
  }
}
