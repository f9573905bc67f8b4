// What a project's compiler sees of the repo: some files as source, and others only as declarations.
import { closure, memo } from "../model/memo.js";
import type { Edge, Graph } from "./graph.js";
import { DECLARATION } from "./paths.js";
import { SOURCE } from "./targets.js";
import type { Project } from "./tsconfig.js";

export interface Outlook {
  readonly sources: ReadonlySet<string>;
  /** Files that a build would turn into declarations first, each with the project that builds it. */
  readonly built: ReadonlyMap<string, Project>;
  /** Package names, and the sources that stand in for their output. */
  readonly links: ReadonlyMap<string, string>;
}

export function createOutlooks(
  graph: Graph,
  builderOf: (file: string) => Project | undefined,
  referencedBy: (project: Project) => ReadonlySet<Project>,
): (project: Project) => Outlook {
  const look = (project: Project, isInCycle: (builder: Project) => boolean): Outlook => {
    const references = referencedBy(project);
    const crosses = ({ file, isBuilt }: Edge): boolean => {
      const builder = builderOf(file);
      return builder !== undefined && (isBuilt || references.has(builder)) && !isInCycle(builder);
    };
    const sources = closure(project.rootFiles, (file) =>
      graph
        .importsOf(file)
        .filter((edge) => !crosses(edge))
        .map((edge) => edge.file),
    );
    const built = new Map<string, Project>();
    const links = new Map<string, string>();
    for (const file of graph.neededBy(sources)) {
      const builder =
        sources.has(file) || !SOURCE.test(file) || DECLARATION.test(file) ? undefined : builderOf(file);
      if (builder && !isInCycle(builder)) built.set(file, builder);
      else {
        sources.add(file);
        for (const edge of graph.importsOf(file)) if (edge.link) links.set(edge.link, edge.file);
      }
    }
    return { sources, built, links };
  };
  const buildersOf = memo(
    (project: Project) => new Set(look(project, (builder) => builder === project).built.values()),
  );
  const upstreamOf = memo((project: Project) => closure([project], buildersOf));
  // Where packages need each other, neither can be built first, so they see each other's source.
  return memo((project) => look(project, (builder) => upstreamOf(builder).has(project)));
}
