// Follows a changed type to the code that names it.
import { ts } from "ts-morph";
import type { SignatureChange } from "../model/fix.js";
import { closure, memo, memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { hasModifier, isLexical, mentions, mentionsIn } from "../syntax/nodes.js";
import { declaredNames, isExported, topLevelStatement, unitOf } from "../syntax/statements.js";
import { meaningOf } from "./meaning.js";
import { dependentsIn, importsOf, moduleOf } from "./modules.js";
import { inferringDeclaration } from "./surface.js";
import { symbolOf } from "./symbols.js";

/** A declaration whose type a fix changes. */
export interface Retyped extends SignatureChange {
  readonly file: string;
}

/** A name that has another type now. A value often shares its name with a type, which has not changed with it. */
interface Link extends Retyped {
  readonly isType?: boolean;
}

interface Step {
  readonly units: ReadonlySet<ts.Node>;
  readonly next: readonly Link[];
}

/** Common names lead to much of a large project, and many fixes lead to the same ones. So each is followed once. */
const linksIn = memo<Context, Map<string, Link>>(() => new Map());

function shared({ file, name, exported, isType = false }: Link, context: Context): Link {
  const [links, id] = [linksIn(context), `${file} ${name} ${exported} ${isType}`];
  const link = links.get(id) ?? { file, name, exported, isType };
  links.set(id, link);
  return link;
}

/** Members go by their name alone, so it may find too much. A type that travels without its name is left to the last check. */
export function unitsUsing(retyped: readonly Retyped[], context: Context): Set<ts.Node> {
  const units = new Set<ts.Node>();
  const start = retyped.map((each) => shared(each, context));
  for (const link of closure(start, (each) => stepFrom(each, context).next))
    for (const unit of stepFrom(link, context).units) units.add(unit);
  return units;
}

const stepFrom = memoWithin((link: Link, context: Context): Step => {
  const { name, exported, isType = false } = link;
  const { checker, program } = context;
  const source = program.getSourceFile(link.file);
  if (!source) return { units: new Set(), next: [] };
  const users = exported ? [...dependentsIn(source, context)] : [source];
  const meanings = new Set(
    mentions(source, name)
      .filter(isLexical)
      .map((each) => symbolOf(each, checker)),
  );
  const found = users
    .flatMap((user) => mentionsIn(user, user, name))
    .filter((each) => {
      const meaning = meaningOf(each, checker);
      return !meaning || meanings.has(meaning);
    });
  const next = [
    ...(name === "default" ? users : [])
      .flatMap((user) => defaultImports(user, source, context))
      .map((local) => ({ file: local.getSourceFile().fileName, name: local.text, exported: false })),
    ...found.flatMap((mention) => linksFrom(mention, exported, isType)),
  ];
  return {
    units: new Set(found.map(unitOf)),
    next: [...new Set(next.map((each) => shared(each, context)))],
  };
});

function linksFrom(mention: ts.Identifier, exported: boolean, isType: boolean): Link[] {
  const file = mention.getSourceFile().fileName;
  const links: Link[] = isInDefaultExport(mention) ? [{ file, name: "default", exported: true }] : [];
  for (const each of namesTakingOver(mention, isType)) {
    const { parent } = each;
    const isHandedOn = ts.isExportSpecifier(parent);
    const isRenamed = isHandedOn || ts.isImportSpecifier(parent);
    const isSame = each === mention || (isRenamed && each.text === mention.text);
    if (isSame && (exported || !isHandedOn)) continue;
    links.push({
      file,
      name: each.text,
      exported: isHandedOn || isExported(each),
      isType: isRenamed ? isType : ts.isTypeAliasDeclaration(parent) || ts.isInterfaceDeclaration(parent),
    });
  }
  return links;
}

/** The names that pass a change on: a renamed import or export, and a declaration that spells its type or infers its own. */
function namesTakingOver(mention: ts.Identifier, isType: boolean): ts.Identifier[] {
  const { parent } = mention;
  if (ts.isImportSpecifier(parent) || ts.isExportSpecifier(parent))
    return [parent.name].filter(ts.isIdentifier);
  const isInType = ts.findAncestor(parent, ts.isTypeQueryNode) || (isType && ts.isTypeReferenceNode(parent));
  if (isInType && !ts.findAncestor(mention, ts.isBlock)) return declaredNames(unitOf(mention));
  const carrier = inferringDeclaration(mention);
  return carrier && !ts.findAncestor(carrier.parent, ts.isFunctionLike) ? declaredNames(carrier) : [];
}

function isInDefaultExport(mention: ts.Identifier): boolean {
  const { parent } = mention;
  if (hasModifier(parent, ts.SyntaxKind.DefaultKeyword)) return declaredNames(parent).includes(mention);
  const top = topLevelStatement(mention);
  if (!ts.isExportAssignment(top) && !hasModifier(top, ts.SyntaxKind.DefaultKeyword)) return false;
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
