// Finds a name in the code of the repo that a program does not hold: other projects, templates and scripts.
import type { ts } from "ts-morph";
import { pathOf } from "../discover/components/component.js";
import { readText } from "../discover/encoding.js";
import type { Workspace } from "../discover/workspace.js";
import { memoWithin } from "../model/memo.js";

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
