// Statements, and the declarations that hold them.
import { ts } from "ts-morph";
import { firstIndex } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { encloses, enclosingFunction, hasModifier, holds, isLexical, mentions, returnsOf } from "./nodes.js";

/** The list that a statement stands in, if it is not the bare body of an `if` or a loop. */
export function siblingsOf(statement: ts.Node): readonly ts.Statement[] | undefined {
  const { parent } = statement;
  const isList = ts.isBlock(parent) || ts.isSourceFile(parent) || ts.isModuleBlock(parent);
  return isList || ts.isCaseClause(parent) || ts.isDefaultClause(parent) ? parent.statements : undefined;
}

export function neighbour(statement: ts.Node, offset: number): ts.Statement | undefined {
  const siblings = siblingsOf(statement) ?? [];
  return siblings[firstIndex(siblings, ({ end }) => end >= statement.end) + offset];
}

export function statementOf(node: ts.Node): ts.Statement | undefined {
  return ts.findAncestor(node, ts.isStatement);
}

export function topLevelStatement(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ({ parent }) => parent === undefined || ts.isSourceFile(parent)) ?? node;
}

function isJump(node: ts.Node): boolean {
  return ts.isReturnStatement(node) || ts.isThrowStatement(node) || ts.isBreakOrContinueStatement(node);
}

/** Whether control never runs off the end of this statement. Errs towards no. */
export function alwaysLeaves(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return alwaysLeaves(statement.statements.at(-1));
  if (ts.isIfStatement(statement))
    return alwaysLeaves(statement.thenStatement) && alwaysLeaves(statement.elseStatement);
  return isJump(statement);
}

export function mayLeave(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  return isJump(node) || (ts.forEachChild(node, mayLeave) ?? false);
}

const HOLDERS_OF_UNITS = new Set([
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.ModuleDeclaration,
  ts.SyntaxKind.ModuleBlock,
]);

/**
 * The class member or module-level statement around a node. The engine reasons in units: an edit in one
 * reaches another only through the unit's declared or inferred type.
 */
export function unitOf(node: ts.Node): ts.Node {
  let unit = node;
  for (let at = node; at.parent; at = at.parent) if (!HOLDERS_OF_UNITS.has(at.kind)) unit = at;
  return unit;
}

export function unitsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(unitsOf);
  if (ts.isModuleDeclaration(node)) return node.body ? unitsOf(node.body) : [];
  return ts.isClassDeclaration(node) ? node.members : [node];
}

/**
 * Whether code in another file can reach this declaration or the member that it is. With `byName`, it does
 * not count that some other export is made from it.
 */
export function isExported(node: ts.Node, byName = false): boolean {
  for (let at = node; at.parent; at = at.parent) {
    if (at !== node && ts.isBlock(at)) return false;
    if (ts.isClassElement(at) && hasModifier(at, ts.SyntaxKind.PrivateKeyword)) return false;
    if (ts.isClassElement(at) && at.name && ts.isPrivateIdentifier(at.name)) return false;
    const maker = ts.isClassLike(at) ? functionReturning(at) : undefined;
    if (maker) return isExported(maker, byName);
  }
  const top = topLevelStatement(node);
  const way = !ts.isExternalModule(node.getSourceFile()) ? "named" : wayOut(top);
  // The members of a class are within reach of anyone who is handed an instance.
  return way === "named" || (way === "inside" && (!byName || ts.isClassDeclaration(top)));
}

/** The function whose inferred result shows this local class, as a mixin's does. */
function functionReturning(local: ts.ClassLikeDeclaration): ts.Node | undefined {
  const owner = enclosingFunction(local);
  const shows = (result: ts.Expression | undefined): boolean =>
    !!result && (encloses(result, local) || (!!local.name && mentions(result, local.name.text).length > 0));
  return owner && !owner.type && returnsOf(owner).some(shows) ? owner : undefined;
}

/** A statement's declarations are exported under their name, or inside another export, or not at all. */
const wayOut = memo((top: ts.Node): "named" | "inside" | undefined => {
  if (ts.isExportAssignment(top) || hasModifier(top, ts.SyntaxKind.ExportKeyword)) return "named";
  const uses = declaredNames(top).flatMap((name) => mentions(top.getSourceFile(), name.text));
  const isGivenOut = (use: ts.Identifier): boolean =>
    ts.isExportSpecifier(use.parent) ||
    ts.isExportAssignment(use.parent) ||
    (isQueried(use) && isPartOfExport(use));
  if (uses.some(isGivenOut)) return "named";
  return uses.some((use) => isPartOfExport(use)) ? "inside" : undefined;
});

function isPartOfExport(name: ts.Identifier, seen = new Set<ts.Node>()): boolean {
  if (!isLexical(name) || (ts.isCallExpression(name.parent) && name.parent.expression === name)) return false;
  const isMade = ts.isNewExpression(name.parent) && name.parent.expression === name;
  const isReturned = isMade && ts.isReturnStatement(name.parent.parent) && !enclosingFunction(name)?.type;
  if (ts.findAncestor(name, ts.isBlock) && !isReturned) return false;
  const top = topLevelStatement(name);
  if (ts.isExportAssignment(top) || hasModifier(top, ts.SyntaxKind.ExportKeyword)) return true;
  // An instance, or a type that is spelled with `typeof`, may get out under a name of its own.
  if (seen.has(top) || !(isMade || (isQueried(name) && ts.isTypeAliasDeclaration(top)))) return false;
  seen.add(top);
  return declaredNames(top)
    .flatMap(({ text }) => mentions(top.getSourceFile(), text))
    .some((use) => ts.isExportSpecifier(use.parent) || (!encloses(top, use) && isPartOfExport(use, seen)));
}

/** `typeof name`, or `typeof name.member`. */
function isQueried({ parent }: ts.Node): boolean {
  return ts.isQualifiedName(parent) ? isQueried(parent) : ts.isTypeQueryNode(parent);
}

export function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

export function declaredNames(node: ts.Node): ts.Identifier[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return boundNames(node.name);
  if (ts.isConstructorDeclaration(node) || ts.isHeritageClause(node)) return declaredNames(node.parent);
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isClassElement(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isModuleDeclaration(node);
  return isNamed && node.name && ts.isIdentifier(node.name) ? [node.name] : [];
}

export function isInCatchOrFinally(node: ts.Node): boolean {
  const isHandler = (at: ts.Node): boolean =>
    ts.isCatchClause(at) || (at.parent && ts.isTryStatement(at.parent) && at.parent.finallyBlock === at);
  return ts.findAncestor(node, isHandler) !== undefined;
}

export function mentionsName(root: ts.Node, name: string): boolean {
  return holds(root, (node) => ts.isIdentifier(node) && node.text === name);
}

/** Whether a `catch` around it would see what this code throws. */
export function isInTry(node: ts.Node): boolean {
  const isGuarded = (at: ts.Node): boolean =>
    at.parent &&
    ts.isTryStatement(at.parent) &&
    at.parent.tryBlock === at &&
    at.parent.catchClause !== undefined;
  return ts.findAncestor(node, isGuarded) !== undefined;
}

export function hasDirective(statements: readonly ts.Statement[], directive: string): boolean {
  for (const statement of statements) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) return false;
    if (statement.expression.text === directive) return true;
  }
  return false;
}
