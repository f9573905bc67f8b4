import fs from "node:fs";
import path from "node:path";

export const DECLARATION = /\.d\.([cm]?ts|\w+\.ts)$/;

/** Absolute and with forward slashes, as the compiler spells paths. */
export function absolute(...parts: readonly string[]): string {
  return path.resolve(...parts).replaceAll(path.sep, "/");
}

/** A path or pattern as the user typed it. Elsewhere than on Windows, a backslash escapes the next character. */
export function withSlashes(given: string, separator: string = path.sep): string {
  return given.replaceAll(separator, "/");
}

/** Without symbolic links. A path that leads nowhere stays as it is. */
export function real(file: string): string {
  try {
    return absolute(fs.realpathSync.native(file));
  } catch {
    return absolute(file);
  }
}

export function folderOf(file: string): string {
  return absolute(path.dirname(file));
}

export function relative(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The folder and those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = absolute(path.dirname(folder));
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function findUp(name: string, folder: string): string | undefined {
  return ancestors(folder)
    .map((each) => absolute(each, name))
    .find((file) => fs.existsSync(file));
}

/** The top of the git work tree around a folder. */
export function repositoryRoot(folder: string): string | undefined {
  const marker = findUp(".git", folder);
  return marker && absolute(path.dirname(marker));
}

/** A JSON file's top-level fields, or none if it is missing or broken. */
export function readFields(file: string): Readonly<Record<string, unknown>> {
  try {
    return fieldsOf(JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "")));
  } catch {
    return {};
  }
}

export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? Object.fromEntries(Object.entries(value)) : {};
}
