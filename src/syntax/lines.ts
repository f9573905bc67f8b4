// Lines and comments of a file's text.
import { ts } from "ts-morph";
import type { Span } from "../model/edit.js";
import { nodeAt, spanOf } from "./nodes.js";

export function lineStart(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;
}

/** Just past the line break that ends this line. */
export function nextLineStart(text: string, position: number): number {
  const end = text.indexOf("\n", position);
  return end === -1 ? text.length : end + 1;
}

export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, position), position))?.[0] ?? "";
}

export function startsLine(text: string, position: number): boolean {
  return /^[ \t]*;?$/.test(text.slice(lineStart(text, position), position));
}

export function endsLine(text: string, position: number): boolean {
  return text.slice(position, nextLineStart(text, position)).trim() === "";
}

/** Without semicolons, the one that guards the next line is parsed as the end of this statement. This leaves it out. */
export function ownSpanOf(statement: ts.Node): Span {
  const { text } = statement.getSourceFile();
  const isGuard = text.charAt(statement.end - 1) === ";" && startsLine(text, statement.end);
  const guard = isGuard ? statement.getLastToken() : undefined;
  return { start: statement.getStart(), end: guard?.pos ?? statement.end };
}

/** The span with its line break, if it has its lines to itself; otherwise with the spaces before it. */
export function withOwnLines(text: string, { start, end }: Span): Span {
  const first = lineStart(text, start);
  const before = text.slice(first, start);
  if (before.trim() === "" && endsLine(text, end)) return { start: first, end: nextLineStart(text, end) };
  return { start: before.trim() === "" ? start : first + before.trimEnd().length, end };
}

/** The comments in a stretch of code that starts and ends between tokens. */
export function commentsIn(code: string): string[] {
  if (!code.includes("/")) return [];
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, code);
  const found: string[] = [];
  for (let token = scanner.scan(); token !== ts.SyntaxKind.EndOfFileToken; token = scanner.scan())
    if (token === ts.SyntaxKind.SingleLineCommentTrivia || token === ts.SyntaxKind.MultiLineCommentTrivia)
      found.push(scanner.getTokenText());
  return found;
}

export function hasCommentOnItsLines(declaration: ts.Node): boolean {
  const { text } = declaration.getSourceFile();
  const { start, end } = ownSpanOf(declaration);
  return commentsIn(text.slice(start, nextLineStart(text, end))).length > 0;
}

const BANNER = /copyright|licen[sc]e|SPDX-|@(file|overview|module|packageDocumentation|preserve)|^\/\*!/i;

/** Comments by which a tool is told about the whole file, or about all that follows. */
const PRAGMA = new RegExp(
  [
    /^\/\/\/\s*</,
    /@(ts-(no)?check|ts-self-types|(no)?flow|jsx\w*|(no)?format|(no)?prettier|refresh|generated|vitest-\w+|jest-\w+)\b/,
    /-environment\b|lint-(disable|enable)(?!-)|tslint:(disable|enable)(?!-)|biome-ignore-(all|start|end)/,
    /[- ]ignore[- ](file|start|stop|end)\b|-disable-file|#\s*(end)?region\b|organize-imports-ignore|cspell:/,
    /^\/\*\s*(eslint(-env)?|oxlint|globals?|exported|jshint|jslint)\s|^\W*(Stryker disable (?!next)|(node:)?coverage disable)/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

const TURNS_RULES_OFF = /lint[-:]disable[\s:]+[@a-z]/;

/** Whether only imports and directives come before it. */
function opensFile(statement: ts.Node): boolean {
  const isPreamble = (each: ts.Statement): boolean =>
    ts.isImportDeclaration(each) || (ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression));
  return statement.getSourceFile().statements.every((each) => each.pos >= statement.pos || isPreamble(each));
}

const AIMED = /^\/\*|@ts-|-next-line|-ignore\b|\bignore (next|if|else)/;

/** The start of the line on which a statement's own comments begin. A file's header is not its own. */
export function startWithComments(statement: ts.Node): number {
  const { text } = statement.getSourceFile();
  const comments = ts.getLeadingCommentRanges(text, statement.pos) ?? [];
  const blocks: ts.CommentRange[][] = [[]];
  let next = statement.getStart();
  for (const comment of comments.toReversed()) {
    if (/\n\s*\n/.test(text.slice(comment.end, next))) blocks.unshift([]);
    blocks[0]?.unshift(comment);
    next = comment.pos;
  }
  const textOf = ({ pos, end }: ts.CommentRange): string => text.slice(pos, end);
  // Blank lines do not part a statement from its doc comment or from a directive aimed at it.
  const last = comments.at(-1);
  const reaches = last && statement.pos > 0 && /^\/\*\*|@ts-(ignore|expect-error)/.test(textOf(last));
  let own = (reaches ? blocks.findLast((block) => block.length > 0) : blocks.at(-1)) ?? [];
  const isBanner = (comment: ts.CommentRange): boolean =>
    statement.pos === 0 &&
    (BANNER.test(textOf(comment)) || (comment === comments[0] && textOf(comment).includes("@author")));
  // Further down in a file, a rule is turned off for the sake of the statement that follows.
  const isPragma = (comment: string): boolean =>
    PRAGMA.test(comment) && (!TURNS_RULES_OFF.test(comment) || opensFile(statement));
  const header = ts.isSourceFile(statement.parent)
    ? own.findLast((comment) => isBanner(comment) || isPragma(textOf(comment)))
    : undefined;
  if (header) {
    const rest = own.slice(own.indexOf(header) + 1);
    // A banner runs on over any line comments, and a pragma's reason over those that start no sentence.
    const startsOwn = (comment: string): boolean =>
      AIMED.test(comment) || (!isBanner(header) && /^\/\/\s*[A-Z]/.test(comment));
    const first = rest.findIndex((comment) => startsOwn(textOf(comment)));
    own = first === -1 ? [] : rest.slice(first);
  }
  return lineStart(text, own[0]?.pos ?? statement.getStart());
}

export interface Comment extends Span {
  readonly text: string;
}

export function commentAt(file: ts.SourceFile, index: number): Comment | undefined {
  const { text } = file;
  const node = nodeAt(file, index);
  const token = node.getChildren(file).find(({ pos, end }) => pos <= index && index < end) ?? node;
  const leaf =
    token.kind === ts.SyntaxKind.SyntaxList
      ? (token.getChildren(file).find(({ end }) => index < end) ?? token)
      : token;
  const ranges = [
    ...(ts.getTrailingCommentRanges(text, leaf.pos) ?? []),
    ...(ts.getLeadingCommentRanges(text, leaf.pos) ?? []),
  ];
  const range = ts.isJsxText(leaf) ? undefined : ranges.find(({ pos, end }) => pos <= index && index < end);
  return range && { start: range.pos, end: range.end, text: text.slice(range.pos, range.end) };
}

/** What goes with a comment: its lines, and in JSX its braces, unless two runs of text would then be joined. */
export function wholeComment(comment: Span, file: ts.SourceFile): Span {
  const { text } = file;
  const braces = nodeAt(file, comment.start);
  if (!ts.isJsxExpression(braces)) return withOwnLines(text, comment);
  const { start, end } = spanOf(braces);
  const isAlone = text.slice(start, comment.start).trim() + text.slice(comment.end, end).trim() === "{}";
  const isBetweenWords =
    /[^\s>}]\s*$/.test(text.slice(braces.parent.pos, start)) && /^\s*[^\s<{]/.test(text.slice(end));
  const canGo = isAlone && !isBetweenWords && startsLine(text, start) && endsLine(text, end);
  return withOwnLines(text, canGo ? { start, end } : comment);
}

/** The file's comments in which `pattern`, which must be global, has a match. */
export function commentRanges(file: ts.SourceFile, pattern: RegExp): Comment[] {
  const comments = [...file.text.matchAll(pattern)].flatMap(({ index }) => commentAt(file, index) ?? []);
  return [...new Map(comments.map((comment) => [comment.start, comment])).values()];
}
