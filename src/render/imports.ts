// Adds names to a file's import declarations and takes names out, with the smallest edits that do it.
import { ts } from "ts-morph";
import type { Span, TextEdit } from "../model/edit.js";
import type { ImportRequest } from "../model/fix.js";
import {
  commentsIn,
  hasCommentOnItsLines,
  indentAt,
  lineStart,
  ownSpanOf,
  startsLine,
  withOwnLines,
} from "../syntax/lines.js";
import { hasModifier, spanOf } from "../syntax/nodes.js";
import { styleOf } from "../syntax/style.js";
import { importedNames, importsOf, isTypeOnlyImport } from "../types/modules.js";
import { type Edges, loadsModule } from "./edges.js";

const cut = (span: Span): TextEdit => ({ ...span, text: "" });

export function importEdits(
  file: ts.SourceFile,
  removed: ReadonlySet<string>,
  added: readonly ImportRequest[],
  edges: Edges,
): TextEdit[] {
  const options = edges.options;
  const imports = importsOf(file);
  const keepsImports = options.verbatimModuleSyntax === true || options["preserveValueImports"] === true;
  const marksTypes =
    keepsImports ||
    imports.some(
      (each) =>
        (edges.parsesTypeModifier && isTypeOnlyImport(each)) || /[{,]\s*type\s+\w/.test(each.getText()),
    );
  const isEmptied = (declaration: ts.ImportDeclaration): boolean => {
    const names = importedNames(declaration);
    return (
      names.length > 0 &&
      names.every(({ text }) => removed.has(text)) &&
      !added.some(({ declarationAt }) => declarationAt === declaration.getStart())
    );
  };
  const stillLoads = (declaration: ts.ImportDeclaration): boolean =>
    !isEmptied(declaration) && loadsModule(declaration, removed, edges);
  // Modules run in the order of their first imports, so only an earlier import can stand in for this one.
  const mustStillLoad = (declaration: ts.ImportDeclaration): boolean =>
    importedNames(declaration).some(({ text }) => removed.has(text)) &&
    loadsModule(declaration, new Set(), edges) &&
    !imports.some(
      (each) =>
        each.pos <= declaration.pos &&
        each.moduleSpecifier.getText() === declaration.moduleSpecifier.getText() &&
        stillLoads(each),
    );
  // A file with no import or export left would turn into a script, and its names into globals.
  const staysModule =
    imports.some((each) => !isEmptied(each) || hasCommentOnItsLines(each) || mustStillLoad(each)) ||
    file.statements.some(isExport);

  return imports.flatMap((declaration) => {
    const { importClause: clause, moduleSpecifier } = declaration;
    if (!clause) return [];
    if (isEmptied(declaration)) {
      // A comment on its line would be left to speak of other code.
      if (hasCommentOnItsLines(declaration)) return [];
      if (mustStillLoad(declaration))
        return [cut({ start: clause.getStart(), end: moduleSpecifier.getStart() })];
      if (!staysModule && declaration === imports[0])
        return [{ ...ownSpanOf(declaration), text: `export {}${styleOf(file).semicolon}` }];
      const lines = withOwnLines(file.text, ownSpanOf(declaration));
      const above = lineStart(file.text, Math.max(0, lines.start - 1));
      const isSuppressed = /^\s*\/\/\s*(@ts-(ignore|expect-error)|\S+-next-line|biome-ignore )/.test(
        file.text.slice(above, lines.start),
      );
      return [cut(isSuppressed ? { ...lines, start: above } : lines)];
    }
    const requests = added.filter(({ declarationAt }) => declarationAt === declaration.getStart());
    const names = [...new Set(requests.map(({ name }) => name))].toSorted().map((name) => {
      const isType = requests.every((request) => request.name !== name || request.typeOnly);
      return isType && marksTypes && !isTypeOnlyImport(declaration) ? `type ${name}` : name;
    });
    const edits = clauseEdits(clause, removed, names);
    if (!mustStillLoad(declaration) || requests.some(({ typeOnly }) => !typeOnly)) return edits;
    const bare = `\nimport ${moduleSpecifier.getText()}${styleOf(file).semicolon}`;
    const last = ownSpanOf(declaration).end;
    const end = last + (/^.*/.exec(file.text.slice(last))?.[0].length ?? 0);
    return [...edits, { start: end, end, text: bare }];
  });
}

function isExport(statement: ts.Statement): boolean {
  return (
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement) ||
    hasModifier(statement, ts.SyntaxKind.ExportKeyword)
  );
}

function clauseEdits(
  { name, namedBindings: bindings }: ts.ImportClause,
  removed: ReadonlySet<string>,
  added: readonly string[],
): TextEdit[] {
  if (!bindings) return [];
  const isGone = ts.isNamedImports(bindings)
    ? bindings.elements.length > 0 &&
      bindings.elements.every((each) => removed.has(each.name.text)) &&
      added.length === 0
    : removed.has(bindings.name.text);
  if (name && isGone)
    return commentsIn(bindings.getText()).length > 0 ? [] : [cut({ start: name.end, end: bindings.end })];
  const edits = ts.isNamedImports(bindings) ? listEdits(bindings, removed, added) : [];
  return name && removed.has(name.text)
    ? [cut({ start: name.getStart(), end: bindings.getStart() }), ...edits]
    : edits;
}

function listEdits(
  list: ts.NamedImports,
  removed: ReadonlySet<string>,
  added: readonly string[],
): TextEdit[] {
  const { text } = list.getSourceFile();
  const { elements } = list;
  const [first] = elements;
  const last = elements.at(-1);
  if (!first || !last) return added.length > 0 ? [{ ...spanOf(list), text: `{ ${added.join(", ")} }` }] : [];
  const isColumn = elements.every((each) => startsLine(text, each.getStart()));
  const separator = isColumn ? `,\n${indentAt(text, first.getStart())}` : ", ";
  const kept = elements.filter((each) => !removed.has(each.name.text));
  const lastKept = kept.at(-1);
  if (!lastKept) return [{ start: first.getStart(), end: last.end, text: added.join(separator) }];

  const edits: TextEdit[] = [];
  let previous: ts.ImportSpecifier | undefined;
  let run: ts.ImportSpecifier[] = [];
  const flush = (next: ts.ImportSpecifier | undefined): void => {
    const start = run[0]?.getStart();
    const end = run.at(-1)?.end;
    if (start === undefined || end === undefined) return;
    const endsItsLine = next && !startsLine(text, start) && startsLine(text, next.getStart());
    const span =
      next && !(endsItsLine && previous)
        ? { start, end: next.getStart() }
        : { start: previous?.end ?? start, end };
    if (commentsIn(text.slice(span.start, span.end)).length === 0) edits.push(cut(span));
    else
      for (const each of run)
        edits.push(
          cut(
            withOwnLines(text, {
              start: each.getStart(),
              end: each.end + (/^, */.exec(text.slice(each.end, each.end + 9))?.[0].length ?? 0),
            }),
          ),
        );
    run = [];
  };
  for (const element of elements) {
    if (!kept.includes(element)) run.push(element);
    else {
      flush(element);
      previous = element;
    }
  }
  flush(undefined);

  const order = (a: string, b: string): number =>
    a.replace("type ", "").localeCompare(b.replace("type ", ""), "en");
  const isSorted = kept.every((each, index) => order(kept[index - 1]?.name.text ?? "", each.name.text) <= 0);
  for (const name of added) {
    const before = isSorted ? kept.find((each) => order(name, each.name.text) < 0) : undefined;
    const at = before ? before.getStart() : lastKept.end;
    edits.push({ start: at, end: at, text: before ? name + separator : separator + name });
  }
  return edits;
}
