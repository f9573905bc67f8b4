// In a project without a formatter, a line that a fix has made too long is broken the way prettier would.
import jsTokens from "js-tokens";
import { ts } from "ts-morph";
import { applyEdits, type TextEdit } from "../model/edit.js";
import { standsAlone } from "../syntax/edits.js";
import { indentAt, lineStart } from "../syntax/lines.js";
import { holds, nodeAt } from "../syntax/nodes.js";
import { type Style, styleOf, widthOf } from "../syntax/style.js";

/** Only a condition or a choice gains from a break. A long string or call is no shorter for one. */
const BREAKABLE = / (&&|\|\||\?) /;

export async function wrapLongLines(file: string, before: string, after: string): Promise<string> {
  const old = new Set(before.split(/\r?\n/));
  const isOld = (line: string): boolean => old.has(line);
  const width = widthOf(before);
  // A line that was too long already is the author's own choice.
  const wasLong = (line: string): boolean => {
    const head = line.slice(0, line.search(/\S/) + 12);
    return [...old].some((each) => each.length > width && each.startsWith(head));
  };
  const long = [...after.matchAll(/^.{81,}$/gm)].filter(
    ([line]) => line.length > width && !isOld(line) && BREAKABLE.test(line) && !wasLong(line),
  );
  if (long.length === 0 || !/\.[cm]?tsx?$/.test(file)) return after;

  const how = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(file, after, how, true);
  const style = { ...styleOf(source), width };
  const edits: TextEdit[] = [];
  for (const { 0: line, index } of long) {
    const statement = ts.findAncestor(nodeAt(source, index + line.search(BREAKABLE) + 1), ts.isStatement);
    const edit = statement && (await reprint(statement, isOld, style));
    if (edit && edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit);
  }
  return applyEdits(after, edits).text;
}

/** The tokens of some code, without those that a layout may add or drop. */
function substanceOf(code: string): string {
  return [...jsTokens(code)].flatMap(({ value }) => (/^(\s+|[(),])$/.test(value) ? [] : value)).join(" ");
}

/** Gives nothing unless the new layout has the same tokens, and keeps each line that no fix touched. */
async function reprint(
  statement: ts.Statement,
  isOld: (line: string) => boolean,
  style: Style,
): Promise<TextEdit | undefined> {
  const { text } = statement.getSourceFile();
  const isLaidOutByHand = (node: ts.Node): boolean =>
    ts.isJsxText(node) || (ts.isTemplateLiteralToken(node) && node.getText().includes("\n"));
  const isIf = ts.isIfStatement(statement) && ts.isBlock(statement.thenStatement);
  if (!standsAlone(statement) || holds(isIf ? statement.expression : statement, isLaidOutByHand))
    return undefined;

  // Of an `if`, only the head is laid out anew.
  const start = lineStart(text, statement.getStart());
  const end = isIf ? statement.thenStatement.getStart() + 1 : statement.end;
  const code = text.slice(start, end);
  const indent = indentAt(text, statement.getStart());
  const printed = await print(isIf ? `${code}}` : code, indent, style);
  const lines =
    printed
      ?.trimEnd()
      .split("\n")
      .slice(0, isIf ? -1 : undefined) ?? [];
  const laidOut = lines.map((line) => line && indent + line);
  const isKept = code.split(/\r?\n/).every((line) => !isOld(line) || laidOut.includes(line));
  const result = laidOut.join(text.includes("\r\n") ? "\r\n" : "\n");
  return isKept && substanceOf(result) === substanceOf(code) ? { start, end, text: result } : undefined;
}

async function print(code: string, indent: string, style: Style): Promise<string | undefined> {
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
    plugins,
    printWidth: style.width - indent.length * (useTabs ? tabWidth : 1),
    useTabs,
    tabWidth,
    semi: style.semicolon !== "",
    singleQuote: style.quote === "'",
    arrowParens: style.bareArrows ? "avoid" : "always",
    quoteProps: "preserve",
    trailingComma: /,\s*\)/.test(code) ? "all" : "es5",
  }).catch(() => undefined);
}
