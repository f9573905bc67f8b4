// Finds a name in the code of the repo that a program does not hold: other projects, templates and scripts.
import type { ts } from "ts-morph";
import { pathOf } from "../discover/components/component.js";
import { readText } from "../discover/encoding.js";
import { JAVASCRIPT } from "../discover/jsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { memo, memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";

const filesSpelling = memoWithin((name: string, { files }: Workspace): string[] => {
  const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`);
  return [...files].filter((file) => word.test(readText(pathOf(file)) ?? ""));
});

export function isSpelledUnseen(
  name: string,
  home: ts.SourceFile | undefined,
  program: ts.Program,
  workspace: Workspace,
): boolean {
  const users = home && workspace.graph.usersOf([home.fileName]);
  // A file that is built first, or is too large, is in the program without its code.
  const isSeen = (file: string): boolean => program.getSourceFile(file)?.text.includes(name) ?? false;
  return filesSpelling(name, workspace).some((file) => !isSeen(file) && (users?.has(file) ?? true));
}

const MAY_STRAY =
  /\.\.\.|\bJSON\.parse|\.json\(|\bObject\.(assign|create)|[cC]lone|\bas (?!const)|\b(any|extends)\b|@ts-/;
/** The names of types, and the keys that are given a value. */
const MAKES = /\b[A-Z][\w$]*|[\w$]+(?=\s*(:|=(?![=>])))/g;

const knownWords = memo<Workspace, Map<string, ReadonlySet<string>>>(() => new Map());

function wordsMadeIn(file: string, workspace: Workspace): ReadonlySet<string> {
  const known = knownWords(workspace).get(file);
  if (known) return known;
  const text = readText(pathOf(file)) ?? "";
  const words = new Set(JAVASCRIPT.test(file) || MAY_STRAY.test(text) ? text.match(MAKES) : []);
  knownWords(workspace).set(file, words);
  return words;
}

/** The index of a project cannot judge these users of a module: they are in another project, or in JavaScript. */
export function createUnseenMakers(program: ts.Program, workspace: Workspace): Context["mayBeMadeUnseen"] {
  const unseenUsersOf = memo(({ fileName }: ts.SourceFile) =>
    [...workspace.graph.usersOf([fileName])].filter(
      (file) => JAVASCRIPT.test(file) || !program.getSourceFile(file),
    ),
  );
  return (words, home) =>
    unseenUsersOf(home).some((file) => words.some((word) => wordsMadeIn(file, workspace).has(word)));
}
