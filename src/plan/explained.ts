// Comments that speak of a cast or of an `any`, and would be false without it.
import { ts } from "ts-morph";
import { nextLineStart } from "../syntax/lines.js";
import { hasBody, holds } from "../syntax/nodes.js";
import { neighbour, statementOf } from "../syntax/statements.js";
import { constantOf } from "../types/constants.js";

const anyOf = (...patterns: readonly RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "im");

const CAST = anyOf(
  /(?<![\w-])((type|up|down|re|double)-?)?cast(s|ed|ing)?(?![\w-])(?! (an? |the |its )?(vote|ballot|shadow|ray|spell))/,
  /\b(type|non-null|the|this|(un)?safe)[ -]assertions?\b|\bassert(s|ed|ing)? (\w+ ){0,2}(type|as)\b|\bsafe to assert\b/,
  /`as[` ]|["']as["']|\bas (any|unknown|never)\b(?! (other|of)\b)|`!`|\bwiden(s|ed|ing)? (\w+ ){0,2}(type|to)\b/,
  /\b(typescript|tsc?|compilers?|(type[ -]?)checker|type system|inference|typings?|(?<=@)types|lib\.dom)\b.{0,40}(n['’]t\b|\b(not|cannot|unable|fails?|thinks?|sees|reads|expects|assumes|treats|infers?|complains?|loses?|narrows?|widens?|needs?|happy|bug|wrong)\b)/,
  /(n['’]t|\b(not|cannot|(unable|fails?) to)) (\w+ly )?(infer|narrow)\b/,
  /(n['’]t|\b(not|missing|unsupported))\b.{0,30}\b(in|by|from) (the )?(typescript|tsc?|typings?|type def\w*|lib\.dom)\b/,
  /\b(fix|improve|better) (up )?(the |these |this |its )?(types|typings?)\b/,
  /\b(overrid|overwrit|coerc|forc)(e[sd]?|ing) (the|its|this) type\b|\bpin(s|ned|ning)? (the|its) type\b|^\W*safety:/,
  /\b(the|this) widening\b|\bfudg(e[sd]?|ing) (\w+ ){0,2}types?\b|(n['’]t|\bnot) typed\b/,
  /\b(appease|satisfy|convince|tell|help|silence|trick|force|please)s? (the )?(typescript|tsc?|compiler|type[ -]?checker)\b/,
  /\b(typings?|types|type definitions?) (is|are) (wrong|incorrect|missing|incomplete|broken|too)\b|\b(types?|version) mismatch/,
  /\b(avoid|prevent|fix|suppress|silence)\w* (\w+ ){0,2}(type|ts|typescript|compiler?) errors?\b/,
  /\b(typescript|typings?|overloads?|inference)\b.{0,30}\blimitations?\b/,
  /\bwork(s|ing)?[ -]?arounds? (for |an? |the )*(typescript|tsc?|compiler|typings?|types?)\b/,
);

/** On the cast's own line, an assumption about a type, or a hack, is the cast's. */
const OWNS_UP = /\bassum(e[sd]?|ing|ption)\b.*\btypes?\b|\bhack(y|ish)?\b/i;

/** From further off, only words that point at casts count. */
const CASTS_BELOW = anyOf(
  /\b(the|this|these|both|following|remove|drop) ((type )?casts?|type assertions?)\b/,
  /\b(casts?|assertions?) below\b|\bwe ((must|can|have to|need to) )?cast (\w+ )?(to|as|here)\b/,
);
const SEVERAL = /\b(casts|type assertions|below|following)\b/i;

/** The type, as opposed to the word in "any item" or "if any". */
const ANY = anyOf(
  /[`'"{<]any(\[\])?[`'"}>]|\bany\[\]|\b(untyped|loosely typed)\b/,
  /(?<![\w-])(?<!\bif )any(?=\s*([.,;:)]|\*\/|$(?![^]))| (types?|return|is|here|because|since|so|for|on|as|to|until|instead|and|but|in|due|by|deliberately|intentionally|keeps|lets)\b)/,
);

/** Characters. It bounds the search at the end of a long operand. */
const LONGEST_COMMENT = 600;

/** A comment's words, without what it says to a tool. */
function proseOf(comment: string): string {
  if (/cast-codemod|^\W*@ts-/.test(comment)) return "";
  // Its author was told that the cast is needless, and kept it.
  if (/-line\b.*no-unnecessary-type-assertion/.test(comment)) return "cast";
  const directive = /^\W*(?:(?:es|ox|ts)lint[-:].*?(?: -- |$)|biome-ignore.*?(?:: |$))/s;
  return comment.replace(directive, "").replaceAll(/\s*\n\s*(\*(?!\/))?\s*|^\/\/+/g, " ");
}

/** The comments ahead of a node that no blank line parts from it. */
function above(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const inline = ts.getTrailingCommentRanges(text, node.pos) ?? [];
  const comments = [
    ...inline.filter(({ end }) => !text.slice(end, node.getStart()).includes("\n")),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
  ];
  const last = comments.findLastIndex(({ end }) =>
    /^[ \t]*\r?\n\s*\n/.test(text.slice(end, node.getStart())),
  );
  return comments
    .slice(last + 1)
    .map(({ pos, end }) => proseOf(text.slice(pos, end)))
    .join("");
}

/** The comments between a node's end and the end of that line. */
function beside(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const rest = text.slice(node.end, nextLineStart(text, node.end));
  const comments = rest.match(/\/\*.*?\*\/|(?<!:)\/\/.*/g) ?? [];
  return comments.map(proseOf).join("");
}

/** Prettier moves a comment from behind an opening bracket to the next line. */
function belowOpening(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const next = nextLineStart(text, node.end);
  const comment =
    /^[^/]*[({[]\s*(\/\/.*\s*)?$/.test(text.slice(node.end, next)) &&
    /^\s*\/\/.*/.exec(text.slice(next, nextLineStart(text, next)));
  const statement = statementOf(node);
  return comment && statement && !holds(statement, ts.isBlock) ? proseOf(comment[0].trim()) : "";
}

/** It also moves one from ahead of the `as` into the call or literal that the cast is on. */
function aboveClosing({ expression }: ts.AssertionExpression | ts.NonNullExpression): string {
  const comments = /(\n[ \t]*\/\/.*)+(?=\s*\n\s*[)\]}]+$)/.exec(expression.getText().slice(-LONGEST_COMMENT));
  return (comments?.[0] ?? "")
    .split("\n")
    .map((line) => proseOf(line.trim()))
    .join("");
}

const isWhole = (node: ts.Node): boolean => ts.isStatement(node) || ts.isClassElement(node);

/** The comments on a node and on all that holds it, up to its statement or class member. */
function around(node: ts.Node): string[] {
  const own = [above(node), beside(node)];
  if (isWhole(node) || !node.parent) return own;
  return [...own, ...around(node.parent)];
}

/** The statements that lead up to this one without a blank line or a comment. */
function earlier(statement: ts.Node): ts.Node[] {
  const previous = neighbour(statement, -1);
  const gap = statement.getSourceFile().text.slice(statement.pos, statement.getStart());
  return !previous || /\n\s*[\n/]/.test(gap) ? [] : [previous, ...earlier(previous)];
}

/** Whether the comment that heads the paragraph speaks of several casts, or of one that its own statement lacks. */
function isAnnounced(statement: ts.Node): boolean {
  const before = earlier(statement);
  const head = before.at(-1);
  const comment = head ? above(head) : "";
  const isEscape = (node: ts.Node): boolean => ts.isAssertionExpression(node) || ts.isNonNullExpression(node);
  return (
    CAST.test(comment) &&
    (SEVERAL.test(comment) || (before.length === 1 && !before.some((each) => holds(each, isEscape))))
  );
}

/** The comments on the blocks that hold a statement, up to the function that is declared around it. */
function outer(node: ts.Node): string[] {
  const next = ts.findAncestor(node.parent, isWhole);
  return next ? [above(next), ...(hasBody(next) ? [] : outer(next))] : [];
}

/** For a cast or a `!`. */
export function isExplained(node: ts.AssertionExpression | ts.NonNullExpression): boolean {
  const type = ts.isNonNullExpression(node) ? undefined : node.type.getText();
  const statement = ts.findAncestor(node, isWhole) ?? node;
  const spellsIt = (comment: string): boolean =>
    type !== undefined &&
    (/\bany\b/.test(type) ? ANY.test(comment) : /^[A-Z]/.test(type) && comment.includes(`as ${type}`));
  return (
    [beside(node.expression), belowOpening(node), aboveClosing(node), ...around(node)].some(
      (comment) => CAST.test(comment) || spellsIt(comment),
    ) ||
    OWNS_UP.test(beside(node)) ||
    (type !== undefined && beside(node).includes(`${type} type`)) ||
    /^cast(ed)?$|^casted[A-Z]/.test(constantOf(node)?.name.text ?? "") ||
    isAnnounced(statement) ||
    outer(statement).some((comment) => CASTS_BELOW.test(comment))
  );
}

/** For an annotation that has `any` in it. */
export function isAnyExplained(annotation: ts.Node): boolean {
  const { parent } = annotation;
  const first = hasBody(parent) && ts.isBlock(parent.body) ? parent.body.statements[0] : undefined;
  return [...around(annotation), first ? above(first) : ""].some((comment) => ANY.test(comment));
}
