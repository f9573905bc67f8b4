// Which files must keep the types that they export, because not all their users can be consulted.
import { relative } from "../discover/paths.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { left } from "../model/fix.js";
import type { Policy } from "./admit.js";

/** A template needs no export to see a declaration, so these seals go by name. */
export function templateSeals({ templateUserOf }: Workspace, root: string): Policy["sealOnName"] {
  return (file, name) => {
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
    if (user !== undefined) return left("unchecked-user", `One is ${relative(root, user)}.`);
    return crossing.has(file) ? left("crosses-shard") : undefined;
  };
}
