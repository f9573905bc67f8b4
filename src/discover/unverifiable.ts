// The files whose exports are used where no compiler of this run would see a change.
import { closure } from "../model/memo.js";
import type { Graph } from "./graph.js";
import type { Membership } from "./membership.js";
import { isInside } from "./paths.js";
import type { Projects } from "./projects.js";

/** Scripts that are built into one file are used without an import, by the projects that refer to theirs. */
export function bundledScripts({ all, referencedBy }: Projects): string[] {
  return all
    .flatMap((each) => [...referencedBy(each)])
    .flatMap(({ options, rootFiles }) => (options["outFile"] === undefined ? [] : rootFiles));
}

/** Gives each with one such user. `opaque` are the files that cannot be checked themselves. */
export function findUnverifiable(
  opaque: readonly string[],
  files: ReadonlySet<string>,
  { aliases }: Membership,
  graph: Graph,
): Map<string, string> {
  const users = new Map<string, string>();
  const mark = (starts: readonly string[], user: string): void => {
    const next = (file: string): string[] =>
      graph
        .importsOf(file)
        .map((edge) => edge.file)
        .filter((each) => !users.has(each));
    for (const file of closure(starts, next)) users.set(file, user);
  };
  for (const file of opaque) mark([file], file);
  for (const [file, user] of graph.implied) mark([file], user);
  for (const [folder, user] of graph.untraced)
    mark(
      [...files].filter((file) => isInside(folder, file)),
      user,
    );
  // To a compiler, a link and its target are two modules, and a change to one is not traced through the other.
  for (const [file, [alias = file]] of aliases) mark([file], alias);
  return users;
}
