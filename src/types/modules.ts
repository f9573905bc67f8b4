// What a file imports, and whether it does so at run time.
import { ts } from "ts-morph";
import { append, closure, groupBy, memo, memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { hasModifier, isAmbient, isLexical, mentions, nodesOfKind } from "../syntax/nodes.js";
import { resolveAlias } from "./kinds.js";
import { symbolOf } from "./symbols.js";

export function importedNames({ importClause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = importClause?.namedBindings;
  const named = !bindings
    ? []
    : ts.isNamedImports(bindings)
      ? bindings.elements.map(({ name }) => name)
      : [bindings.name];
  return importClause?.name ? [importClause.name, ...named] : named;
}

export function moduleOf(declaration: ts.ImportDeclaration, checker: ts.TypeChecker): ts.Symbol | undefined {
  return checker.getSymbolAtLocation(declaration.moduleSpecifier);
}

export function isTypeOnlyImport(declaration: ts.ImportDeclaration): boolean {
  return declaration.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
}

/** An `import a = b.c` that only types use is dropped, and does not load `b`. */
export function isAliasEmitted(alias: ts.ImportEqualsDeclaration): boolean {
  const uses = mentions(alias.getSourceFile(), alias.name.text).filter(({ pos }) => pos >= alias.end);
  return hasModifier(alias, ts.SyntaxKind.ExportKeyword) || uses.some(isValueUse);
}

function isValueUse(name: ts.Identifier): boolean {
  if (!isLexical(name) || isAmbient(name) || ts.findAncestor(name, ts.isImportDeclaration)) return false;
  const alias = ts.findAncestor(name, ts.isImportEqualsDeclaration);
  if (alias) return name !== alias.name && isAliasEmitted(alias);
  const inType = ts.findAncestor(name, (at) => {
    if (!ts.isHeritageClause(at)) return ts.isTypeNode(at) && !ts.isExpressionWithTypeArguments(at);
    return at.token === ts.SyntaxKind.ImplementsKeyword || ts.isInterfaceDeclaration(at.parent);
  });
  return !inType && !ts.findAncestor(name, ts.isTypeElement);
}

/** Whether the emitted JavaScript keeps this import. */
export function runsAtRunTime(declaration: ts.ImportDeclaration, { checker, program }: Context): boolean {
  if (isTypeOnlyImport(declaration)) return false;
  if (!declaration.importClause || program.getCompilerOptions().verbatimModuleSyntax) return true;
  return importedNames(declaration).some((name) => {
    const alias = checker.getSymbolAtLocation(name);
    if (!alias || ts.isTypeOnlyImportDeclaration(name.parent)) return false;
    const { flags } = resolveAlias(alias, checker);
    if (!(flags & ts.SymbolFlags.Value) || flags & ts.SymbolFlags.ConstEnum) return false;
    const uses = mentions(declaration.getSourceFile(), name.text);
    return uses.some(
      (use) => isValueUse(use) && checker.resolveName(name.text, use, ts.SymbolFlags.Value, true) === alias,
    );
  });
}

export const importsOf = memo((file: ts.SourceFile) => file.statements.filter(ts.isImportDeclaration));

export function filesNamedBy(
  declarations: readonly (ts.ImportDeclaration | ts.ExportDeclaration)[],
  { checker }: Context,
): ts.SourceFile[] {
  return declarations
    .flatMap(({ moduleSpecifier }) => moduleSpecifier ?? [])
    .flatMap((specifier) => checker.getSymbolAtLocation(specifier)?.declarations ?? [])
    .filter(ts.isSourceFile)
    .filter(({ isDeclarationFile }) => !isDeclarationFile);
}

/** The files that this one's imports and exports load, and that it waits for. */
export const loadedBy = memoWithin((file: ts.SourceFile, context: Context): ts.SourceFile[] => {
  const imports = importsOf(file).filter((each) => runsAtRunTime(each, context));
  const exports = file.statements.filter(ts.isExportDeclaration).filter(({ isTypeOnly }) => !isTypeOnly);
  return filesNamedBy([...imports, ...exports], context);
});

const renamed = memo(({ sources, checker }: Context) => {
  const names = sources.flatMap((file) => [
    ...importsOf(file).flatMap(({ importClause }) => importClause?.name ?? []),
    ...nodesOfKind(file, ts.SyntaxKind.ImportSpecifier, ts.SyntaxKind.ExportSpecifier)
      .filter(ts.isImportOrExportSpecifier)
      .flatMap(({ propertyName, name }) => (propertyName ? name : [])),
  ]);
  return groupBy(names, (name) => symbolOf(name, checker));
});

/** What a default import, or an `as` in an import or export, calls a declaration. */
export function otherNamesOf(symbol: ts.Symbol | undefined, context: Context): string[] {
  return ((symbol && renamed(context).get(symbol)) ?? []).map(({ text }) => text);
}

/** The name under which a module exports each symbol. */
const exportNames = memoWithin((module: ts.Symbol, checker: ts.TypeChecker) => {
  const exports = checker.getExportsOfModule(module).filter(({ name }) => name !== "default");
  return new Map(exports.map((symbol) => [resolveAlias(symbol, checker), symbol.name]));
});

export function exportedName(
  declaration: ts.ImportDeclaration,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): string | undefined {
  const module = moduleOf(declaration, checker);
  return module && exportNames(module, checker).get(symbol);
}

const importers = memo(({ sources, checker }: Context) => {
  const graph = new Map<ts.SourceFile, ts.SourceFile[]>();
  for (const file of sources)
    for (const specifier of specifiersOf(file))
      for (const declaration of checker.getSymbolAtLocation(specifier)?.declarations ?? [])
        append(graph, declaration.getSourceFile(), file);
  return graph;
});

const specifiersOf = memo((file: ts.SourceFile): ts.Node[] => {
  // The compiler lists the specifiers of dynamic imports and import types only in a field that it does not declare.
  const listed: unknown = "imports" in file ? file.imports : [];
  return Array.isArray(listed) ? listed.filter(isSpecifier) : [];
});

function isSpecifier(value: unknown): value is ts.StringLiteralLike {
  return (
    typeof value === "object" &&
    value !== null &&
    "pos" in value &&
    typeof value.pos === "number" &&
    value.pos >= 0
  );
}

const reachesEverywhere = memo(
  (file: ts.SourceFile) =>
    !ts.isExternalModule(file) ||
    file.statements.some(
      (each) =>
        ts.isModuleDeclaration(each) && (ts.isStringLiteral(each.name) || each.name.text === "global"),
    ),
);

/** These files, and all that can see their declarations through any chain of imports. */
export function dependentsOf(files: Iterable<ts.SourceFile>, context: Context): Set<ts.SourceFile> {
  const found = new Set(files);
  for (const file of found) {
    if (reachesEverywhere(file)) return new Set([...found, ...context.sources]);
    for (const importer of importers(context).get(file) ?? []) found.add(importer);
  }
  return found;
}

/** For each file, one that stands for all to which any chain of imports joins it, whichever way they point. */
const groups = memo((context: Context) => {
  const neighbours = new Map<ts.SourceFile, ts.SourceFile[]>();
  const own = new Set(context.sources);
  const join = (a: ts.SourceFile, b: ts.SourceFile): void => {
    append(neighbours, a, b);
    append(neighbours, b, a);
  };
  for (const [file, users] of importers(context))
    if (own.has(file)) for (const user of users) join(file, user);
  const scripts = context.sources.filter((file) => !ts.isExternalModule(file));
  for (const file of scripts) join(file, scripts[0] ?? file);
  const leaders = new Map<ts.SourceFile | undefined, ts.SourceFile>();
  for (const file of own)
    if (!leaders.has(file))
      for (const each of closure([file], (at) => neighbours.get(at) ?? [])) leaders.set(each, file);
  return leaders;
});

/** Whether a value that is made in one file can get to the other. */
export function areConnected(a: ts.SourceFile, b: ts.SourceFile, context: Context): boolean {
  return a === b || groups(context).get(a) === groups(context).get(b);
}

const grouped = memoWithin((nodes: readonly ts.Node[], context: Context) =>
  groupBy(nodes.keys(), (index) => groups(context).get(nodes[index]?.getSourceFile())),
);

/** Those of the nodes whose files are connected with that of `near`. A list is sorted into its groups only once. */
export function connectedTo<T extends ts.Node>(
  near: ts.Node,
  nodes: readonly T[],
  context: Context,
): readonly T[] {
  const indices = grouped(nodes, context).get(groups(context).get(near.getSourceFile())) ?? [];
  return indices.flatMap((index) => nodes[index] ?? []);
}

export const dependentsIn = memoWithin((file: ts.SourceFile, context: Context) =>
  dependentsOf([file], context),
);
