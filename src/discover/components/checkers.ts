// The framework checkers that a repo has installed, one for each project that lists components.
import { memo } from "../../model/memo.js";
import { absolute, fieldsOf, findUp, folderOf, readFields } from "../paths.js";
import type { Project } from "../tsconfig.js";
import type { Component } from "./component.js";
import { svelteTranslator, type Translation, vueTranslator } from "./translation.js";

const TOOLS = [
  { framework: "vue", name: "vue-tsc", translator: vueTranslator },
  { framework: "svelte", name: "svelte-check", translator: svelteTranslator },
] as const;

export interface Checker {
  readonly name: (typeof TOOLS)[number]["name"];
  readonly framework: Component["framework"];
  readonly bin: string;
  readonly project: Project;
  readonly config: string;
  /** The modules of the components that it checks. */
  readonly files: readonly string[];
  /** Gives nothing where its type tools are missing, or of a version that cannot be called. */
  readonly translate: (path: string, text: string) => Translation | undefined;
}

/** The checker has the last word, so a run loses only time when this fails. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function findCheckers(
  projects: readonly Project[],
  components: ReadonlyMap<string, Component>,
): Checker[] {
  return projects.flatMap((project) =>
    TOOLS.flatMap(({ framework, name, translator }) => {
      const { config, rootFiles, folder } = project;
      const files = rootFiles.filter((file) => components.get(file)?.framework === framework);
      const manifest = files.length > 0 ? findUp(`node_modules/${name}/package.json`, folder) : undefined;
      if (!manifest || typeof config !== "string") return [];
      const { bin } = readFields(manifest);
      const script = typeof bin === "string" ? bin : fieldsOf(bin)[name];
      if (typeof script !== "string") return [];
      const path = absolute(folderOf(manifest), script);
      const translatorFor = memo(() => attempt(() => translator(path, config)));
      const translate: Checker["translate"] = (...args) => attempt(() => translatorFor(project)?.(...args));
      return [{ name, framework, bin: path, project, config, files, translate }];
    }),
  );
}
