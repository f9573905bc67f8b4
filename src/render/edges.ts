// Whether an import loads its module at run time, which depends on its names and on three options.
import { ts } from "ts-morph";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { resolveAlias } from "../types/kinds.js";
import { importedNames, importsOf, isTypeOnlyImport, runsAtRunTime } from "../types/modules.js";

/** What the checker knows of a file's imports, as plain data, so that the file can be rendered again without it. */
export interface Edges {
  readonly options: ts.CompilerOptions;
  /** The imported names that stand for values, and those of them whose declaration is emitted. */
  readonly values: ReadonlySet<string>;
  readonly running: ReadonlySet<string>;
  /** Whether the compiler and the formatter parse `import { type A }`, which is newer than `import type`. */
  readonly parsesTypeModifier: boolean;
}

export const edgesOf = memoWithin((file: ts.SourceFile, context: Context): Edges => {
  const { checker, program } = context;
  const isValue = (name: ts.Identifier): boolean => {
    const alias = ts.isTypeOnlyImportDeclaration(name.parent) ? undefined : checker.getSymbolAtLocation(name);
    return alias !== undefined && (resolveAlias(alias, checker).flags & ts.SymbolFlags.Value) !== 0;
  };
  const namesOf = (imports: readonly ts.ImportDeclaration[]): Set<string> =>
    new Set(
      imports
        .flatMap(importedNames)
        .filter(isValue)
        .map(({ text }) => text),
    );
  return {
    options: program.getCompilerOptions(),
    values: namesOf(importsOf(file)),
    running: namesOf(importsOf(file).filter((each) => runsAtRunTime(each, context))),
    parsesTypeModifier: context.parses(file, 4, 5),
  };
});

/** Whether the emitted JavaScript keeps this import once the `removed` names are out of it. */
export function loadsModule(
  declaration: ts.ImportDeclaration,
  removed: ReadonlySet<string>,
  { options, values, running }: Edges,
): boolean {
  if (isTypeOnlyImport(declaration)) return false;
  if (!declaration.importClause || options.verbatimModuleSyntax || options["importsNotUsedAsValues"])
    return true;
  const loading = options["preserveValueImports"] === true ? values : running;
  return importedNames(declaration).some(({ text }) => !removed.has(text) && loading.has(text));
}
