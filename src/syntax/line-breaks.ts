// Line breaks that only a cast's length called for.
import { ts } from "ts-morph";
import type { Span } from "../model/edit.js";
import { lineStart, nextLineStart } from "./lines.js";
import { styleOf } from "./style.js";

interface Gap extends Span {
  readonly text: string;
}

/** The accesses and calls that follow an expression, innermost first. */
function linksAfter(node: ts.Node): ts.Node[] {
  const { parent } = node;
  const isLink =
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNonNullExpression(parent);
  return isLink && parent.expression === node ? [parent, ...linksAfter(parent)] : [];
}

/** The break before a lone `.member`. A chain with a link on each line is laid out that way on purpose. */
function gapInChain(links: readonly ts.Node[]): Gap[] {
  const gaps = links.filter(ts.isPropertyAccessExpression).flatMap(({ expression: { end }, name }) => {
    const space = /^\s*/.exec(name.getSourceFile().text.slice(end, name.pos))?.[0] ?? "";
    return name.getSourceFile().text.slice(end, name.pos).includes("\n")
      ? [{ start: end, end: end + space.length, text: "" }]
      : [];
  });
  return gaps.length === 1 ? gaps : [];
}

/** The break after `=`, `=>` or `:`, or the two around a sole argument. */
function gapsAround(value: ts.Node): Gap[] {
  const { parent } = value;
  const { text } = value.getSourceFile();
  const before = { start: value.pos, end: value.getStart() };
  if (!text.slice(before.start, before.end).includes("\n")) return [];
  if (ts.isCallExpression(parent) && parent.arguments.length === 1 && parent.arguments[0] === value)
    return [
      { ...before, text: "" },
      { start: value.end, end: parent.end - 1, text: "" },
    ];
  const isValue = /(=>?|:)$/.test(text.slice(value.pos - 2, value.pos));
  const isWhole = !ts.isConditionalExpression(parent) && !ts.isStatement(value) && parent.end === value.end;
  return isValue && isWhole ? [{ ...before, text: " " }] : [];
}

/** The breaks beside `slot` that can close once it is `width` columns wide. */
export function idleBreaks(slot: ts.Expression, width: number): Gap[] {
  const file = slot.getSourceFile();
  const links = linksAfter(slot);
  const value = links.at(-1) ?? slot;
  const [inChain, around] = [gapInChain(links), gapsAround(value)];
  const joined = (gaps: readonly Gap[], slotWidth: number): string => {
    const parts = [...gaps, { start: slot.getStart(), end: slot.end, text: "x".repeat(slotWidth) }];
    let cursor = lineStart(file.text, Math.min(...parts.map(({ start }) => start)));
    let line = "";
    for (const { start, end, text } of parts.toSorted((a, b) => a.start - b.start)) {
      line += file.text.slice(cursor, start) + text;
      cursor = end;
    }
    return (line + file.text.slice(cursor, nextLineStart(file.text, cursor))).trimEnd();
  };
  const fits = (line: string): boolean => !line.includes("\n") && line.length <= styleOf(file).width;
  const closes = (gaps: readonly Gap[]): boolean =>
    gaps.length > 0 &&
    gaps.every(({ start, end }) => /^[\s,]+$/.test(file.text.slice(start, end))) &&
    fits(joined(gaps, width));
  const both = [...inChain, ...around];
  // A value that had room beside its name all along is on its own line by choice.
  const wasForced = around.length > 0 && !fits(joined(both, slot.getWidth()));
  const isOneLine = !/\n/.test(file.text.slice(inChain[0]?.end ?? slot.end, value.end));
  if (wasForced && isOneLine && closes(both)) return both;
  return closes(inChain) ? inChain : [];
}
