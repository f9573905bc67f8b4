// Follows a changed type to the code that names it.
import { ts } from "ts-morph";
import type { SignatureChange } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { hasModifier, mentions } from "../syntax/nodes.js";
import { declaredNames, isExported, unitOf } from "../syntax/statements.js";
import { dependentsOf, importsOf, moduleOf } from "./modules.js";
import { inferringDeclaration } from "./surface.js";
import { symbolOf } from "./symbols.js";

/** A declaration whose type a fix changes. */
export interface Retyped extends SignatureChange {
  readonly file: string;
}

/** By name alone, so it may find too much. A type that travels without its name is left to the last check. */
export function unitsUsing(retyped: readonly Retyped[], context: Context): Set<ts.Node> {
  const units = new Set<ts.Node>();
  const dependents = memo((source: ts.SourceFile) => dependentsOf([source], context));
  const queue = new Map(retyped.map((each) => [`${each.file} ${each.name} ${each.exported}`, each]));
  const follow = (file: ts.SourceFile, name: string, exported: boolean): void => {
    const key = `${file.fileName} ${name} ${exported}`;
    if (!queue.has(key)) queue.set(key, { file: file.fileName, name, exported });
  };
  for (const { file: home, name, exported } of queue.values()) {
    const source = context.program.getSourceFile(home);
    if (!source) continue;
    for (const file of exported ? dependents(source) : [source]) {
      if (name === "default")
        for (const local of defaultImports(file, source, context)) follow(file, local.text, false);
      for (const mention of mentions(file, name)) {
        units.add(unitOf(mention));
        if (isInDefaultExport(mention)) follow(file, "default", true);
        for (const each of namesTakingOver(mention))
          if (each.text !== name || (ts.isExportSpecifier(each.parent) && !exported))
            follow(file, each.text, ts.isExportSpecifier(each.parent) || isExported(each));
      }
    }
  }
  return units;
}

/** The names that pass a change on: a renamed import or export, and a declaration that spells its type or infers its own. */
function namesTakingOver(mention: ts.Identifier): ts.Identifier[] {
  const { parent } = mention;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
    return [parent.name].filter(ts.isIdentifier);
  const isInType = ts.findAncestor(parent, ts.isTypeQueryNode) || ts.isTypeReferenceNode(parent);
  if (isInType && !ts.findAncestor(mention, ts.isBlock)) return declaredNames(unitOf(mention));
  const carrier = inferringDeclaration(mention);
  return carrier && !ts.findAncestor(carrier.parent, ts.isFunctionLike) ? declaredNames(carrier) : [];
}

function isInDefaultExport(mention: ts.Identifier): boolean {
  const { parent } = mention;
  if (hasModifier(parent, ts.SyntaxKind.DefaultKeyword)) return declaredNames(parent).includes(mention);
  const carrier = inferringDeclaration(mention);
  return !!carrier && (ts.isExportAssignment(carrier) || hasModifier(carrier, ts.SyntaxKind.DefaultKeyword));
}

/** The names under which `file` imports the default export of `source`, or of a module that may hand it on. */
function defaultImports(file: ts.SourceFile, source: ts.SourceFile, { checker }: Context): ts.Identifier[] {
  const isFromSource = (local: ts.Identifier, declaration: ts.ImportDeclaration): boolean =>
    [moduleOf(declaration, checker), symbolOf(local, checker)].some((symbol) =>
      symbol?.declarations?.some((each) => each.getSourceFile() === source),
    );
  return importsOf(file).flatMap((each) => {
    const local = each.importClause?.name;
    return local && isFromSource(local, each) ? local : [];
  });
}

/** False for a class and its public members, which whatever takes the object for an interface uses unnamed. */
export function isUsedByNameOnly(name: string, file: ts.SourceFile): boolean {
  const declarations = mentions(file, name).flatMap((each) =>
    "name" in each.parent && each.parent.name === each && !ts.isExpression(each.parent) ? each.parent : [],
  );
  const isNamedOnly = (node: ts.Node): boolean =>
    ts.isClassElement(node)
      ? hasModifier(node, ts.SyntaxKind.ProtectedKeyword)
      : !ts.isClassDeclaration(unitOf(node).parent) &&
        declaredNames(unitOf(node)).some(({ text }) => text === name);
  const isMember = (node: ts.Node): boolean =>
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isClassLike(node);
  return declarations.some(isNamedOnly) && declarations.filter(isMember).every(isNamedOnly);
}
