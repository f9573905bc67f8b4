// How new code can refer to a symbol.
import { ts } from "ts-morph";
import type { ImportRequest } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { enclosingFunction, hasBody, hasModifier, holds, isLexical } from "../syntax/nodes.js";
import { declaredNames, hasDirective, topLevelStatement } from "../syntax/statements.js";
import { runsDetached } from "./detached.js";
import { resolveAlias } from "./kinds.js";
import {
  dependentsOf,
  exportedName,
  importedNames,
  importsOf,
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
  const isAmbient = declaration.getSourceFile().isDeclarationFile;
  return isAmbient || hasModifier(statement, ts.SyntaxKind.ExportKeyword) ? block.parent : undefined;
}

/** Whether a class, enum or `const` is sure to be initialised when the code at `use` runs. */
export function isReadyAt(symbol: ts.Symbol, use: ts.Node, context: Context): boolean {
  const declaration = symbol.valueDeclaration;
  if (!declaration) return false;
  const home = declaration.getSourceFile();
  if (home.isDeclarationFile) return true;
  const file = use.getSourceFile();
  if (home !== file) return enclosingFunction(use) !== undefined || !dependentsOf([file], context).has(home);
  if (ts.isFunctionDeclaration(declaration) && ts.isSourceFile(declaration.parent)) return true;
  const own = topLevelStatement(declaration);
  const user = topLevelStatement(use);
  // A function declaration is hoisted, and can be called from above the class.
  const isHoisted = ts.isFunctionDeclaration(user);
  if (own.pos < user.pos && !isHoisted) return true;
  // The use is further up, so it must be in a function that nothing can have called by then.
  const earlier = file.statements.filter(({ pos }) => pos < own.pos);
  return enclosingFunction(use) !== undefined && earlier.every(onlyDeclares);
}

function onlyDeclares(statement: ts.Statement): boolean {
  if (ts.isClassDeclaration(statement)) return !statement.members.some(runsWithClass);
  if (!ts.isVariableStatement(statement))
    return (
      ts.isDeclarationStatement(statement) ||
      ts.isImportDeclaration(statement) ||
      !holds(statement, callsOwnCode)
    );
  return statement.declarationList.declarations.every(
    ({ initializer }) => !initializer || ts.isFunctionLike(initializer) || !holds(initializer, callsOwnCode),
  );
}

/** A static block, or a static field that calls or constructs the file's own code. */
function runsWithClass(member: ts.ClassElement): boolean {
  if (!ts.isPropertyDeclaration(member)) return ts.isClassStaticBlockDeclaration(member);
  const { initializer } = member;
  return (
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0 &&
    initializer !== undefined &&
    !ts.isFunctionLike(initializer) &&
    holds(initializer, (part) => part.kind === ts.SyntaxKind.ThisKeyword || callsOwnCode(part))
  );
}

/** The names of the file's top-level functions and classes, and of the variables that hold one. */
const runnableNames = memo((file: ts.SourceFile) => {
  const runnable = file.statements.filter((each) => !ts.isTypeAliasDeclaration(each) && holds(each, hasBody));
  return new Set(runnable.flatMap(declaredNames).map(({ text }) => text));
});

function callsOwnCode(node: ts.Node): boolean {
  return ts.isIdentifier(node) && isLexical(node) && runnableNames(node.getSourceFile()).has(node.text);
}
