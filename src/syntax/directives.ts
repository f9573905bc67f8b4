// Comments that speak to tools: ours, and the compiler's.
import { ts } from "ts-morph";
import type { Span } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { commentRanges, nextLineStart } from "./lines.js";
import { nodeAt, spanOf } from "./nodes.js";

const whole = (file: ts.SourceFile): Span[] => [{ start: 0, end: file.text.length }];

/** The code that `cast-codemod-ignore` comments spare. */
export const ignoredSpans = memo((file: ts.SourceFile): Span[] => {
  const comments = commentRanges(file, /cast-codemod-ignore/g).filter(({ text }) =>
    /^\W*cast-codemod-ignore/.test(text),
  );
  if (comments.some(({ text }) => text.includes("cast-codemod-ignore-file"))) return whole(file);
  return comments.map((comment) => {
    let node = nodeAt(file, comment.start);
    if (node.getStart() < comment.start) node = nodeAt(file, nextLineStart(file.text, comment.end));
    // All that starts right after the comment, and for a comment inside an expression, the rest of its statement.
    const isWhole = (at: ts.Node): boolean =>
      ts.isStatement(at) || ts.isClassElement(at) || ts.isObjectLiteralElementLike(at);
    const spared = ts.findAncestor(node, (at) => isWhole(at) || ts.isSourceFile(at.parent ?? at)) ?? node;
    return { start: Math.max(comment.start, spanOf(spared).start), end: spared.end };
  });
});

export interface Suppression {
  readonly comment: Span;
  /** The line on which the compiler reports nothing. */
  readonly covers: Span;
}

export const suppressions = memo((file: ts.SourceFile): Suppression[] => {
  const { text } = file;
  return commentRanges(file, /@ts-(ignore|expect-error|nocheck)/g).flatMap((comment) => {
    if (!/(^|\n)\W*@ts-/.test(comment.text)) return [];
    if (comment.text.includes("@ts-nocheck")) return whole(file).map((covers) => ({ comment, covers }));
    let start = nextLineStart(text, comment.end);
    while (start < text.length && /^\s*(\/\/.*\s*)?$/.test(text.slice(start, nextLineStart(text, start))))
      start = nextLineStart(text, start);
    return [{ comment, covers: { start, end: nextLineStart(text, start) } }];
  });
});

export function isSuppressionComment(comment: string): boolean {
  return /^\W*(@ts-(ignore|expect-error)|(es|ox|ts)lint[-:]disable|biome-ignore)/.test(comment);
}

/** JSX calls its factory without naming it. */
export function mayBeJsxFactory(name: string, { text, fileName }: ts.SourceFile): boolean {
  if (!fileName.endsWith("x")) return false;
  return /^(React|h|jsx|Fragment)$/.test(name) || !!text.match(/(?<=@jsx(Frag)?\s+)[\w$]+/g)?.includes(name);
}
