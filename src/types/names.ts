// How new code can refer to a symbol.
import { ts } from "ts-morph";
import type { ImportRequest } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { isAmbient, hasModifier } from "../syntax/nodes.js";
import { hasDirective } from "../syntax/statements.js";
import { runsDetached } from "./detached.js";
import { resolveAlias } from "./kinds.js";
import {
  exportedName,
  importedNames,
  importsOf,
  isAliasEmitted,
  isTypeOnlyImport,
  moduleOf,
  runsAtRunTime,
} from "./modules.js";
import { isFreeName, isFromLibrary, symbolOf } from "./symbols.js";

/** Source text, with the imports that it relies on. */
export interface Spelling {
  readonly text: string;
  readonly imports: readonly ImportRequest[];
}

export type Meaning = "type" | "value";

/** Spells a symbol at a place. For a value, it never adds a run-time edge between modules. */
export function nameOf(
  symbol: ts.Symbol,
  meaning: Meaning,
  at: ts.Node,
  context: Context,
): Spelling | undefined {
  const { checker } = context;
  const flags = meaning === "type" ? ts.SymbolFlags.Type | ts.SymbolFlags.Namespace : ts.SymbolFlags.Value;
  if (meaning === "value" && runsDetached(at, context) && !isFromLibrary(symbol, context.program))
    return undefined;
  const isCutOff = (declaration: ts.Node | undefined): boolean =>
    declaration !== undefined && !isReachable(declaration.getSourceFile(), at.getSourceFile(), context);
  if (meaning === "value" && isCutOff(symbol.valueDeclaration)) return undefined;
  const imports = importsOf(at.getSourceFile());
  const isUsable = (declaration: ts.ImportDeclaration): boolean =>
    meaning === "type" ||
    (runsAtRunTime(declaration, context) && !isCutOff(moduleOf(declaration, checker)?.valueDeclaration));
  const isBound = (name: string): boolean => {
    const found = checker.resolveName(name, at, flags, false);
    if (!found || resolveAlias(found, checker) !== symbol) return false;
    const binding = found.declarations?.[0];
    const declaration = ts.findAncestor(binding, ts.isImportDeclaration);
    if (binding && ts.isImportEqualsDeclaration(binding) && meaning === "value")
      return isAliasEmitted(binding);
    if (!binding || !declaration || meaning === "type") return true;
    return !ts.isTypeOnlyImportDeclaration(binding) && isUsable(declaration);
  };
  const local = [symbol.name, ...(symbol.declarations ?? []).flatMap(declaredName)].find(isBound);
  if (local) return { text: local, imports: [] };
  const alias = imports
    .flatMap(importedNames)
    .find((name) => symbolOf(name, checker) === symbol && isBound(name.text));
  if (alias) return { text: alias.text, imports: [] };

  const container = containerOf(symbol);
  const outer = container && symbolOf(container.name, checker);
  if (outer) {
    const prefix = nameOf(outer, meaning, at, context);
    return prefix && { ...prefix, text: `${prefix.text}.${symbol.name}` };
  }
  const offering = imports.filter(
    (each) => exportedName(each, symbol, checker) !== undefined && isUsable(each),
  );
  // A type goes into `import type` where the file has one for that module.
  for (const declaration of offering.toSorted(
    (a, b) => Number(isTypeOnlyImport(b)) - Number(isTypeOnlyImport(a)),
  )) {
    const name = exportedName(declaration, symbol, checker) ?? symbol.name;
    const bindings = declaration.importClause?.namedBindings;
    if (bindings && ts.isNamespaceImport(bindings))
      return { text: `${bindings.name.text}.${name}`, imports: [] };
    if (!bindings || !isFreeName(name, at, checker)) continue;
    const file = at.getSourceFile().fileName;
    return {
      text: name,
      imports: [{ file, name, declarationAt: declaration.getStart(), typeOnly: meaning === "type" }],
    };
  }
  return undefined;
}

/** Whether what `home` declares is itself, and is there, wherever the code of `file` runs. */
function isReachable(home: ts.SourceFile, file: ts.SourceFile, context: Context): boolean {
  if (home === file) return true;
  if (context.isMocked(home)) return false;
  // Scripts share their types, and may yet never be loaded together.
  if (!home.isDeclarationFile && !ts.isExternalModule(home)) return false;
  const isClient = ({ statements }: ts.SourceFile): boolean => hasDirective(statements, "use client");
  return !hasDirective(home.statements, "use server") && (!isClient(home) || isClient(file));
}

function declaredName(declaration: ts.Declaration): string[] {
  const name = ts.getNameOfDeclaration(declaration);
  return name && ts.isIdentifier(name) ? [name.text] : [];
}

/** The enum or namespace that exports this symbol. */
function containerOf(symbol: ts.Symbol): ts.EnumDeclaration | ts.ModuleDeclaration | undefined {
  const declaration = symbol.declarations?.[0];
  if (!declaration) return undefined;
  if (ts.isEnumMember(declaration)) return declaration.parent;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const block = statement.parent;
  if (!block || !ts.isModuleBlock(block) || !ts.isIdentifier(block.parent.name)) return undefined;
  return isAmbient(declaration) || hasModifier(statement, ts.SyntaxKind.ExportKeyword)
    ? block.parent
    : undefined;
}
