// How a file is written, so that new code can follow it.
import { ts } from "ts-morph";
import { groupBy, memo } from "../model/memo.js";
import { indentAt, startsLine } from "./lines.js";
import { isBinary, nodesOfKind, walk } from "./nodes.js";

export interface Style {
  readonly quote: string;
  /** Plain strings in expressions stand between backticks. */
  readonly backticks: boolean;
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

const K = ts.SyntaxKind;
const ENDED_BY_SEMICOLON = [
  K.VariableStatement,
  K.ExpressionStatement,
  K.ReturnStatement,
  K.ImportDeclaration,
  K.TypeAliasDeclaration,
];

export const styleOf = memo((file: ts.SourceFile): Style => {
  const { text } = file;
  const lastOf = (node: ts.Node): string => text.charAt(node.end - 1);
  const strings = nodesOfKind(file, K.StringLiteral).filter(({ parent }) => !ts.isJsxAttribute(parent));
  const ticked = nodesOfKind(file, K.NoSubstitutionTemplateLiteral).filter(
    (node) => !ts.isTaggedTemplateExpression(node.parent) && !/[\n"']/.test(node.getText()),
  );
  // Where backticks are the rule, quotes are left only where the syntax asks for them.
  const isByChoice = (node: ts.Node): boolean =>
    (ts.isReturnStatement(node.parent) || !ts.isStatement(node.parent)) &&
    !ts.isLiteralTypeNode(node.parent) &&
    !("name" in node.parent && node.parent.name === node);
  const semicolons = nodesOfKind(file, ...ENDED_BY_SEMICOLON).map((node) =>
    // One that opens the next line guards a bracket, in a file that has no others.
    lastOf(node) === ";" && !startsLine(text, node.end - 1) ? ";" : "",
  );
  const bodies = nodesOfKind(file, K.IfStatement)
    .filter(ts.isIfStatement)
    .flatMap(({ thenStatement, elseStatement }) => (elseStatement ? [] : thenStatement))
    .filter((body) => !ts.isBlock(body) || body.statements.length === 1);
  const bare = bodies.filter((body) => !ts.isBlock(body));
  const isLooseTest = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node.parent) &&
    node.parent.right === node &&
    isBinary(node.parent, K.EqualsEqualsToken, K.ExclamationEqualsToken);
  return {
    quote: majority(strings.map(lastOf), '"'),
    backticks: ticked.length >= 3 && !strings.some(isByChoice),
    semicolon: majority(semicolons, ";"),
    indent: majority(firstIndents(file), "  "),
    braces: bodies.length > 0 && bodies.length - bare.length >= bodies.length * 0.8,
    hangs: bare.length > 1 && bare.every((body) => startsLine(text, body.getStart())),
    looseNull: nodesOfKind(file, K.NullKeyword).some(isLooseTest),
    bareArrows: nodesOfKind(file, K.ArrowFunction).some(
      (node) => ts.isArrowFunction(node) && node.parameters[0]?.getStart() === node.getStart(),
    ),
    width: widthOf(text),
  };
});

/** This many steps of indentation are enough to tell. */
const INDENTS_SEEN = 41;

function firstIndents(file: ts.SourceFile): string[] {
  const { text } = file;
  const indents: string[] = [];
  const note = (parent: ts.Node, child: ts.Node | undefined): void => {
    if (!child || !startsLine(text, child.getStart())) return;
    const step = indentAt(text, child.getStart()).slice(indentAt(text, parent.getStart()).length);
    if (step) indents.push(step);
  };
  walk(file, (node) => {
    if (indents.length >= INDENTS_SEEN) return false;
    if (ts.isBlock(node)) note(node.parent, node.statements[0]);
    else if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) note(node, node.members[0]);
    return true;
  });
  return indents;
}

/** No formatter breaks a comment, a long string or the path of an import. */
const UNBREAKABLE = /\/[/*]|^\s*\*|(["'`]).{30,}\1|\bfrom ["']/;

export function widthOf(text: string): number {
  const lengths = text.split(/\r?\n/).map((line) => (UNBREAKABLE.test(line) ? 0 : line.length));
  const long = Uint32Array.from(lengths).toSorted()[Math.floor(lengths.length * 0.99)] ?? 0;
  return long <= 80 && lengths.length > 60 ? 80 : Math.min(120, Math.max(100, long));
}

export function quoted(value: string, { quote }: Style): string {
  const double = JSON.stringify(value);
  if (quote === '"' || value.includes("'")) return double;
  return `'${double.slice(1, -1).replaceAll('\\"', '"')}'`;
}

/** A string as an expression, where backticks will do too. */
export function stringValue(value: string, style: Style): string {
  return style.backticks && /^[^`\\$\n\r]*$/.test(value) ? `\`${value}\`` : quoted(value, style);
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
