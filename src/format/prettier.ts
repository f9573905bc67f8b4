// Finds the prettier that a file's project uses, and what it would be told about that file.
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import type * as bundled from "prettier";
import { absolute, ancestors, findUp, folderOf } from "../discover/paths.js";

/** What versions 2 and 3 have in common. */
export type Prettier = Pick<
  typeof bundled,
  "format" | "getFileInfo" | "resolveConfig" | "resolveConfigFile" | "version"
>;

function isPrettier(value: unknown): value is Prettier {
  return typeof value === "object" && value !== null && "format" in value && "resolveConfig" in value;
}

export async function prettierFor(file: string): Promise<Prettier> {
  const installed = findUp("node_modules/prettier/package.json", folderOf(file));
  const own: unknown = installed && createRequire(file)(folderOf(installed));
  return isPrettier(own) ? own : import("prettier");
}

export async function isPrettierIgnored(file: string, prettier: Prettier): Promise<boolean> {
  // Prettier reads the one where it is started, which in a monorepo may be a package or the root.
  for (const ignorePath of ancestors(folderOf(file)).map((folder) => absolute(folder, ".prettierignore")))
    if (
      fs.existsSync(ignorePath) &&
      (await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored
    )
      return true;
  return false;
}

/** With the plugins found from the config file. Prettier itself would look from the working directory. */
export async function configFor(file: string, prettier: Prettier): Promise<bundled.Options | undefined> {
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  if (!config?.plugins) return config ?? undefined;
  const from = (await prettier.resolveConfigFile(file)) ?? file;
  const locate = (name: string): string => {
    if (fs.existsSync(absolute(folderOf(from), name)) || prettier.version.startsWith("2."))
      return createRequire(from).resolve(name);
    return fileURLToPath(resolve(name, pathToFileURL(from).href));
  };
  return {
    ...config,
    plugins: config.plugins.map((plugin) => (typeof plugin === "string" ? locate(plugin) : plugin)),
  };
}
