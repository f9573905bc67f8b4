// Whether an import loads its module at run time, which depends on its names and on three options.
import { ts } from "ts-morph";
import type { Context } from "../model/transform.js";
import { resolveAlias } from "../types/kinds.js";
import { importedNames, isTypeOnlyImport, runsAtRunTime } from "../types/modules.js";

/** Whether the emitted JavaScript keeps this import once the `removed` names are out of it. */
export function loadsModule(
  declaration: ts.ImportDeclaration,
  removed: ReadonlySet<string>,
  context: Context,
): boolean {
  if (isTypeOnlyImport(declaration)) return false;
  const { checker, program } = context;
  const options = program.getCompilerOptions();
  if (!declaration.importClause || options.verbatimModuleSyntax || options["importsNotUsedAsValues"])
    return true;
  const isValue = (name: ts.Identifier): boolean => {
    const alias = ts.isTypeOnlyImportDeclaration(name.parent) ? undefined : checker.getSymbolAtLocation(name);
    return alias !== undefined && (resolveAlias(alias, checker).flags & ts.SymbolFlags.Value) !== 0;
  };
  const hasValue = importedNames(declaration).some((name) => !removed.has(name.text) && isValue(name));
  return hasValue && (options["preserveValueImports"] === true || runsAtRunTime(declaration, context));
}
