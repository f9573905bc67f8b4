// Declarations, and the references to them.
import { ts } from "ts-morph";
import { isAccess, isWritten, keyOf } from "../syntax/evaluation.js";
import { isConst, isLexical, mentions, unwrap } from "../syntax/nodes.js";
import { propertyOf, resolveAlias } from "./kinds.js";

export function symbolOf(name: ts.Node, checker: ts.TypeChecker): ts.Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol && resolveAlias(symbol, checker);
}

/** A whole module has none, so what this gives always has a parent. */
export function declarationOf(
  expression: ts.Expression,
  checker: ts.TypeChecker,
): ts.Declaration | undefined {
  const declaration = symbolOf(unwrap(expression), checker)?.valueDeclaration;
  return declaration && !ts.isSourceFile(declaration) ? declaration : undefined;
}

/** The initializer of the `const` that this expression names. */
export function constantValue(expression: ts.Expression, checker: ts.TypeChecker): ts.Expression | undefined {
  const declaration = ts.isIdentifier(unwrap(expression)) ? declarationOf(expression, checker) : undefined;
  const value =
    declaration && ts.isVariableDeclaration(declaration) && isConst(declaration) && declaration.initializer;
  return value ? unwrap(value) : undefined;
}

/** The type that a variable or property is declared with, before any narrowing. */
export function declaredType(expression: ts.Expression, checker: ts.TypeChecker): ts.Type {
  const node = unwrap(expression);
  const key = isAccess(node) ? keyOf(node) : undefined;
  const symbol =
    isAccess(node) && key !== undefined
      ? propertyOf(checker.getNonNullableType(checker.getTypeAtLocation(node.expression)), key, checker)
      : ts.isIdentifier(node) && symbolOf(node, checker);
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}

/** The node outside which a variable or parameter cannot be named in its file. */
export function scopeOf(name: ts.Identifier): ts.Node {
  const declaration = ts.findAncestor(name, (at) => ts.isVariableDeclaration(at) || ts.isParameter(at));
  const isVar = declaration && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) === 0;
  const isScope = (at: ts.Node): boolean => ts.isFunctionLike(at) || (!isVar && ts.isBlock(at));
  return ts.findAncestor(declaration?.parent, isScope) ?? name.getSourceFile();
}

/** The uses of a variable or parameter in its own file, in source order. */
export function referencesTo(name: ts.Identifier, checker: ts.TypeChecker): ts.Identifier[] {
  const symbol = symbolOf(name, checker);
  return mentions(scopeOf(name), name.text).filter(
    (other) => other !== name && isLexical(other) && symbolOf(other, checker) === symbol,
  );
}

export function isReassigned(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  return isDeclaredAgain(name, checker) || referencesTo(name, checker).some(isWritten);
}

/** A `var` is one variable for its whole function, however often a declaration gives it a value. */
export function isDeclaredAgain(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  const declaration = ts.findAncestor(name, (at) => ts.isVariableDeclaration(at) || ts.isParameter(at));
  if (!declaration || ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.BlockScoped) return false;
  const around = ts.findAncestor(
    declaration,
    (at) => ts.isFunctionLike(at) || ts.isIterationStatement(at, false),
  );
  const declarations = symbolOf(name, checker)?.declarations ?? [];
  return (
    (!!around && !ts.isFunctionLike(around)) ||
    declarations.some((each) => each !== name.parent && ts.isVariableDeclaration(each))
  );
}

export function isFromLibrary(symbol: ts.Symbol | undefined, program: ts.Program): boolean {
  return (
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile())) ?? false
  );
}

/** By a package, or by the standard library. */
export function isDeclaredByLibrary(type: ts.Type): boolean {
  return type.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile === true;
}

/** In a declaration file other than the standard library's. */
export function isInPackage(declaration: ts.Node | undefined, program: ts.Program): boolean {
  const home = declaration?.getSourceFile();
  return !!home?.isDeclarationFile && !program.isSourceFileDefaultLibrary(home);
}

/** Whether the expression is this global, such as `Object`, and not a local of the same name. */
export function isGlobal(node: ts.Expression, name: string, checker: ts.TypeChecker): boolean {
  if (!ts.isIdentifier(node) || node.text !== name) return false;
  return symbolOf(node, checker) === checker.resolveName(name, undefined, ts.SymbolFlags.Value, false);
}

/** Whether a new declaration may take this name without hiding anything or being hidden. */
export function isFreeName(name: string, at: ts.Node, checker: ts.TypeChecker): boolean {
  if (mentions(at.getSourceFile(), name).some(isLexical)) return false;
  return !checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Type, false);
}
