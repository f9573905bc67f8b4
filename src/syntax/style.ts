// How a file is written, so that new code can follow it.
import { ts } from "ts-morph";
import { groupBy, memo } from "../model/memo.js";
import { indentAt, startsLine } from "./lines.js";
import { isBinary, walk } from "./nodes.js";

export interface Style {
  readonly quote: string;
  readonly semicolon: string;
  readonly indent: string;
  /** The file puts braces around the body of a one-statement `if`. */
  readonly braces: boolean;
  /** Without braces, that body goes on a line of its own. */
  readonly hangs: boolean;
  /** The file writes `== null`. */
  readonly looseNull: boolean;
  /** The file writes `x => ...` without parentheses. */
  readonly bareArrows: boolean;
  /** The width that new lines should keep to. */
  readonly width: number;
}

function majority<T>(votes: readonly T[], fallback: T): T {
  const ranked = [...groupBy(votes, (vote) => vote)].toSorted((a, b) => b[1].length - a[1].length);
  return ranked[0]?.[0] ?? fallback;
}

export const styleOf = memo((file: ts.SourceFile): Style => {
  const { text } = file;
  const quotes: string[] = [];
  const semicolons: string[] = [];
  const indents: string[] = [];
  const braces: boolean[] = [];
  const hangs: boolean[] = [];
  let looseNull = false;
  let bareArrows = false;
  const noteIndent = (parent: ts.Node, child: ts.Node | undefined): void => {
    if (!child || indents.length > 40 || !startsLine(text, child.getStart())) return;
    const step = indentAt(text, child.getStart()).slice(indentAt(text, parent.getStart()).length);
    if (step) indents.push(step);
  };
  walk(file, (node) => {
    if (ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent)) quotes.push(text.charAt(node.end - 1));
    else if (ts.isArrowFunction(node)) bareArrows ||= node.parameters[0]?.getStart() === node.getStart();
    else if (ts.isBlock(node)) noteIndent(node.parent, node.statements[0]);
    else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) noteIndent(node, node.members[0]);
    else if (ts.isIfStatement(node) && !node.elseStatement) {
      const body = node.thenStatement;
      if (!ts.isBlock(body) || body.statements.length === 1) braces.push(ts.isBlock(body));
      if (!ts.isBlock(body)) hangs.push(startsLine(text, body.getStart()));
    } else if (ts.isBinaryExpression(node) && node.right.kind === ts.SyntaxKind.NullKeyword)
      looseNull ||= isBinary(node, ts.SyntaxKind.EqualsEqualsToken, ts.SyntaxKind.ExclamationEqualsToken);
    else if (endsLikeStatement(node)) semicolons.push(text.charAt(node.end - 1) === ";" ? ";" : "");
  });
  return {
    quote: majority(quotes, '"'),
    semicolon: majority(semicolons, ";"),
    indent: majority(indents, "  "),
    braces: braces.length > 0 && braces.filter(Boolean).length >= braces.length * 0.8,
    hangs: hangs.length > 1 && hangs.every(Boolean),
    looseNull,
    bareArrows,
    width: widthOf(text),
  };
});

/** No formatter breaks a comment, a long string or the path of an import. */
const UNBREAKABLE = /\/[/*]|^\s*\*|(["'`]).{30,}\1|\bfrom ["']/;

export function widthOf(text: string): number {
  const lengths = text.split(/\r?\n/).map((line) => (UNBREAKABLE.test(line) ? 0 : line.length));
  const long = lengths.toSorted((a, b) => a - b)[Math.floor(lengths.length * 0.99)] ?? 0;
  return long <= 80 && lengths.length > 60 ? 80 : Math.min(120, Math.max(100, long));
}

function endsLikeStatement(node: ts.Node): boolean {
  return (
    ts.isVariableStatement(node) ||
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isImportDeclaration(node) ||
    ts.isTypeAliasDeclaration(node)
  );
}

export function quoted(value: string, { quote }: Style): string {
  const double = JSON.stringify(value);
  if (quote === '"' || value.includes("'")) return double;
  return `'${double.slice(1, -1).replaceAll('\\"', '"')}'`;
}

export function isIdentifierName(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

export function memberAccess(object: string, key: string, style: Style): string {
  if (isIdentifierName(key)) return `${object}.${key}`;
  return `${object}[${/^(0|[1-9]\d*)$/.test(key) ? key : quoted(key, style)}]`;
}

/** `if (condition) body`, as whole lines at the given indentation. */
export function ifStatement(condition: string, body: string, indent: string, style: Style): string {
  const statement = `${body}${style.semicolon}`;
  const oneLine = `${indent}if (${condition}) ${statement}\n`;
  if (!style.braces && style.hangs)
    return `${indent}if (${condition})\n${indent}${style.indent}${statement}\n`;
  if (!style.braces && oneLine.length <= style.width + 1) return oneLine;
  return `${indent}if (${condition}) {\n${indent}${style.indent}${statement}\n${indent}}\n`;
}

export function indented(lines: string, { indent }: Style): string {
  return lines.replaceAll(/^(?=.)/gm, indent);
}

/** `return condition`, as whole lines for the body of a top-level function. */
export function returnStatement(condition: string, style: Style): string {
  const oneLine = `return ${condition}${style.semicolon}\n`;
  const isNested = /\([^)]*\(/.test(condition);
  if (style.indent.length + oneLine.length <= style.width + 1 || isNested) return oneLine;
  const broken = condition.replaceAll(/\(.*?\)|(?<= (?:&&|\|\|)) /g, (part) => (part === " " ? "\n" : part));
  return broken === condition ? oneLine : `return (\n${indented(broken, style)}\n)${style.semicolon}\n`;
}

/** The start of an arrow function with one parameter. */
export function arrowHead(parameter: string, { bareArrows }: Style): string {
  return bareArrows ? `${parameter} =>` : `(${parameter}) =>`;
}
