// Where a generated function goes: above the top-level statement that first calls it.
import { ts } from "ts-morph";
import { endsInMarkup } from "../discover/components/script.js";
import type { TextEdit } from "../model/edit.js";
import { lineStart, nextLineStart, startsLine, startWithComments } from "../syntax/lines.js";
import { nodeAt } from "../syntax/nodes.js";
import { neighbour, topLevelStatement } from "../syntax/statements.js";

/** The first of a function's overloads, or the first statement on a shared line. */
function leaderOf(statement: ts.Node): ts.Node {
  const previous = neighbour(statement, -1);
  if (!previous) return statement;
  const isOverload =
    ts.isFunctionDeclaration(previous) &&
    !previous.body &&
    ts.isFunctionDeclaration(statement) &&
    previous.name?.text === statement.name?.text;
  return isOverload || !startsLine(statement.getSourceFile().text, statement.getStart())
    ? leaderOf(previous)
    : statement;
}

export function placeFor(file: ts.SourceFile, usedAt: number): number {
  return startWithComments(leaderOf(topLevelStatement(nodeAt(file, usedAt))));
}

/** Inserts functions at a line start, each with a blank line on either side. */
export function functionEdits(file: ts.SourceFile, position: number, texts: readonly string[]): TextEdit[] {
  const above = position === 0 ? "" : file.text.slice(lineStart(file.text, position - 1), position);
  // Top-level code is indented in a Svelte script.
  const indent =
    /^[ \t]*(?=\S)/.exec(file.text.slice(position, nextLineStart(file.text, position)))?.[0] ?? "";
  return texts.map((text, index) => ({
    start: position,
    end: position,
    text: `${index === 0 && above.trim() !== "" && !endsInMarkup(above) ? "\n" : ""}${text.replaceAll(/^(?=.)/gm, indent)}\n`,
  }));
}
