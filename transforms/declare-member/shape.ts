// An interface or object type may gain a member only if its file sees all its values, and no type is made from it.
import { ts } from "ts-morph";
import { closure, memoWithin } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { accessOn } from "../../src/syntax/evaluation.js";
import { hasModifier, isCast, isFresh, uncast, walk } from "../../src/syntax/nodes.js";
import { involvesAny, isObjectType, resolveAlias, typeArgumentsOf } from "../../src/types/kinds.js";
import { hidesKeys } from "../../src/types/unspelled.js";

export type Shape = ts.InterfaceDeclaration | ts.TypeLiteralNode;

/** The one declaration of a plain, named type without type parameters. */
export function shapeOf(type: ts.Type): Shape | undefined {
  const [declaration, merged] = (type.aliasSymbol ?? type.getSymbol())?.declarations ?? [];
  if (!declaration || merged) return undefined;
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration)) return undefined;
  const { parent, typeParameters } = declaration;
  const isLocal = ts.isBlock(parent) || (ts.isSourceFile(parent) && ts.isExternalModule(parent));
  if (typeParameters || !isLocal) return undefined;
  if (ts.isInterfaceDeclaration(declaration)) return declaration;
  return ts.isTypeLiteralNode(declaration.type) ? declaration.type : undefined;
}

/** A search through more types than this is given up, and counts as a find. */
const MAX_TYPES = 2000;

/** The types that a user of this one gets to see. Another file's class or interface shows only its arguments. */
function partsOf(type: ts.Type, file: ts.SourceFile, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  const given = typeArgumentsOf(type, checker);
  if (!isObjectType(type))
    return given.concat(checker.getBaseConstraintOfType(type) ?? [], type.getDefault() ?? []);
  const symbol = type.getSymbol();
  const isNominal = !symbol || symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  if (isNominal && !symbol?.declarations?.some((each) => each.getSourceFile() === file)) return given;
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const members = [
    ...type.getProperties(),
    ...signatures.flatMap(({ parameters, thisParameter }) => parameters.concat(thisParameter ?? [])),
  ].filter(({ valueDeclaration: node }) => !node || !isPrivate(node));
  return [
    ...given,
    ...members.map((each) => checker.getTypeOfSymbol(each)),
    ...signatures.map((each) => checker.getTypePredicateOfSignature(each)?.type ?? each.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((each) => each.type),
  ];
}

function isPrivate(node: ts.Declaration): boolean {
  if (!ts.isClassElement(node)) return false;
  return (
    hasModifier(node, ts.SyntaxKind.PrivateKeyword) || (!!node.name && ts.isPrivateIdentifier(node.name))
  );
}

function exportedTypes(module: ts.Symbol, file: ts.SourceFile, checker: ts.TypeChecker): ts.Type[] {
  const isHere = (symbol: ts.Symbol): boolean =>
    symbol.declarations?.some((each) => each.getSourceFile() === file) ?? false;
  const exportsOf = (symbol: ts.Symbol): ts.Symbol[] =>
    symbol.flags & ts.SymbolFlags.Module
      ? [...(symbol.exports?.values() ?? [])].map((each) => resolveAlias(each, checker)).filter(isHere)
      : [];
  return [...closure(exportsOf(module), exportsOf)].flatMap((symbol) => [
    checker.getTypeOfSymbol(symbol),
    checker.getDeclaredTypeOfSymbol(symbol),
  ]);
}

const CONTAINERS =
  /^((Readonly)?(Array|Map|Set)|Weak(Map|Set|Ref)|Promise|Record|Iterable(Iterator)?|Generator)$/;

/** The types from which this node computes another, or whose values it makes without a check. */
function operandsOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword ? [node.type] : [];
  if (ts.isHeritageClause(node) || ts.isIntersectionTypeNode(node)) return node.types;
  if (ts.isConditionalTypeNode(node))
    return [node.checkType, node.extendsType, node.trueType, node.falseType];
  if (ts.isMappedTypeNode(node) || ts.isTypePredicateNode(node) || isCast(node))
    return node.type ? [node.type] : [];
  if (ts.isTypeReferenceNode(node))
    return CONTAINERS.test(node.typeName.getText()) ? [] : (node.typeArguments ?? []);
  if (ts.isCallOrNewExpression(node))
    return CONTAINERS.test(node.expression.getText()) ? [] : (node.typeArguments ?? []);
  return [];
}

export const isClosed = memoWithin((shape: Shape, { checker }: Context): boolean => {
  const file = shape.getSourceFile();
  const own = checker.getTypeAtLocation(shape);
  const module = checker.getSymbolAtLocation(file);
  const shows = (types: readonly ts.Type[]): boolean => {
    const found = new Set(types);
    for (const type of found) {
      if (type === own || found.size > MAX_TYPES) return true;
      for (const part of partsOf(type, file, checker)) found.add(part);
    }
    return false;
  };
  if (!module || shows(exportedTypes(module, file, checker))) return false;
  const suspects: ts.Type[] = [];
  walk(file, (node) => {
    // What an ambient block declares, other files see without an export.
    if (ts.isTypeNode(node) && ts.findAncestor(node, isDeclared))
      suspects.push(checker.getTypeAtLocation(node));
    // `(node as Node & { seen?: boolean }).seen` makes no value, and no type that outlasts it.
    const cast = ts.findAncestor(node, (at) => !ts.isTypeNode(at));
    if (cast && isCast(cast) && accessOn(cast) && checker.getTypeAtLocation(uncast(cast)) === own) return;
    suspects.push(...operandsOf(node).map((each) => checker.getTypeAtLocation(each)));
    const place = ts.isExpression(node) && isUnchecked(node, checker) && checker.getContextualType(node);
    if (place) suspects.push(place);
  });
  return !shows(suspects);
});

function isDeclared(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.DeclareKeyword) && !ts.isClassElement(node);
}

/** Parsed or copied data may come with the member, and hold another type in it. */
function isUnchecked(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isObjectLiteralExpression(node))
    return !isFresh(node) && involvesAny(checker.getTypeAtLocation(node), checker);
  return node.properties.some(
    (each) => ts.isSpreadAssignment(each) && hidesKeys(checker.getTypeAtLocation(each.expression)),
  );
}
