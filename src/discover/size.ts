// Files that are too large to be worth a parse.
import fs from "node:fs";
import { readText } from "./encoding.js";
import { DECLARATION } from "./paths.js";

export const MAX_MEGABYTES = 5;

export function isTooLarge(file: string): boolean {
  try {
    return fs.statSync(file).size > MAX_MEGABYTES * 2 ** 20;
  } catch {
    return false;
  }
}

/** A large file is left out unless it declares types for others. If a file imports it, a compiler loads it anyway. */
export function rootsToLoad(rootFiles: readonly string[]): string[] {
  return rootFiles.filter(
    (file) =>
      !isTooLarge(file) ||
      DECLARATION.test(file) ||
      /\bdeclare\s+(global|module)\b/.test(readText(file) ?? ""),
  );
}
