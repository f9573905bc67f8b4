// Which files must keep the types that they export, because not all their users can be consulted.
import { pathOf } from "../discover/components/component.js";
import { relative } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { left } from "../model/fix.js";
import type { Policy } from "./admit.js";
import { componentRuleBroken, runeRuleBroken } from "./component-rules.js";

function isChecked(file: string, { checkers }: Workspace): boolean {
  return checkers.some(({ files }) => files.includes(file));
}

export function componentRules(workspace: Workspace): Policy["ruleBrokenBy"] {
  return (fix, site) => {
    const { fileName } = site.file;
    const component = workspace.components.get(fileName);
    const others = fix.edits.filter(({ file }) => file !== fileName && workspace.components.has(file));
    // The rules go by the place of the site, and say nothing of new code in another file.
    if (others.length > 0 && fix.grade !== "types-only") return left("framework-rule");
    return component
      ? componentRuleBroken(fix, site, component, isChecked(fileName, workspace))
      : runeRuleBroken(fix, site);
  };
}

/** A template needs no export to see a declaration, so these seals go by name. */
export function templateSeals(workspace: Workspace, root: string): Policy["sealOnName"] {
  const { templateUserOf, components } = workspace;
  return (file, name) => {
    if (components.get(file)?.templateNames.has(name) && !isChecked(file, workspace))
      return left("unchecked-user", "The template sees it, and the framework's checker is not installed.");
    const user = templateUserOf(file, name);
    return user === undefined
      ? undefined
      : left("unchecked-user", `An Angular template or binding may see it, as in ${relative(root, user)}.`);
  };
}

export function createSeals(
  workspace: Workspace,
  shard: ReadonlySet<Project> | undefined,
  root: string,
): Policy["sealOn"] {
  const folders = new Set([...(shard ?? [])].map(({ folder }) => folder));
  // Two shards that each change a type for a third project could break it between them.
  const outsiders = shard ? workspace.projects.filter(({ folder }) => !folders.has(folder)) : [];
  const isOutside = (file: string): boolean =>
    !workspace
      .ownersOf(file)
      .slice(0, 1)
      .some(({ folder }) => folders.has(folder));
  const crossing = workspace.graph.neededBy(
    outsiders.flatMap(({ rootFiles }) => rootFiles.filter(isOutside)),
  );
  return (file) => {
    const user = workspace.unverifiable.get(file) ?? workspace.skippedUserOf(file);
    if (user !== undefined) return left("unchecked-user", `One is ${relative(root, pathOf(user))}.`);
    return crossing.has(file) ? left("crosses-shard") : undefined;
  };
}
