// Colours code, and marks the tokens that a change takes out or puts in.
import { diffArrays } from "diff";
import jsTokens from "js-tokens";
import { printable } from "../../model/words.js";
import type { Block } from "../hunks.js";
import { type Content, markup } from "./markup.js";

interface Token {
  readonly value: string;
  /** A class in the style sheet. */
  readonly colour?: string;
}

const KEYWORD =
  /^(abstract|any|as|async|await|break|case|catch|class|const|continue|declare|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|is|keyof|let|never|new|null|of|private|protected|public|readonly|return|satisfies|static|super|switch|this|throw|true|try|typeof|undefined|unknown|var|void|while|yield)$/;
const MAX_LINE = 2000;
const MAX_EDITS = 200;

function colourOf(type: string, value: string): string | undefined {
  if (type === "IdentifierName") return KEYWORD.test(value) ? "k" : /^[A-Z]/.test(value) ? "t" : undefined;
  return /Comment/.test(type) ? "c" : /Literal|Template/.test(type) ? "s" : undefined;
}

function tokensOf(line: string): Token[] {
  const value = printable(line.replace(/\r?\n$/, ""));
  if (value.length > MAX_LINE) return [{ value }];
  // A passage may start in the middle of a block comment.
  if (/^\s*\*(\s|\/|$)/.test(value)) return [{ value, colour: "c" }];
  return [...jsTokens(value)].map((token) => ({
    value: token.value,
    colour: colourOf(token.type, token.value),
  }));
}

function paint(tokens: readonly Token[], isMarked: (token: Token) => boolean): Content {
  const runs: { marked: boolean; parts: Content[] }[] = [];
  for (const [index, token] of tokens.entries()) {
    const { value, colour } = token;
    let run = runs.at(-1);
    const next = tokens[index + 1];
    const marked =
      value.trim() === "" ? run?.marked === true && next !== undefined && isMarked(next) : isMarked(token);
    if (run?.marked !== marked) runs.push((run = { marked, parts: [] }));
    run.parts.push(colour ? markup`<span class="${colour}">${value}</span>` : value);
  }
  return runs.map(({ marked, parts }) => (marked ? markup`<mark>${parts}</mark>` : parts));
}

/** One line, with `part` marked where it stands in it. */
export function highlight(line: string, part = ""): Content {
  const at = part ? line.lastIndexOf(part) : -1;
  const plain = (text: string): Content => paint(tokensOf(text), () => false);
  return at === -1
    ? plain(line)
    : [plain(line.slice(0, at)), markup`<mark>${plain(part)}</mark>`, plain(line.slice(at + part.length))];
}

export function highlightChange(block: Block): Record<"before" | "after", Content[]> {
  const [before, after] = [block.before.map(tokensOf), block.after.map(tokensOf)];
  const solid = (lines: readonly Token[][]): Token[] =>
    lines.flat().filter(({ value }) => value.trim() !== "");
  const options = { comparator: (a: Token, b: Token) => a.value === b.value, maxEditLength: MAX_EDITS };
  // From the end, since new lines mostly go in above the line that changes.
  const parts =
    before.length > 0 && after.length > 0
      ? diffArrays(solid(before).toReversed(), solid(after).toReversed(), options)
      : [];
  const changed = new Set(parts?.flatMap(({ added, removed, value }) => (added || removed ? value : [])));
  const painted = (lines: readonly Token[][]): Content[] =>
    lines.map((tokens) => paint(tokens, (token) => changed.has(token)));
  return { before: painted(before), after: painted(after) };
}
