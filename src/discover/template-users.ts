// Finds a template that can see a declaration's type: by its name, or through types that are inferred from it.
import { ts } from "ts-morph";
import { append } from "../model/memo.js";
import { readText } from "./encoding.js";
import type { Graph } from "./graph.js";
import { parseWithinLimits } from "./program.js";
import { isTooLarge } from "./size.js";
import { templateNamesIn } from "./templates.js";
import { typeSourcesIn } from "./type-sources.js";

/** Gives the file that has the template. */
export type TemplateUsers = (file: string, name: string) => string | undefined;

export function createTemplateUsers(graph: Graph): TemplateUsers {
  let find: TemplateUsers | undefined;
  return (file, name) => (find ??= indexTemplates(graph))(file, name);
}

function indexTemplates(graph: Graph): TemplateUsers {
  const reached = graph.neededBy(graph.angularFiles);
  const sources = new Map<string, (readonly string[])[]>();
  const byName = new Map<string, string>();
  const byFile = new Map<string, string>();
  for (const file of reached) {
    if (file.endsWith(".json") || isTooLarge(file)) continue;
    const source = parseWithinLimits(readText(file) ?? "", ts, (text) =>
      ts.createSourceFile(file, text, ts.ScriptTarget.Latest),
    );
    for (const [name, from] of typeSourcesIn(source)) append(sources, name, from);
    if (!graph.angularFiles.has(file)) continue;
    const { names, isOpen } = templateNamesIn(source);
    // What has no name of its own goes by `default`, and any template may be handed it.
    for (const name of names.length > 0 ? [...names, "default"] : [])
      if (!byName.has(name)) byName.set(name, file);
    if (isOpen) for (const each of graph.neededBy([file])) byFile.set(each, file);
  }
  for (const [name, user] of byName)
    for (const each of sources.get(name)?.flat() ?? []) if (!byName.has(each)) byName.set(each, user);
  return (file, name) =>
    byFile.get(file) ?? (reached.has(file) || graph.declaresGlobals(file) ? byName.get(name) : undefined);
}
