// Splits the projects between machines. Every shard works out the same split from the same paths.
import { groupBy } from "../model/memo.js";
import type { Shard } from "../model/result.js";
import type { Project } from "./tsconfig.js";

export function projectsOfShard(
  files: ReadonlyMap<Project, readonly string[]>,
  { index, count }: Shard,
): Set<Project> {
  // The configs of one package share files, so they stay together. Sizes would differ once another shard has written.
  const packages = [...groupBy(files.keys(), ({ folder }) => folder)]
    .map(([folder, projects]) => ({
      folder,
      projects,
      weight: projects.flatMap((each) => files.get(each) ?? []).length,
    }))
    .toSorted((a, b) => b.weight - a.weight || (a.folder < b.folder ? -1 : 1));
  const loads = Array.from({ length: Math.min(count, packages.length) }, () => 0);
  const mine = new Set<Project>();
  for (const { projects, weight } of packages) {
    const least = Math.min(...loads);
    const shard = loads.indexOf(least);
    loads[shard] = least + weight;
    if (shard + 1 === index) for (const project of projects) mine.add(project);
  }
  return mine;
}
