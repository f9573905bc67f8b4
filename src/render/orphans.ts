// Finds the imports and local types whose last use a set of edits removes.
import { ts } from "ts-morph";
import { firstIndex, type Span, type TextEdit } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { commentsIn, nextLineStart, withOwnLines } from "../syntax/lines.js";
import { hasModifier, isLexical, mentions, spanOf, walk } from "../syntax/nodes.js";
import { importedNames, importsOf } from "../types/modules.js";

type LocalType = ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

export function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

/** The declarations that go when nothing uses them, by name. */
export const removableNames = memo((file: ts.SourceFile) => {
  const found = new Map<string, ts.Identifier>(
    importsOf(file)
      .flatMap(importedNames)
      .map((name) => [name.text, name]),
  );
  if (!ts.isExternalModule(file)) return found;
  walk(file, (node) => {
    const isLocal =
      (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) &&
      !hasModifier(node, ts.SyntaxKind.ExportKeyword);
    if (isLocal && !found.has(node.name.text)) found.set(node.name.text, node.name);
    return !ts.isTypeNode(node) && !hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  });
  return found;
});

export interface Orphans {
  readonly imports: Set<string>;
  readonly edits: TextEdit[];
}

export function findOrphans(file: ts.SourceFile, edits: readonly TextEdit[]): Orphans {
  const { text } = file;
  const removable = removableNames(file);
  const written = new Set(edits.flatMap((edit) => wordsIn(edit.text.replaceAll(/"[^"\n]*"|'[^'\n]*'/g, ""))));
  const cuts: Span[] = edits.filter(({ start, end }) => start < end).toSorted((a, b) => a.start - b.start);
  const orphans: Orphans = { imports: new Set(), edits: [] };
  const isCut = ({ end }: ts.Node): boolean =>
    (cuts[firstIndex(cuts, (span) => span.end >= end)]?.start ?? end) < end ||
    orphans.edits.some((span) => span.start < end && end <= span.end);

  const suspects = new Set(cuts.flatMap(({ start, end }) => wordsIn(text.slice(start, end))));
  for (const word of suspects) {
    const name = removable.get(word);
    if (!name || written.has(word) || isUsedUnseen(word, file)) continue;
    const { parent } = name;
    const isType = ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent);
    const uses = mentions(file, word).filter(
      (use) => use !== name && isLexical(use) && !(isType && use.pos >= parent.pos && use.end <= parent.end),
    );
    if (uses.length === 0 || !uses.every(isCut)) continue;
    if (!isType) orphans.imports.add(word);
    else if (!isCut(name) && !isCommented(parent)) {
      orphans.edits.push({ ...linesOf(parent), text: "" });
      // Put them at the back of the queue, even those that were looked at already.
      for (const inner of wordsIn(parent.getText()).filter((each) => each !== word)) {
        suspects.delete(inner);
        suspects.add(inner);
      }
    }
  }
  return orphans;
}

/** JSX uses its factory without naming it, and doc links count as uses for the compiler. */
function isUsedUnseen(name: string, { text, fileName }: ts.SourceFile): boolean {
  if (fileName.endsWith("x") && /^(React|h|jsx|Fragment)$/.test(name)) return true;
  return text.includes("@link") && new RegExp(`@link\\w*\\s+${name.replaceAll("$", "\\$")}\\b`).test(text);
}

function isCommented(type: LocalType): boolean {
  const { text } = type.getSourceFile();
  const above = (ts.getLeadingCommentRanges(text, type.pos) ?? []).at(-1);
  const isAttached = above !== undefined && !/\n\s*\n/.test(text.slice(above.end, type.getStart()));
  return isAttached || commentsIn(text.slice(type.getStart(), nextLineStart(text, type.end))).length > 0;
}

/** The declaration's lines, and one blank line if it stood between two. */
function linesOf(type: LocalType): Span {
  const { text } = type.getSourceFile();
  const { start, end } = withOwnLines(text, spanOf(type));
  const next = nextLineStart(text, end);
  const isBetweenBlanks =
    (start === 0 || /\n\r?\n$/.test(text.slice(Math.max(0, start - 3), start))) &&
    text.slice(end, next).trim() === "";
  return { start, end: isBetweenBlanks ? next : end };
}
