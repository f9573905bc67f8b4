// What is unresolved accepts anything today, and may not once the dependencies are there.
import { ts } from "ts-morph";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { isAccess } from "../syntax/evaluation.js";
import {
  enclosingFunction,
  isCast,
  isFunctionValue,
  isLexical,
  mentions,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { carrierOf } from "./flow.js";
import { has, involves, isAny, isReference, isUnresolved, membersOf, propertyOf } from "./kinds.js";
import { importedNames, importsOf, moduleOf } from "./modules.js";
import { declarationOf, isDeclaredByLibrary } from "./symbols.js";

export function goesToUnresolved(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  const isBroken = (type: ts.Type | undefined): boolean =>
    type !== undefined && involves(type, isUnresolved, checker);
  const isUnknowable = (each: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(each);
    return isBroken(type) || (isAny(type) && isGivenByUnresolved(each, checker));
  };
  if (ts.isCallOrNewExpression(parent) && parent.expression !== carrier && isUnknowable(parent.expression))
    return true;
  // In a literal, a cast has a place of its own. That holds a function against its parameters and its result.
  const place = isCast(node) ? checker.getContextualType(node) : undefined;
  const asked = (place ? membersOf(place) : [])
    .flatMap((each) => each.getCallSignatures())
    .flatMap((each) => [each.getReturnType(), ...each.parameters.map((one) => checker.getTypeOfSymbol(one))]);
  if ([place, ...asked].some(isBroken)) return true;
  if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent))
    return checker.getContextualType(carrier) === undefined;
  const owner =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(carrier) : undefined;
  // The function that takes a callback may infer from its result, or ask for one.
  if (owner && isFunctionValue(owner) && !owner.type && goesToUnresolved(owner, checker)) return true;
  const others = heldAgainst(carrier);
  return others.length > 0 ? others.some(isUnknowable) : isBroken(checker.getContextualType(carrier));
}

/** A callback's parameter is a plain `any` if what would give it a type is not resolved. So is all that comes from it. */
export function isGivenByUnresolved(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = unwrap(value);
  if (
    isAccess(node) ||
    ts.isCallOrNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isNonNullExpression(node)
  )
    return isGivenByUnresolved(node.expression, checker);
  const found = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  const source = found && ts.isBindingElement(found) ? ts.walkUpBindingElementsAndPatterns(found) : found;
  // Only what lies further up is followed, so the search ends.
  if (!source || source.getSourceFile() !== node.getSourceFile() || source.end > node.pos) return false;
  if (ts.isVariableDeclaration(source))
    return !source.type && !!source.initializer && isGivenByUnresolved(source.initializer, checker);
  if (!ts.isParameter(source) || source.type) return false;
  const { parent: owner } = source;
  const callback = ts.isMethodDeclaration(owner) ? owner.parent : owner;
  return (
    (isFunctionValue(callback) || ts.isObjectLiteralExpression(callback)) &&
    goesToUnresolved(callback, checker)
  );
}

/** The expressions whose type decides whether this one may stand here: as an operand, a key or a `case`. */
function heldAgainst(node: ts.Expression): ts.Expression[] {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return [parent.left === node ? parent.right : parent.left];
  if (ts.isElementAccessExpression(parent))
    return [parent.expression === node ? parent.argumentExpression : parent.expression];
  if (ts.isCaseClause(parent)) return [parent.parent.parent.expression];
  if (ts.isSwitchStatement(parent))
    return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
  return ts.isTemplateSpan(parent) && ts.isTaggedTemplateExpression(parent.parent.parent)
    ? [parent.parent.parent.tag]
    : [];
}

/** Whether the operand may fit the cast's type only because a member or a base of that is unresolved. */
export function restsOnUnresolved(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const differs = (source: ts.Type, target: ts.Type, depth: number): boolean => {
    if (has(source, ts.TypeFlags.Never) || membersOf(target).includes(source)) return false;
    if (source.isUnion()) return source.types.some((each) => differs(each, target, depth));
    const [item, wantedItem] = [source, target].map(
      (type) => checker.isArrayType(type) && type.getNumberIndexType(),
    );
    if (item && wantedItem) return depth > 0 && differs(item, wantedItem, depth - 1);
    const known = unresolvedBases(source, checker);
    const hasOwnMembers = (type: ts.Type): boolean => !isDeclaredByLibrary(type);
    const memberDiffers = (wanted: ts.Symbol): boolean => {
      const own = propertyOf(source, wanted.name, checker);
      if (!own || own.declarations?.[0] === wanted.declarations?.[0]) return false;
      const [from, to] = [checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(wanted)];
      return (
        [from, to].some((type) => involves(type, isUnresolved, checker)) ||
        (depth > 0 && differs(from, to, depth - 1))
      );
    };
    return membersOf(target).some(
      (type) =>
        unresolvedBases(type, checker).some((base) => !known.includes(base)) ||
        (hasOwnMembers(type) &&
          type.flags & ts.TypeFlags.StructuredType &&
          type.getProperties().some(memberDiffers)),
    );
  };
  const [bare, claimed] = [checker.getTypeAtLocation(uncast(cast)), checker.getTypeFromTypeNode(cast.type)];
  return differs(bare, claimed, 1) && checker.isTypeAssignableTo(bare, claimed);
}

function unresolvedBases(type: ts.Type, checker: ts.TypeChecker): ts.Node[] {
  if (type.isIntersection()) return type.types.flatMap((part) => unresolvedBases(part, checker));
  const declared = isReference(type) ? type.target : type;
  if (!declared.isClassOrInterface()) return [];
  const written = (declared.getSymbol()?.declarations ?? [])
    .flatMap((each) =>
      ts.isInterfaceDeclaration(each) || ts.isClassLike(each) ? (each.heritageClauses ?? []) : [],
    )
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types);
  return [
    ...written.filter((base) => isUnresolved(checker.getTypeAtLocation(base))),
    ...checker.getBaseTypes(declared).flatMap((base) => unresolvedBases(base, checker)),
  ];
}

const unitsAwaitingInstall = memoWithin((file: ts.SourceFile, { uninstalled, checker }: Context) => {
  const isAwaited = (declaration: ts.ImportDeclaration): boolean => {
    const from = `${declaration.moduleSpecifier.getText().slice(1, -1)}/`;
    const isListed = uninstalled.some((name) => from.startsWith(`${name.replace("@types/", "")}/`));
    return isListed && !moduleOf(declaration, checker);
  };
  const names = importsOf(file).filter(isAwaited).flatMap(importedNames);
  return new Set(names.flatMap(({ text }) => mentions(file, text).filter(isLexical)).map(unitOf));
});

/** Whether the code around a node uses a package that is yet to be installed. Its types may reach anywhere in there. */
export function awaitsInstall(node: ts.Node, context: Context): boolean {
  const unit = context.uninstalled.length > 0 ? unitOf(node) : undefined;
  return (
    !!unit && !ts.isImportDeclaration(unit) && unitsAwaitingInstall(node.getSourceFile(), context).has(unit)
  );
}
