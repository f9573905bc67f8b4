// The repo's own packages: which one a file lies in, which one a name means, and which one builds an output.
import { groupBy } from "../model/memo.js";
import { dependenciesIn } from "./dependencies.js";
import { sourcesOfOutput } from "./outputs.js";
import { absolute, ancestors, findUp, folderOf, isInside, readFields, real } from "./paths.js";
import type { Project } from "./tsconfig.js";

/** Each goes by its folder. */
export interface Packages {
  readonly around: (file: string) => string | undefined;
  readonly namedBy: (specifier: string, from: string) => string | undefined;
  /** Whether a file under `node_modules` is one of theirs: seen through `preserveSymlinks`, or copied by Yarn or pnpm. */
  readonly isCopy: (file: string, specifier: string, from: string) => boolean;
  readonly sourcesIn: (folder: string, output: string) => readonly string[];
  readonly builderOf: (output: string) => string | undefined;
}

export function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function findPackages(
  manifests: readonly string[],
  projects: readonly Project[],
  isIgnored: (file: string) => boolean,
): Packages {
  const fields = new Map(manifests.map((file) => [folderOf(file), readFields(file)]));
  const byName = groupBy(fields.keys(), (folder) => fields.get(folder)?.["name"]);
  const around: Packages["around"] = (file) => ancestors(folderOf(file)).find((each) => fields.has(each));
  const homeOf = ({ folder }: Project): string | undefined => around(absolute(folder, "tsconfig.json"));
  const projectsIn = groupBy(projects, homeOf);
  const sourcesIn: Packages["sourcesIn"] = (folder, output) =>
    sourcesOfOutput(output, folder, projectsIn.get(folder) ?? [], isIgnored);
  return {
    around,
    sourcesIn,
    namedBy(specifier, from) {
      const name = packageNameOf(specifier);
      const namesakes = byName.get(name) ?? [];
      const link = namesakes.length > 1 ? findUp(`node_modules/${name}`, folderOf(from)) : undefined;
      return namesakes.find((folder) => link !== undefined && folder === real(link)) ?? namesakes[0];
    },
    isCopy(file, specifier, from) {
      if (!file.includes("/node_modules/")) return false;
      const range = dependenciesIn(fields.get(around(from) ?? "") ?? {})[packageNameOf(specifier)];
      return !real(file).includes("/node_modules/") || /^(file|workspace):/.test(String(range));
    },
    builderOf(output) {
      // A package may build into a folder outside its own.
      const others = projects
        .filter(({ options }) =>
          [options.outDir, options.declarationDir].some((out) => out && isInside(out, output)),
        )
        .map(homeOf);
      const own = around(output);
      return [own, ...new Set(others)].find((each) => each && sourcesIn(each, output).length > 0) ?? own;
    },
  };
}
