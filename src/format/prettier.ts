// Runs the prettier that a file's project uses, with what it would be told about that file.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { resolve } from "import-meta-resolve";
import type * as bundled from "prettier";
import { absolute, ancestors, findUp, folderOf } from "../discover/paths.js";
import { messageOf } from "../model/error.js";
import { abridge } from "./abridge.js";
import { declaredIn, foldersAround } from "./detect.js";
import type { Edited, Printed } from "./printed.js";

/** What all versions have in common. The rest came in the course of version 1. */
type Prettier = Pick<typeof bundled, "format" | "resolveConfig" | "version"> &
  Partial<Pick<typeof bundled, "getFileInfo" | "resolveConfigFile">>;

export async function printWithPrettier(
  files: readonly Edited[],
  side: "before" | "after",
  warn: (message: string) => void,
): Promise<Printed> {
  const texts = new Map<string, string>();
  const settled = new Set<string>();
  let failure: string | undefined;
  for (const edited of files) {
    const { file, before } = edited;
    try {
      const prettier = await prettierFor(file, warn);
      if (await isIgnored(file, prettier)) continue;
      const config = await configFor(file, prettier);
      if (!config && !declaredPrettier(folderOf(file)) && !looksLikeDefaults(before)) continue;
      const print = async (text: string): Promise<string> =>
        prettier.format(text, { ...config, filepath: file, endOfLine: "auto" });
      // A plugin may look at the whole file, as one that removes unused imports does.
      const quick =
        side === "after" && !config?.plugins?.length ? await printAbridged(edited, print) : undefined;
      if (quick?.kind === "untidy") continue;
      if (quick) settled.add(file);
      texts.set(file, quick?.text ?? (await print(edited[side])));
    } catch (error) {
      // Without its plugin, prettier is not the formatter of a Svelte file.
      if (!messageOf(error).startsWith("No parser could be inferred"))
        failure ??= `${path.basename(file)}: ${messageOf(error)}`;
    }
  }
  return { texts, failure, settled };
}

/** An untidy file did not pass prettier before its edits. The blocks that were left out would not change that. */
type Verdict = { readonly kind: "printed"; readonly text: string } | { readonly kind: "untidy" };

/** Gives nothing where only the whole file can tell. */
async function printAbridged(
  { file, before, after }: Edited,
  print: (text: string) => Promise<string>,
): Promise<Verdict | undefined> {
  const short = abridge(file, before, after);
  const printed = short && (await print(short.after).catch(() => undefined));
  if (!short || printed === undefined) return undefined;
  if (printed === short.after) return { kind: "printed", text: after };
  const original = await print(short.before).catch(() => undefined);
  if (original !== short.before) return original === undefined ? undefined : { kind: "untidy" };
  const text = short.restore(printed);
  return text === undefined ? undefined : { kind: "printed", text };
}

/** Where nothing asks for prettier, this spares it the files that are plainly not in its default style. */
function looksLikeDefaults(text: string): boolean {
  return !/^import .* from ('.*|"[^"]*")$|^\t|^ *(const|return|if|export function) [^"'`/\n]{81}/m.test(text);
}

/** The path of its manifest. */
export function installedPrettier(folder: string): string | undefined {
  return findUp("node_modules/prettier/package.json", folder);
}

export function declaredPrettier(folder: string): string | undefined {
  return foldersAround(folder)
    .map((each) => declaredIn(each, "prettier"))
    .find((range) => range !== undefined);
}

function isPrettier(value: unknown): value is Prettier {
  return typeof value === "object" && value !== null && "format" in value && "resolveConfig" in value;
}

const majorOf = (version: string): string | undefined => /\d+/.exec(version)?.[0];

async function prettierFor(file: string, warn: (message: string) => void): Promise<Prettier> {
  const installed = installedPrettier(folderOf(file));
  if (installed) {
    const own: unknown = createRequire(file)(folderOf(installed));
    if (isPrettier(own)) return own;
    throw new Error(`${folderOf(installed)} does not have prettier's API`);
  }
  const ours = await import("prettier");
  const declared = declaredPrettier(folderOf(file));
  if (declared === undefined) return ours;
  // Each major version has a style of its own.
  if (majorOf(declared) !== majorOf(ours.version)) throw new Error(`version ${declared} is not installed`);
  warn(`prettier ${declared} is not installed, so version ${ours.version} formats the edits.`);
  return ours;
}

async function isIgnored(file: string, prettier: Prettier): Promise<boolean> {
  // Prettier reads the one where it is started, which in a monorepo may be a package or the root.
  for (const ignorePath of ancestors(folderOf(file)).map((folder) => absolute(folder, ".prettierignore")))
    if (
      fs.existsSync(ignorePath) &&
      (await prettier.getFileInfo?.(file, { ignorePath, resolveConfig: false }))?.ignored
    )
      return true;
  return false;
}

/** With the plugins found from the config file. Prettier itself would look from the working directory. */
async function configFor(file: string, prettier: Prettier): Promise<bundled.Options | undefined> {
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  if (!config?.plugins) return config ?? undefined;
  const from = (await prettier.resolveConfigFile?.(file)) ?? file;
  const locate = (name: string): string => {
    if (fs.existsSync(absolute(folderOf(from), name)) || /^[12]\./.test(prettier.version))
      return createRequire(from).resolve(name);
    return fileURLToPath(resolve(name, pathToFileURL(from).href));
  };
  return {
    ...config,
    plugins: config.plugins.map((plugin) => (typeof plugin === "string" ? locate(plugin) : plugin)),
  };
}
