// In a project without a formatter, a statement that a fix has put out of shape is laid out the way prettier would.
import jsTokens from "js-tokens";
import { ts } from "ts-morph";
import { applyEdits, type TextEdit } from "../model/edit.js";
import { standsAlone } from "../syntax/edits.js";
import { indentAt, lineStart, nextLineStart } from "../syntax/lines.js";
import { holds, nodeAt } from "../syntax/nodes.js";
import { type Style, styleOf, widthOf } from "../syntax/style.js";

interface Layout extends Style {
  /** Its ending decides between `<T>` and `<T,>`. */
  readonly file: string;
  readonly trailingComma: "all" | "es5" | "none";
  readonly bracketSpacing: boolean;
}

interface Line {
  readonly text: string;
  /** Of its first token. */
  readonly start: number;
  readonly previous: string;
}

interface Reprint extends TextEdit {
  readonly code: string;
}

/** Outside prettier's layout, only a condition or a choice gains from a break. */
const BREAKABLE = / (&&|\|\||\?) /;
const ENDS_OPEN = /([([<=]|&&|\|\||=>)$/;
const ENDS_IN_COMPARISON = /[=!]==?$/;
const STARTS_CLOSING = /^\s*[)\]>]/;
const ELSE = "} else ";
/** A comment that is aimed at one line, or that asks for the layout to be kept. */
const DIRECTIVE = /\/[/*].*(-line\b|[- ]ignore\b|@ts-)/;
const USUAL_WIDTHS = [100, 90, 80];
/** A longer statement is mostly a callback's body, whose lines may not move. */
const MAX_LINES = 40;

const linesOf = (text: string): string[] => text.split(/\r?\n/);

function codeLinesOf(text: string): Line[] {
  return [...text.matchAll(/^([ \t]*)\S.*/gm)].map(({ 0: line, 1: indent = "", index }, at, all) => ({
    text: line,
    start: index + indent.length,
    previous: all[at - 1]?.[0] ?? "",
  }));
}

/** The lines of `text` that the other text lacks. A closing bracket is told from its like by the line above. */
function linesOnlyIn(text: string, other: string): Line[] {
  const keyOf = (line: Line): string => (STARTS_CLOSING.test(line.text) ? line.previous : "") + line.text;
  const shared = new Set(codeLinesOf(other).map(keyOf));
  return codeLinesOf(text).filter((line) => !shared.has(keyOf(line)));
}

/** Spares most files a parse: whether the line holds two terms of a broken chain, or may have been broken in vain. */
function mayBeAmiss({ text, previous }: Line, width: number): boolean {
  const isInChain = [previous, text].some((each) => /(&&|\|\|)$/.test(each));
  const isContinued = ENDS_OPEN.test(previous) || /^\s*\??\./.test(text);
  const fitsAbove = isContinued && previous.length + text.trim().length <= width + 1;
  return (
    (isInChain && BREAKABLE.test(text)) || fitsAbove || /([(<[=]|=>)$/.test(text) || STARTS_CLOSING.test(text)
  );
}

/** The last argument of a call whose `)` has a line of its own, with no comma behind it. */
const BARE_LAST_ARGUMENT = /^([ \t]*).*(?:\w\(|=>)\r?\n(?:\1[ \t].*\r?\n)*?\1[ \t].*[^,\s]\r?\n\1\)/m;

function trailingCommaOf(text: string): Layout["trailingComma"] {
  const closers = [...text.matchAll(/,\s*(?:\/\/.*\s+)?([)\]}])/g)].map(([, closer]) => closer);
  if (closers.length === 0) return "none";
  return closers.includes(")") || !BARE_LAST_ARGUMENT.test(text) ? "all" : "es5";
}

function parse(file: string, text: string): ts.SourceFile {
  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(file, text, how, true);
}

export async function tidyLayout(file: string, before: string, after: string): Promise<string> {
  const old = new Set(linesOf(before));
  const width = widthOf(before);
  // A line that was too long already is the author's own choice.
  const wasLong = (line: string): boolean => {
    const head = line.slice(0, line.search(/\S/) + 12);
    return [...old].some((each) => each.length > width && each.startsWith(head));
  };
  const isLong = ({ text }: Line): boolean => text.length > width && !wasLong(text);
  const suspects = linesOnlyIn(after, before).filter((line) => mayBeAmiss(line, width) || isLong(line));
  if (suspects.length === 0 || !/\.[cm]?tsx?$/.test(file)) return after;

  const source = parse(file, after);
  const bracketSpacing = !/^(import (type )?|\s*const )\{\w/m.test(before);
  const layout = { ...styleOf(source), file, width, trailingComma: trailingCommaOf(before), bracketSpacing };
  // A fix to one side of a comparison touches the other side's line too.
  const isTouched = (line: string, above = ""): boolean =>
    !old.has(line) || (ENDS_IN_COMPARISON.test(above) && !old.has(above));
  const keepsLines = ({ code, text }: Reprint): boolean =>
    linesOf(code).every(
      (each, index, all) => isTouched(each, all[index - 1]) || linesOf(text).includes(each),
    );
  const edits: TextEdit[] = [];
  let isPrettier: boolean | undefined;
  for (const line of suspects) {
    const needsBreak = isLong(line) && BREAKABLE.test(line.text);
    let edit = await reprint(source, line, layout);
    // The file's width is a guess. The lines that its author broke may show a narrower one.
    for (const narrower of needsBreak ? USUAL_WIDTHS.filter((each) => each < width) : [])
      if (edit && !keepsLines(edit)) edit = await reprint(source, line, { ...layout, width: narrower });
    if (!edit || edit.text === edit.code || edit.start < (edits.at(-1)?.end ?? 0)) continue;
    const isNeeded = needsBreak && keepsLines(edit);
    // Only the cast's length held the other lines apart.
    const closesUp = !edit.text.includes("\n");
    if (!keepsLines(edit) && !closesUp) continue;
    if (isNeeded || (isPrettier ??= await wasLaidOut(file, before, after, layout))) edits.push(edit);
  }
  return applyEdits(after, edits).text;
}

/** Whether most of the broken statements that the fixes changed stood as prettier would have them. */
async function wasLaidOut(file: string, before: string, after: string, layout: Layout): Promise<boolean> {
  const source = parse(file, before);
  const votes = new Map<number, boolean>();
  for (const line of linesOnlyIn(before, after)) {
    const found = await reprint(source, line, layout);
    if (found && (found.code + found.text).includes("\n")) votes.set(found.start, found.text === found.code);
  }
  return [...votes.values()].filter(Boolean).length > votes.size / 2;
}

/** The tokens of some code, without those that a layout may add or drop. */
function substanceOf(code: string): string {
  return [...jsTokens(code)].flatMap(({ value }) => (/^(\s+|[(),])$/.test(value) ? [] : value)).join(" ");
}

/** The statement that a line belongs to, laid out anew. Gives nothing unless it keeps its tokens. */
async function reprint(source: ts.SourceFile, line: Line, layout: Layout): Promise<Reprint | undefined> {
  const { text } = source;
  const isOwner = (node: ts.Node): boolean => ts.isStatement(node) && !ts.isBlock(node);
  const first = line.start + (text.startsWith(`${ELSE}if`, line.start) ? ELSE.length : 0);
  const owner = ts.findAncestor(nodeAt(source, first), isOwner);
  if (!owner) return undefined;
  const start = lineStart(text, owner.getStart());
  const isElse = ts.isIfStatement(owner) && text.slice(start, owner.getStart()).trimStart() === ELSE;
  if (!isElse && !standsAlone(owner)) return undefined;
  // Away from its generator, `yield` would be read as a name and lose its parentheses.
  const mustStay = (node: ts.Node): boolean =>
    ts.isYieldExpression(node) ||
    ts.isJsxText(node) ||
    (ts.isTemplateLiteralToken(node) && node.getText().includes("\n"));
  // Of an `if` or a function, only the head is laid out anew.
  const body = ts.isIfStatement(owner) ? owner.thenStatement : ts.isFunctionDeclaration(owner) && owner.body;
  const block = body && ts.isBlock(body) ? body : undefined;
  const end = block ? block.getStart() + 1 : owner.end;
  const code = text.slice(start, end);
  if (linesOf(code).length > MAX_LINES || holds(owner, (node) => node.pos < end && mustStay(node)))
    return undefined;

  if (DIRECTIVE.test(text.slice(owner.pos, nextLineStart(text, end)))) return undefined;

  const indent = indentAt(text, owner.getStart());
  const whole = `${isElse ? "if (0) {\n// body\n" : ""}${code}${block ? "\n// body\n}" : ""}`;
  const printed = await print(whole, indent, layout);
  const lines = linesOf(printed?.trimEnd() ?? "").slice(isElse ? 2 : 0, block ? -2 : undefined);
  const result = lines.map((each) => each && indent + each).join(text.includes("\r\n") ? "\r\n" : "\n");
  return substanceOf(result) === substanceOf(code) ? { start, end, code, text: result } : undefined;
}

async function print(code: string, indent: string, style: Layout): Promise<string | undefined> {
  // Of prettier's parsers for TypeScript, this one loads the fastest.
  const [{ format }, ...plugins] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  const useTabs = style.indent === "\t";
  const tabWidth = useTabs ? 4 : style.indent.length;
  return format(code, {
    parser: "babel-ts",
    filepath: style.file,
    plugins,
    printWidth: style.width - indent.length * (useTabs ? tabWidth : 1),
    useTabs,
    tabWidth,
    semi: style.semicolon !== "",
    singleQuote: style.quote === "'",
    arrowParens: style.bareArrows ? "avoid" : "always",
    quoteProps: "preserve",
    trailingComma: style.trailingComma,
    bracketSpacing: style.bracketSpacing,
  }).catch(() => undefined);
}
