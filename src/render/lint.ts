// Removes a rule from a lint suppression once the edits have removed all that the rule objects to.
import type { ts } from "ts-morph";
import { applyEdits, firstIndex, type TextEdit } from "../model/edit.js";
import { commentRanges, lineStart, nextLineStart, wholeComment } from "../syntax/lines.js";

const OFFENCES: readonly (readonly [rule: RegExp, code: RegExp])[] = [
  [/(no-explicit-any|noExplicitAny|no-any)$/, /(?<![\w$]\.)\bany\b/],
  [
    /(no-prototype-builtins|noPrototypeBuiltins|prefer-object-has-own)$/,
    /\b(hasOwnProperty|isPrototypeOf|propertyIsEnumerable)\b/,
  ],
  [
    /(consistent-type-assertions|no-unsafe-type-assertion|non-nullable-type-assertion-style)$/,
    /\bas\s|(?<![\w$>])<[\w{[(]/,
  ],
  [
    /(no-(empty-object|unsafe-function)-type|no-wrapper-object-types|ban-types|noBannedTypes)$/,
    /\{\s*\}|\b(Function|Object|String|Number|Boolean|Symbol|BigInt)\b/,
  ],
  [/(no-non-null-assertion|noNonNullAssertion)$/, /[\w$)\]]!(?!=)/],
  [/no-unnecessary-type-assertion$/, /\bas\s|(?<![\w$>])<[\w{[(]|[\w$)\]]!(?!=)/],
];

const DIRECTIVE =
  /^(\/[/*]\s*(?:[eo][sx]lint-disable(-next-line|-line)?|tslint:disable(-next-line|-line):|(biome-ignore))\s*)([\w@/-]+(?:\s*,\s*[\w@/-]+)*)/;

export function staleLintEdits(file: ts.SourceFile, edits: readonly TextEdit[]): TextEdit[] {
  const { text } = file;
  const comments = commentRanges(file, /lint[-:]disable|biome-ignore/g);
  const sorted = comments.length > 0 ? edits.toSorted((a, b) => a.start - b.start || a.end - b.end) : [];
  return comments.flatMap((comment) => {
    const [, head = "", eslint, tslint, biome, list = ""] = DIRECTIVE.exec(comment.text) ?? [];
    const reach = biome ? "-next-line" : (eslint ?? tslint);
    if (!head || (!reach && text.includes("lint-enable"))) return [];
    const below = nextLineStart(text, comment.end);
    const covered =
      reach === "-line"
        ? { start: lineStart(text, comment.start), end: comment.start }
        : { start: below, end: reach ? nextLineStart(text, below) : text.length };
    const touching = sorted.slice(
      firstIndex(sorted, ({ end }) => end > covered.start),
      firstIndex(sorted, ({ start }) => start >= covered.end),
    );
    if (
      touching.length === 0 ||
      touching.some(({ start, end }) => start < comment.end && end > comment.start)
    )
      return [];
    const before = text.slice(covered.start, covered.end);
    const clipped = touching.map((each) => ({
      ...each,
      start: Math.max(0, each.start - covered.start),
      end: each.end - covered.start,
    }));
    const after = applyEdits(before, clipped).text;
    const rules = list.split(/\s*,\s*/);
    // Once its line is gone, it would silence the next.
    const isStale = (name: string): boolean =>
      after.trim() === "" ||
      OFFENCES.some(([rule, code]) => rule.test(name) && code.test(before) && !code.test(after));
    const kept = rules.filter((name) => !isStale(name));
    if (kept.length === rules.length) return [];
    const start = comment.start + head.length;
    const stale =
      kept.length > 0
        ? { start, end: start + list.length, text: kept.join(", ") }
        : { ...wholeComment(comment, file), text: "" };
    return edits.some((each) => each.start < stale.end && each.end > stale.start) ? [] : [stale];
  });
}
