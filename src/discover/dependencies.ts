// Notices what a project lacks: a tsconfig, or packages that it asks for.
import fs from "node:fs";
import { someOf } from "../model/words.js";
import { absolute, ancestors, fieldsOf, findUp, readFields } from "./paths.js";
import { isAssumed, type Project } from "./tsconfig.js";

export function missingDependencies(folder: string): string[] {
  const manifest = findUp("package.json", folder);
  const fields = manifest ? readFields(manifest) : {};
  const wanted = { ...fieldsOf(fields["dependencies"]), ...fieldsOf(fields["devDependencies"]) };
  const isInstalled = (name: string): boolean =>
    ancestors(folder).some((each) => fs.existsSync(absolute(each, "node_modules", name)));
  return Object.keys(wanted).filter((name) => !isInstalled(name));
}

/** What the user should know of these projects before they trust the result. */
export function cautionsAbout(projects: readonly Project[]): string[] {
  const missing = [...new Set(projects.flatMap(({ folder }) => missingDependencies(folder)))];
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
