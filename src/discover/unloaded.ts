// The files of projects that cannot be loaded. They are not edited, and what they use keeps its type.
import path from "node:path";
import type { Listing } from "./membership.js";
import { folderOf, isInside } from "./paths.js";
import type { Projects } from "./projects.js";

/** The broken config that each such file depends on. A file that a project at least as near lists has none. */
export function findUnloaded(
  { broken, outlines, chosen, areNamed }: Projects,
  { listers, unlisted, nearest }: Listing,
): Map<string, string> {
  const unloaded = new Map<string, string>();
  const files = [...listers.keys(), ...unlisted];
  // Deeper configs come later, and so have the last word.
  for (const config of [...broken.keys()].toSorted((a, b) => folderOf(a).length - folderOf(b).length)) {
    const folder = folderOf(config);
    const isMain = path.basename(config) === "tsconfig.json";
    const isLoaded = (file: string): boolean => {
      const projects = listers.get(file);
      if (projects)
        return (
          !isMain || projects.some((each) => isInside(folder, each.folder) || (areNamed && chosen.has(each)))
        );
      // Another project that is nearer, or the main one beside this, may import the file.
      const near = nearest(file)?.folder;
      return near !== undefined && isInside(folder, near) && (near !== folder || !isMain);
    };
    for (const file of files) if (isInside(folder, file) && !isLoaded(file)) unloaded.set(file, config);
    for (const file of outlines.get(config)?.rootFiles ?? [])
      if (!listers.has(file) && !isInside(folder, file)) unloaded.set(file, config);
  }
  return unloaded;
}
