// Notices what a project lacks: a tsconfig, or packages that it asks for.
import fs from "node:fs";
import { memo } from "../model/memo.js";
import { someOf } from "../model/words.js";
import { absolute, ancestors, fieldsOf, findUp, readFields } from "./paths.js";
import { isAssumed, type Project } from "./tsconfig.js";

/** The ranges that a manifest asks for, by package name. */
export function dependenciesIn(manifest: Readonly<Record<string, unknown>>): Record<string, unknown> {
  return { ...fieldsOf(manifest["dependencies"]), ...fieldsOf(manifest["devDependencies"]) };
}

export const missingDependencies = memo(({ folder }: Project): readonly string[] => {
  const manifest = findUp("package.json", folder);
  const wanted = manifest ? dependenciesIn(readFields(manifest)) : {};
  const isInstalled = (name: string): boolean =>
    ancestors(folder).some((each) => fs.existsSync(absolute(each, "node_modules", name)));
  return Object.keys(wanted).filter((name) => !isInstalled(name));
});

/** What the user should know of these projects before they trust the result. */
export function cautionsAbout(projects: readonly Project[]): string[] {
  const missing = [...new Set(projects.flatMap(missingDependencies))];
  return [
    ...(projects.some(isAssumed)
      ? [
          "There is no tsconfig.json, so strict defaults are assumed. Fixes that depend on the options are left.",
        ]
      : []),
    ...(missing.length > 0
      ? [
          `Some dependencies are not installed in node_modules: ${someOf(missing)}. Code that needs their types is left as it is.`,
        ]
      : []),
  ];
}
