// Where the declaration goes, and how it reads.
import { ts } from "ts-morph";
import type { Edit, Span } from "../../src/model/edit.js";
import type { Context } from "../../src/model/transform.js";
import { indentOf, insert, insertAbove } from "../../src/syntax/edits.js";
import {
  commentsIn,
  endsLine,
  lineStart,
  nextLineStart,
  startsLine,
  startWithComments,
} from "../../src/syntax/lines.js";
import { uncast } from "../../src/syntax/nodes.js";
import { indented, styleOf } from "../../src/syntax/style.js";
import type { Member } from "./member.js";
import type { ClassOwner, ShapeOwner } from "./owner.js";
import type { MemberType } from "./spell.js";

export interface Typed {
  readonly member: Member;
  readonly type: MemberType;
}

interface Declaration {
  readonly edit: Edit;
  readonly reserves: readonly Span[];
}

/** Without `declare` the field would be emitted, and show among the keys of every instance. */
export function declareField(
  { key, home }: Member,
  { kind, node }: ClassOwner,
  type: MemberType,
  { parses }: Context,
): Declaration | undefined {
  if (!parses(home, 3, 7)) return undefined;
  const { text } = home;
  const style = styleOf(home);
  const field = `declare ${kind === "static" ? "static " : ""}${key}?: ${type.optional}`;
  const [first] = node.members;
  const open = node.members.pos;
  const indent =
    first && startsLine(text, first.getStart()) ? indentOf(first) : indentOf(node) + style.indent;
  const line = `${indent}${field}${style.semicolon}\n`;
  if (!text.slice(open, node.end).includes("\n")) {
    const edit = insert(node, open, first ? ` ${field};` : `\n${line}${indentOf(node)}`);
    return { edit, reserves: [{ start: open - 1, end: open }] };
  }
  const firstOther = node.members.findIndex((each) => !ts.isPropertyDeclaration(each));
  const end = node.members.slice(0, firstOther === -1 ? undefined : firstOther).at(-1)?.end ?? open;
  if (!endsLine(text, end) && !/^[ \t]*\/\//.test(text.slice(end))) return undefined;
  return { edit: insert(node, nextLineStart(text, end), line), reserves: [] };
}

/** The member goes last, and ends as the one before it does. */
export function declareProperty(
  { key, home }: Member,
  { node }: ShapeOwner,
  type: MemberType,
): Declaration | undefined {
  const { text } = home;
  const last = node.members.at(-1);
  if (!last) return undefined;
  const property = `${key}?: ${type.optional}`;
  const ending = /[;,]$/.exec(last.getText())?.[0] ?? "";
  if (startsLine(text, last.getStart()) && startsLine(text, node.end - 1))
    return {
      edit: insert(node, lineStart(text, node.end - 1), `${indentOf(last)}${property}${ending}\n`),
      reserves: [],
    };
  if (text.slice(node.members.pos, node.end).includes("\n")) return undefined;
  if (commentsIn(text.slice(last.end, node.end)).length > 0) return undefined;
  const separator = node.members.some((each) => each.getText().endsWith(",")) ? "," : ";";
  const edit = insert(node, last.end, ending ? ` ${property}${ending}` : `${separator} ${property}`);
  return { edit, reserves: [{ start: node.end - 1, end: node.end }] };
}

export function declareGlobals(
  globals: readonly Typed[],
  home: ts.SourceFile,
  { checker }: Context,
): Declaration | undefined {
  const style = styleOf(home);
  const block = (head: string, lines: string): string => `${head} {\n${indented(lines, style)}}\n`;
  const isOnWindow = globals.every(({ member }) =>
    member.uses.every(({ cast }) => isWindow(uncast(cast), checker)),
  );
  // Inside the block, the name would mean the global itself.
  const clashes = ({ member: { key } }: Typed): boolean =>
    isReserved(key) || globals.some(({ type }) => type.text === `typeof ${key}`);
  if (!isOnWindow && globals.some(clashes)) return undefined;
  const linesOf = (line: (global: Typed) => string): string =>
    globals.map((global) => `${line(global)}${style.semicolon}\n`).join("");
  const properties = linesOf(({ member, type }) => `${member.key}?: ${type.optional}`);
  const keyword = ts.isExternalModule(home) ? "var" : "declare var";
  const variables = linesOf(({ member, type }) => `${keyword} ${member.key}: ${type.orUndefined}`);
  const lines = isOnWindow ? block("interface Window", properties) : variables;

  const isModule = ts.isExternalModule(home);
  const body = home.statements
    .filter(ts.isModuleDeclaration)
    .find(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation)?.body;
  const augmentation = body && ts.isModuleBlock(body) ? body : undefined;
  const windowType = (isModule ? augmentation : home)?.statements.find(
    (each) => ts.isInterfaceDeclaration(each) && each.name.text === "Window",
  );
  const joined = isOnWindow && windowType && appendTo(windowType, properties);
  if (joined) return { edit: joined, reserves: [] };
  // Fixes that would each open a block claim the same character. One goes first, and the others join its block.
  const reserves = [{ start: home.end - 1, end: home.end }];
  const added = augmentation && appendTo(augmentation, lines);
  if (added) return { edit: added, reserves: isOnWindow ? reserves : [] };
  const edit = belowImports(home, isModule ? block("declare global", lines) : lines);
  return edit && { edit, reserves };
}

/** A member of `Window` is better than a `var` where it will do: the bare name stays an error. */
function isWindow(receiver: ts.Expression, checker: ts.TypeChecker): boolean {
  const type = checker.getTypeAtLocation(receiver);
  return (type.isIntersection() ? type.types : [type]).some((part) => part.getSymbol()?.name === "Window");
}

function isReserved(name: string): boolean {
  const token = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, name).scan();
  return token >= ts.SyntaxKind.FirstReservedWord && token <= ts.SyntaxKind.LastFutureReservedWord;
}

/** Adds lines above a block's closing brace. */
function appendTo(block: ts.Node, lines: string): Edit | undefined {
  const file = block.getSourceFile();
  if (!startsLine(file.text, block.end - 1)) return undefined;
  const indent = indentOf(block) + styleOf(file).indent;
  return insert(block, lineStart(file.text, block.end - 1), indented(lines, { ...styleOf(file), indent }));
}

function belowImports(file: ts.SourceFile, lines: string): Edit | undefined {
  const isHeading = (each: ts.Statement): boolean =>
    ts.isImportDeclaration(each) ||
    ts.isImportEqualsDeclaration(each) ||
    (ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression));
  const statement = file.statements.find((each) => !isHeading(each));
  if (!statement || !startsLine(file.text, statement.getStart())) return undefined;
  const position = startWithComments(statement);
  const above = position === 0 ? "" : file.text.slice(lineStart(file.text, position - 1), position);
  return insertAbove(statement, `${above.trim() === "" ? "" : "\n"}${lines}\n`);
}
