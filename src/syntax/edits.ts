// The edits that transforms share. They keep comments, and mind parentheses and semicolons.
import { ts } from "ts-morph";
import type { Edit, Span } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { idleBreaks } from "./line-breaks.js";
import {
  commentsIn,
  endsLine,
  indentAt,
  lineStart,
  nextLineStart,
  ownSpanOf,
  startsLine,
  startWithComments,
} from "./lines.js";
import { holder, nodesOfKind, spanOf, uncast, wrapped } from "./nodes.js";
import {
  type Code,
  isUnderNew,
  ledBy,
  precedenceOf,
  needsParentheses,
  needsParenthesesAt,
  Precedence,
} from "./precedence.js";
import { neighbour, siblingsOf } from "./statements.js";
import { styleOf } from "./style.js";

export function edit(near: ts.Node, { start, end }: Span, text: string): Edit {
  return { file: near.getSourceFile().fileName, start, end, text };
}

export function replace(node: ts.Node, text: string): Edit {
  return edit(node, spanOf(node), text);
}

export function insert(near: ts.Node, position: number, text: string): Edit {
  return edit(near, { start: position, end: position }, text);
}

/**
 * Replaces what stands between `slot` and `kept`, which lies inside it, with `before` and `after`.
 * Block comments stay. Line comments do not, so the engine refuses a fix that would drop one.
 */
export function rewrap(slot: ts.Node, kept: Span, before: string, after: string): Edit[] {
  const { text } = slot.getSourceFile();
  const blockComments = (span: Span): string[] =>
    commentsIn(text.slice(span.start, span.end)).filter(
      (each) => each.startsWith("/*") && !each.includes("\n"),
    );
  const head = { start: slot.getStart(), end: kept.start };
  const tail = { start: kept.end, end: slot.end };
  let opening =
    blockComments(head)
      .map((comment) => `${comment} `)
      .join("") + before;
  let closing =
    blockComments(tail)
      .map((comment) => ` ${comment}`)
      .join("") + after;

  const first = (opening + text.charAt(kept.start)).charAt(0);
  const previous = text.charAt(head.start - 1);
  const fuses = (a: string, b: string): boolean => /^([\w$]{2}|\+\+|--|\/\/)$/.test(a + b);
  if (fuses(previous, first)) opening = ` ${opening}`;
  if (fuses((text.charAt(kept.end - 1) + closing).slice(-1), text.charAt(tail.end))) closing += " ";

  const leader = ledBy(slot);
  const spent: Edit[] = [];
  if (leader && ts.isExpressionStatement(leader)) {
    const continues = /[([`+\-/<]/.test(first);
    const guarded = previous === ";" && startsLine(text, head.start);
    const earlier = neighbour(leader, -1);
    if (guarded && !continues) head.start--;
    else if (continues && !guarded && earlier && endsOpen(earlier)) opening = `;${opening}`;
    // Some styles put the semicolon that guards a line at the end of the one above.
    else if (
      !continues &&
      earlier &&
      /;\s+\($/.test(text.slice(earlier.end - 1, head.start + 1)) &&
      isBare(earlier)
    )
      spent.push(edit(slot, { start: earlier.end - 1, end: earlier.end }, ""));
  }
  const edits = [edit(slot, head, opening), edit(slot, tail, closing), ...spent];
  return edits.filter((each) => each.start < each.end || each.text !== "");
}

/** Whether it ends its line, in a file that does without semicolons. */
function isBare(statement: ts.Statement): boolean {
  const file = statement.getSourceFile();
  const isPlain = ts.isExpressionStatement(statement) || ts.isVariableStatement(statement);
  return isPlain && endsLine(file.text, statement.end) && styleOf(file).semicolon === "";
}

/** Whether a next line that starts with a bracket would continue this statement. */
function endsOpen(statement: ts.Statement): boolean {
  const last = statement.getSourceFile().text.charAt(statement.end - 1);
  return (
    last !== ";" && (last !== "}" || ts.isVariableStatement(statement) || ts.isExpressionStatement(statement))
  );
}

/** Closes the line breaks that only a cast needed, now that `text` stands for it and its parentheses. */
export function closeIdleBreaks(cast: ts.Expression, text: string): Edit[] {
  const gaps = text.includes("\n") ? [] : idleBreaks(wrapped(cast), text.length);
  return gaps.map((gap) => edit(cast, gap, gap.text));
}

/** Removes a cast, or a chain of them, with the parentheses and line breaks that only it needed. */
export function dropCast(cast: ts.AssertionExpression): Edit[] {
  const operand = uncast(cast);
  const text = needsParenthesesAt(operand, wrapped(cast)) ? `(${operand.getText()})` : operand.getText();
  const hasComment = commentsIn(wrapped(cast).getText()).length > 0;
  return [...dropCastInPlace(cast), ...(hasComment ? [] : closeIdleBreaks(cast, text))];
}

/** Removes a cast and joins no lines, for a fix that writes its type elsewhere in the statement. */
export function dropCastInPlace(cast: ts.AssertionExpression): Edit[] {
  const slot = wrapped(cast);
  const operand = uncast(cast);
  const { text } = cast.getSourceFile();
  const own = wrapped(operand);
  const isOnOwnLines = (outer: ts.Node): boolean =>
    text.slice(outer.getStart(), operand.getStart()).includes("\n");
  // Parentheses that lay out a long expression over lines of its own are the author's, and stay.
  if (operand.getText().includes("\n") || text.slice(slot.getStart(), operand.getStart()).includes("//")) {
    if (own !== operand && isOnOwnLines(own)) return rewrap(slot, spanOf(own), "", "");
    if (slot !== cast && isOnOwnLines(slot)) return rewrap(cast, spanOf(operand), "", "");
  }
  const parenthesize = needsParenthesesAt(operand, slot);
  return rewrap(slot, spanOf(operand), parenthesize ? "(" : "", parenthesize ? ")" : "");
}

const usesShorthand = memo(
  (file: ts.SourceFile): boolean =>
    nodesOfKind(file, ts.SyntaxKind.ShorthandPropertyAssignment).length > 0 ||
    !nodesOfKind(file, ts.SyntaxKind.PropertyAssignment)
      .filter(ts.isPropertyAssignment)
      .some(({ name, initializer }) => ts.isIdentifier(initializer) && name.getText() === initializer.text),
);

/** `id` for `id: id as Id`, unless the file spells such members out. The emitted JavaScript differs. */
export function asShorthand(cast: ts.AssertionExpression): Edit[] | undefined {
  const [property, value] = [holder(cast), uncast(cast)];
  if (!ts.isPropertyAssignment(property) || !ts.isIdentifier(value)) return undefined;
  const isTwice = property.name.getText() === value.text && value.text !== "__proto__";
  return isTwice && usesShorthand(cast.getSourceFile()) ? [replace(property, value.text)] : undefined;
}

/** Like `dropCast`, and leaves no `id: id` behind. */
export function dropCastTidily(cast: ts.AssertionExpression): Edit[] {
  return asShorthand(cast) ?? dropCast(cast);
}

/** Turns a cast into a call that takes its operand. */
export function castToCall(cast: ts.AssertionExpression, callee: string): Edit[] {
  const slot = wrapped(cast);
  const operand = uncast(cast);
  const argument = precedenceOf(operand) === Precedence.comma ? wrapped(operand) : operand;
  const [open, close] = isUnderNew(slot) ? ["(", ")"] : ["", ""];
  return rewrap(slot, spanOf(argument), `${open}${callee}(`, `)${close}`);
}

/** Puts new code in the place of an expression and its parentheses. */
export function replaceExpression(node: ts.Expression, code: Code): Edit[] {
  const slot = wrapped(node);
  const text = needsParentheses(code.precedence, slot) ? `(${code.text})` : code.text;
  return rewrap(slot, { start: slot.end, end: slot.end }, text, "");
}

/** Puts text around an expression. `precedence` is that of the result. */
export function wrapExpression(
  node: ts.Expression,
  before: string,
  after: string,
  precedence: number,
): Edit[] {
  const slot = wrapped(node);
  const [open, close] = needsParentheses(precedence, slot) ? ["(", ")"] : ["", ""];
  const isLaidOut = slot.getSourceFile().text.slice(slot.getStart(), node.getStart()).includes("\n");
  return isLaidOut
    ? rewrap(node, spanOf(node), before, after)
    : rewrap(slot, spanOf(node), open + before, after + close);
}

/** Whether whole lines can go in above and below this statement. */
export function standsAlone(statement: ts.Node): boolean {
  const { text } = statement.getSourceFile();
  const { end } = ownSpanOf(statement);
  const isLast = /^\s*(\/\/.*\s*|\/\*.*\*\/\s*)?$/.test(text.slice(end, nextLineStart(text, end)));
  return siblingsOf(statement) !== undefined && startsLine(text, statement.getStart()) && isLast;
}

export function indentOf(statement: ts.Node): string {
  return indentAt(statement.getSourceFile().text, statement.getStart());
}

/** Inserts whole lines above a statement and its comments. */
export function insertAbove(statement: ts.Node, lines: string): Edit {
  return insert(statement, startWithComments(statement), lines);
}

/** Inserts whole lines below the line on which a statement ends. */
export function insertBelow(statement: ts.Node, lines: string): Edit {
  const { text } = statement.getSourceFile();
  const position = nextLineStart(text, ownSpanOf(statement).end);
  return insert(statement, position, position === lineStart(text, position) ? lines : `\n${lines}`);
}
