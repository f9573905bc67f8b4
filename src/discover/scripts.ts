// The configs that a package's scripts give to a compiler. They can have any name.
import fs from "node:fs";
import { absolute, fieldsOf, folderOf, readFields } from "./paths.js";

/** A compiler's arguments, up to the end of its command. */
const COMPILES = /(?<![\w.])(?:tsc|tspc|tsgo)\s([^&|;>]*)/g;
const CONFIG = /[^\s="']+\.json\b/g;

export function configsInScripts(manifest: string): string[] {
  return Object.values(fieldsOf(readFields(manifest)["scripts"]))
    .flatMap((script) => [...String(script).matchAll(COMPILES)])
    .flatMap(([, words = ""]) => words.match(CONFIG) ?? [])
    .map((name) => absolute(folderOf(manifest), name))
    .filter((file) => !file.endsWith("/package.json") && fs.existsSync(file));
}
