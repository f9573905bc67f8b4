// Finds a file that uses another one, and is too large or too deep for every compiler to check.
import { ts } from "ts-morph";
import { readText } from "./encoding.js";
import type { Graph } from "./graph.js";
import type { Membership } from "./membership.js";
import { isTooDeep, MAX_DEPTH, parseWithinLimits } from "./program.js";
import { isTooLarge } from "./size.js";
import { DECLARATION } from "./paths.js";
import { COMPONENT } from "./targets.js";

function exceedsLimits(file: string): boolean {
  if (DECLARATION.test(file) || COMPONENT.test(file) || file.endsWith(".json")) return false;
  if (isTooLarge(file)) return true;
  const text = readText(file) ?? "";
  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return (
    text.length > MAX_DEPTH &&
    isTooDeep(parseWithinLimits(text, ts, (each) => ts.createSourceFile(file, each, how)))
  );
}

/** Depth shows only in a parse, so it looks at the users of a file once a fix would change its exports. */
export function createSkippedUsers(
  graph: Graph,
  ownersOf: Membership["ownersOf"],
  withinLimits: ReadonlySet<string>,
): (file: string) => string | undefined {
  const verdicts = new Map<string, boolean>();
  const isSkipped = (file: string): boolean => {
    const verdict = !withinLimits.has(file) && (verdicts.get(file) ?? exceedsLimits(file));
    verdicts.set(file, verdict);
    return verdict;
  };
  const answers = new Map<string, string | undefined>();
  return (file) => {
    if (!answers.has(file)) {
      const users = graph.usersOf([file]);
      // A global needs no import, so any file of its project may use it.
      const projects = new Set([...users].filter(graph.declaresGlobals).flatMap(ownersOf));
      const others = graph.neededBy([...projects].flatMap(({ rootFiles }) => rootFiles));
      answers.set(
        file,
        [...users, ...others].find((each) => each !== file && isSkipped(each)),
      );
    }
    return answers.get(file);
  };
}
