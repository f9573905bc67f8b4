// Finds the imports and local declarations whose last use a set of edits removes.
import { ts } from "ts-morph";
import { firstIndex, type Span, type TextEdit } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { mayBeJsxFactory } from "../syntax/directives.js";
import { hasCommentOnItsLines, ownSpanOf, withOwnLines } from "../syntax/lines.js";
import { encloses, hasModifier, isAmbient, isLexical, mentions, nodesOfKind } from "../syntax/nodes.js";
import { declaredNames, statementOf } from "../syntax/statements.js";
import { importedNames, importsOf } from "../types/modules.js";

export function wordsIn(text: string): string[] {
  return text.match(/[\p{ID_Start}_$][\p{ID_Continue}$]*/gu) ?? [];
}

/** `const has = Object.prototype.hasOwnProperty` and the like, which do nothing by themselves. */
function ownCheckAlias(node: ts.Node): ts.Identifier | undefined {
  const pattern = /=\s*(Object(\.prototype)?|\(?\{\}\)?)(\.hasOwn(Property)?)?;?$/;
  const [name, other] = ts.isVariableStatement(node) ? declaredNames(node) : [];
  return name &&
    !other &&
    node.end - node.pos < 200 &&
    pattern.test(node.getText()) &&
    node.getText().includes("hasOwn")
    ? name
    : undefined;
}

/** The declarations that go when nothing uses them, by name. */
export const removableNames = memo((file: ts.SourceFile) => {
  const found = new Map<string, ts.Identifier>(
    importsOf(file)
      .flatMap(importedNames)
      .map((name) => [name.text, name]),
  );
  if (!ts.isExternalModule(file)) return found;
  const { InterfaceDeclaration, TypeAliasDeclaration, VariableStatement } = ts.SyntaxKind;
  const aliases = file.text.includes("hasOwn") ? [VariableStatement] : [];
  for (const node of nodesOfKind(file, InterfaceDeclaration, TypeAliasDeclaration, ...aliases)) {
    const name =
      ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) ? node.name : ownCheckAlias(node);
    if (!name || found.has(name.text) || hasModifier(node, ts.SyntaxKind.ExportKeyword)) continue;
    if (!isAmbient(node.parent)) found.set(name.text, name);
  }
  return found;
});

/** Whether tidying removes this name's declaration with its last use. One with a comment stays. */
export function goesWhenUnused(word: string, file: ts.SourceFile): boolean {
  const name = removableNames(file).get(word);
  const statement = name && statementOf(name);
  if (!statement) return false;
  if (!ts.isImportDeclaration(statement)) return !isCommented(statement);
  return importedNames(statement).length > 1 || !hasCommentOnItsLines(statement);
}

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
    const parent = statementOf(name) ?? name;
    const uses = mentions(file, word).filter((use) => isLexical(use) && !encloses(parent, use));
    if (uses.length === 0 || !uses.every(isCut)) continue;
    if (ts.isImportDeclaration(parent)) orphans.imports.add(word);
    else if (!isCut(name) && !isCommented(parent)) {
      orphans.edits.push({ ...withOwnLines(text, ownSpanOf(parent)), text: "" });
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
function isUsedUnseen(name: string, file: ts.SourceFile): boolean {
  const { text } = file;
  if (mayBeJsxFactory(name, file)) return true;
  return text.includes("@link") && new RegExp(`@link\\w*\\s+${name.replaceAll("$", "\\$")}\\b`).test(text);
}

function isCommented(declaration: ts.Node): boolean {
  const { text } = declaration.getSourceFile();
  const above = (ts.getLeadingCommentRanges(text, declaration.pos) ?? []).at(-1);
  const isAttached = above !== undefined && !/\n\s*\n/.test(text.slice(above.end, declaration.getStart()));
  return isAttached || hasCommentOnItsLines(declaration);
}
