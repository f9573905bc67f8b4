// The framework checkers that a repo has installed, one for each project that lists components.
import { absolute, fieldsOf, findUp, folderOf, readFields } from "../paths.js";
import type { Project } from "../tsconfig.js";
import type { Component } from "./component.js";

const NAMES = { vue: "vue-tsc", svelte: "svelte-check" } as const;

export interface Checker {
  readonly name: (typeof NAMES)[Component["framework"]];
  readonly bin: string;
  readonly project: Project;
  readonly config: string;
  /** The modules of the components that it checks. */
  readonly files: readonly string[];
}

export function findCheckers(
  projects: readonly Project[],
  components: ReadonlyMap<string, Component>,
): Checker[] {
  return projects.flatMap((project) =>
    Object.entries(NAMES).flatMap(([framework, name]) => {
      const { config, rootFiles, folder } = project;
      const files = rootFiles.filter((file) => components.get(file)?.framework === framework);
      const manifest = files.length > 0 ? findUp(`node_modules/${name}/package.json`, folder) : undefined;
      if (!manifest || typeof config !== "string") return [];
      const { bin } = readFields(manifest);
      const script = typeof bin === "string" ? bin : fieldsOf(bin)[name];
      return typeof script === "string"
        ? [{ name, bin: absolute(folderOf(manifest), script), project, config, files }]
        : [];
    }),
  );
}
