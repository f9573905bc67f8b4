// Under Yarn Plug'n'Play the packages stay in archives, where the compilers cannot read their types.
import fs from "node:fs";
import { UserError } from "../model/error.js";
import { absolute, ancestors, folderOf, relative } from "./paths.js";

/** Yarn 2 and later, then Yarn 1: the loader, and the setting that makes one install do without it. */
const LOADERS = [
  { name: ".pnp.cjs", setting: "YARN_NODE_LINKER=node-modules" },
  { name: ".pnp.js", setting: "YARN_PLUGNPLAY_OVERRIDE=0" },
];
/** What an install leaves in node_modules. The folder alone says nothing, since tools keep caches there. */
const INSTALLED = [".yarn-state.yml", ".package-lock.json", ".modules.yaml"];

function loaderOf(folder: string): { file: string; setting: string } | undefined {
  for (const each of ancestors(folder)) {
    const has = (...parts: string[]): boolean => fs.existsSync(absolute(each, ...parts));
    if (INSTALLED.some((name) => has("node_modules", name))) return undefined;
    const loader = LOADERS.find(({ name }) => has(name));
    if (loader) return { file: absolute(each, loader.name), setting: loader.setting };
    if (has(".git")) return undefined;
  }
  return undefined;
}

/** Throws only if that holds for all the files. Otherwise the run goes on, and names the packages that it lacks. */
export function refusePlugNPlay(files: readonly string[], root: string): void {
  const folders = [...new Set(files.map(folderOf))];
  const loader = folders[0] === undefined ? undefined : loaderOf(folders[0]);
  if (!loader || !folders.every(loaderOf)) return;
  throw new UserError(
    `The compiler cannot read packages that Yarn Plug'n'Play installed (${relative(root, loader.file)}). ` +
      `Run \`${loader.setting} yarn install\` to get a node_modules folder, and try again. ` +
      "A plain `yarn install` switches back afterwards.",
  );
}
