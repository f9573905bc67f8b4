// Follows a changed type to the code that names it.
import { ts } from "ts-morph";
import type { SignatureChange } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { hasModifier, mentions } from "../syntax/nodes.js";
import { declaredNames, isExported, unitOf } from "../syntax/statements.js";
import { dependentsOf } from "./modules.js";
import { inferringDeclaration } from "./surface.js";

/** A declaration whose type a fix changes. */
export interface Retyped extends SignatureChange {
  readonly file: string;
}

/** By name alone, so it may find too much. A type that travels without its name is left to the last check. */
export function unitsUsing(retyped: readonly Retyped[], context: Context): Set<ts.Node> {
  const units = new Set<ts.Node>();
  const dependents = memo((source: ts.SourceFile) => dependentsOf([source], context));
  const queue = new Map(retyped.map((each) => [`${each.file} ${each.name}`, each]));
  for (const { file: home, name, exported } of queue.values()) {
    const source = context.program.getSourceFile(home);
    if (!source) continue;
    for (const file of exported ? dependents(source) : [source])
      for (const mention of mentions(file, name)) {
        units.add(unitOf(mention));
        // A declaration without an annotation passes the change on, and so does an import under another name.
        const { parent } = mention;
        const carrier = inferringDeclaration(mention);
        const isSurface = carrier && !ts.findAncestor(carrier.parent, ts.isFunctionLike);
        const names = ts.isImportSpecifier(parent) ? [parent.name] : isSurface ? declaredNames(carrier) : [];
        for (const each of names)
          if (each.text !== name)
            queue.set(`${file.fileName} ${each.text}`, {
              file: file.fileName,
              name: each.text,
              exported: isExported(each),
            });
      }
  }
  return units;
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
