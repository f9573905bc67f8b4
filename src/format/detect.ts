// Tells which formatters a file's project has, from its config files and manifests.
import fs from "node:fs";
import { absolute, ancestors, fieldsOf, folderOf, readFields, repositoryRoot } from "../discover/paths.js";

/** Prettier comes last, since its config often outlives the move to another formatter. */
const NAMES = ["oxfmt", "biome", "dprint", "prettier"] as const;
export type FormatterName = (typeof NAMES)[number];

export const PACKAGES: Readonly<Record<FormatterName, string>> = {
  oxfmt: "oxfmt",
  biome: "@biomejs/biome",
  dprint: "dprint",
  prettier: "prettier",
};

const CONFIGS: Readonly<Record<FormatterName, RegExp>> = {
  oxfmt: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.[cm]?[jt]s)$/,
  biome: /^\.?biome\.jsonc?$/,
  dprint: /^\.?dprint\.jsonc?$/,
  prettier: /^(\.prettierrc(\.\w+)?|prettier\.config\.[cm]?[jt]s)$/,
};

export interface Setup {
  readonly name: FormatterName;
  /** The folder with its config, or else with the manifest that depends on it. */
  readonly home: string;
  /** The project shows no sign of any formatter. */
  readonly isAssumed?: boolean;
}

export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** Nearest first, and no further than the repo: a config above it is someone else's. */
export function foldersAround(folder: string): string[] {
  const all = ancestors(folder);
  const root = repositoryRoot(folder);
  return root === undefined ? all : all.slice(0, all.indexOf(root) + 1);
}

/** The range of versions that a folder's manifest asks for. */
export function declaredIn(folder: string, name: FormatterName): string | undefined {
  const { dependencies, devDependencies } = readFields(absolute(folder, "package.json"));
  const range = fieldsOf(devDependencies)[PACKAGES[name]] ?? fieldsOf(dependencies)[PACKAGES[name]];
  return typeof range === "string" ? range : undefined;
}

export function configuredIn(folder: string): FormatterName[] {
  const files = namesIn(folder);
  return NAMES.filter(
    (name) =>
      files.some((file) => CONFIGS[name].test(file)) ||
      (name === "prettier" && "prettier" in readFields(absolute(folder, "package.json"))),
  );
}

/** Gives a file's formatters, the likeliest first. Without a sign of any, it is prettier with its defaults. */
export function createDetector(): (file: string) => readonly Setup[] {
  const known = new Map<string, Setup[]>();
  return (file) => {
    const folder = folderOf(file);
    const setups = known.get(folder) ?? setupsIn(folder);
    known.set(folder, setups);
    return setups;
  };
}

function setupsIn(folder: string): Setup[] {
  const folders = foldersAround(folder);
  const all = [
    ...folders.flatMap((home) => configuredIn(home).map((name) => ({ name, home }))),
    ...folders.flatMap((home) =>
      NAMES.filter((name) => declaredIn(home, name) !== undefined)
        // dprint has no defaults: without a config it has no plugins.
        .filter((name) => name !== "dprint")
        .map((name) => ({ name, home })),
    ),
  ];
  const nearest = all.filter((setup) => all.find(({ name }) => name === setup.name) === setup);
  return nearest.length > 0 ? nearest : [{ name: "prettier", home: folder, isAssumed: true }];
}
