// A temporary likeness of the project, in which a formatter may write. Paths are kept, so overrides and ignore rules match.
import fs from "node:fs";
import os from "node:os";
import { absolute, ancestors, folderOf, isInside, real, relative } from "../discover/paths.js";
import { configuredIn, foldersAround, namesIn } from "./detect.js";

const CONFIG = /\.jsonc?$|^\.(\w*ignore|editorconfig)$/;
/** Beside a config, also what it may import or name as a plugin. */
const CONFIG_PART = /\.([cm]?[jt]s|css|wasm|grit)$/;

export interface Mirror {
  readonly pathOf: (original: string) => string;
  readonly remove: () => void;
}

/** Holds an empty stand-in for each of the files, which all lie in `home`. */
export function createMirror(home: string, files: readonly string[]): Mirror {
  const top = foldersAround(home).findLast(isProjectFolder) ?? home;
  const root = real(fs.mkdtempSync(absolute(os.tmpdir(), "cast-codemod-")));
  const pathOf = (original: string): string => absolute(root, relative(top, original));
  const remove = (): void => fs.rmSync(root, { recursive: true, force: true });
  const folders = new Set(
    files.flatMap((file) => ancestors(folderOf(file))).filter((folder) => isInside(top, folder)),
  );
  try {
    // These come before any link, so that no write can lead through one into the project.
    for (const folder of folders) fs.mkdirSync(pathOf(folder), { recursive: true });
    for (const file of files) fs.writeFileSync(pathOf(file), "");
    for (const folder of folders) fill(folder, pathOf(folder), isInside(folder, home));
  } catch (error) {
    remove();
    throw error;
  }
  return { pathOf, remove };
}

function isProjectFolder(folder: string): boolean {
  return (
    [".git", "package.json", ".editorconfig"].some((name) => fs.existsSync(absolute(folder, name))) ||
    configuredIn(folder).length > 0
  );
}

function fill(folder: string, copy: string, holdsConfig: boolean): void {
  for (const name of namesIn(folder)) {
    const [from, to] = [absolute(folder, name), absolute(copy, name)];
    const isWanted = CONFIG.test(name) || (holdsConfig && CONFIG_PART.test(name));
    if (!(isWanted || holdsConfig) || !fs.existsSync(from) || fs.existsSync(to)) continue;
    const stats = fs.statSync(from);
    // Formatters heed .gitignore only in a repo, and need no more of one than its marker.
    if (name === ".git") fs.mkdirSync(to);
    // A config may extend one in a package or a sibling folder. A junction needs no privilege on Windows.
    else if (stats.isDirectory() && holdsConfig) fs.symlinkSync(from, to, "junction");
    else if (stats.isFile() && isWanted) fs.copyFileSync(from, to);
  }
}
