// `--todo`: a comment with the reason above each cast that is left.
import { ts } from "ts-morph";
import { applyEdits, type TextEdit } from "../model/edit.js";
import { append } from "../model/memo.js";
import { REASONS, type ReasonId } from "../model/reasons.js";
import { withLineEnds } from "../render/render.js";
import { commentAt, commentRanges, indentAt, lineStart, nextLineStart } from "../syntax/lines.js";
import { collect, isWholeCast, nodeAt } from "../syntax/nodes.js";

const TODO = "TODO(cast-codemod)";
const OWN_LINE = /^[ \t]*(\/\/ TODO\(cast-codemod\).*|\{\/\* TODO\(cast-codemod\).*\*\/\}[ \t]*)\r?\n$/;
/** A comment that speaks of the very next line, and so must stay right above it. */
const DIRECTIVE = /^\s*\{?\/[/*].*(@ts-|-next-line|[- ]ignore\b)/;

/** The start of the nearest line, at or above a position, over which a comment changes nothing. */
function placeFor(file: ts.SourceFile, position: number): { start: number; isInJsx: boolean } {
  const { text } = file;
  const start = lineStart(text, position);
  if (start === 0) return { start, isInJsx: false };
  const node = nodeAt(file, start - 1);
  const isInJsx = ts.isJsxText(node);
  const isBlocked = isInJsx
    ? text.slice(start, node.end).trim() !== ""
    : ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && node.getStart() < start) ||
      commentAt(file, start - 1) !== undefined;
  const above = text.slice(lineStart(text, start - 1), start);
  return isBlocked || (DIRECTIVE.test(above) && !OWN_LINE.test(above))
    ? placeFor(file, start - 1)
    : { start, isInJsx };
}

/**
 * `reasons` has an entry for each cast of the text, in order. A comment that is there already keeps its words,
 * and one whose cast is gone goes too.
 */
export function withTodos(
  fileName: string,
  text: string,
  reasons: readonly (ReasonId | undefined)[],
): string {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const wanted = new Map<number, ReasonId[]>();
  const inJsx = new Set<number>();
  for (const [index, cast] of collect(file, isWholeCast).entries()) {
    const reason = reasons[index];
    if (reason === undefined || reason === "ignored") continue;
    const { start, isInJsx } = placeFor(file, cast.getStart());
    append(wanted, start, reason);
    if (isInJsx) inJsx.add(start);
  }
  const edits: TextEdit[] = [];
  for (const comment of commentRanges(file, /TODO\(cast-codemod\)/g)) {
    const [start, end] = [lineStart(text, comment.start), nextLineStart(text, comment.end)];
    if (OWN_LINE.test(text.slice(start, end)) && !wanted.delete(end)) edits.push({ start, end, text: "" });
  }
  for (const [start, all] of wanted) {
    const [only, ...others] = new Set(all);
    const words = `${TODO}: ${only && others.length === 0 ? `${only}, ${REASONS[only].summary}` : [only, ...others].join(", ")}`;
    const indent = indentAt(text, nextLineStart(text, start) - 1);
    edits.push(
      withLineEnds(
        { start, end: start, text: `${indent}${inJsx.has(start) ? `{/* ${words} */}` : `// ${words}`}\n` },
        text,
      ),
    );
  }
  return applyEdits(text, edits).text;
}
