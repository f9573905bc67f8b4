// Where a generated function goes: above the top-level statement that first calls it.
import { ts } from "ts-morph";
import { endsInMarkup } from "../discover/components/script.js";
import type { TextEdit } from "../model/edit.js";
import { lineStart, nextLineStart, startsLine, startWithComments } from "../syntax/lines.js";
import { nodeAt } from "../syntax/nodes.js";
import { declaredNames, neighbour, topLevelStatement } from "../syntax/statements.js";

/** The first of a function's overloads, or of the statements that share a line with it or huddle above it. */
function leaderOf(statement: ts.Node, name = declaredNames(statement)[0]?.text): ts.Node {
  const previous = neighbour(statement, -1);
  if (!previous) return statement;
  const isOverload =
    ts.isFunctionDeclaration(previous) &&
    !previous.body &&
    ts.isFunctionDeclaration(statement) &&
    previous.name?.text === statement.name?.text;
  const sharesLine = !startsLine(statement.getSourceFile().text, statement.getStart());
  const gap = statement.getSourceFile().text.slice(previous.end, startWithComments(statement));
  const huddles = name !== undefined && !/\n\s*\n/.test(gap) && isAbout(name, previous);
  return isOverload || sharesLine || huddles ? leaderOf(previous, name) : statement;
}

/** `type QueueOptions = …` and `queue.kind = …` are about `queue`. */
function isAbout(name: string, statement: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)
    ? statement.name.text.toLowerCase().startsWith(name.toLowerCase())
    : ts.isExpressionStatement(statement) && statement.getText().startsWith(`${name}.`);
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
