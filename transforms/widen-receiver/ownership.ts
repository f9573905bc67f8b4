// Whether a declaration's type binds nobody but the code that can be seen to use it.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { accessOn, callOn, isWritten, methodCall } from "../../src/syntax/evaluation.js";
import {
  castAround,
  collect,
  hasBody,
  hasModifier,
  holder,
  isFunctionValue,
  mentions,
} from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { nameOfFunction, overloadsOf, usesOf } from "../../src/types/callers.js";
import { constantOf } from "../../src/types/constants.js";
import { propertyOf } from "../../src/types/kinds.js";
import { derivesFrom, isInherited, isStatic, ownersOf, subtypesWith } from "../../src/types/owners.js";

const K = ts.SyntaxKind;

export function isOurs(node: ts.NamedDeclaration, context: Context): boolean {
  const file = node.getSourceFile();
  if (file.isDeclarationFile || !context.sources.includes(file) || file.text.includes("@ts-nocheck"))
    return false;
  if (isDecorated(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient) return false;
  if (ts.isPropertyDeclaration(node)) return isPrivate(node);
  if (!ts.isParameter(node)) return !ts.isCatchClause(node.parent) && !isExported(node);
  const owner = node.parent;
  if (node.dotDotDotToken || !hasBody(owner) || mentions(owner, "arguments").length > 0) return false;
  // A predicate is right only for the values that it was written for.
  if (
    owner.type &&
    ts.isTypePredicateNode(owner.type) &&
    owner.type.parameterName.getText() === node.name.getText()
  )
    return false;
  // A decorator records the types of all the parameters as metadata.
  if ([owner, ...owner.parameters].some(isDecorated)) return false;
  if (!ts.isConstructorDeclaration(owner)) return isOwnFunction(owner, context);
  const { name, members } = owner.parent;
  const isReadable = ts.isParameterPropertyDeclaration(node, owner) && !isPrivate(node);
  if (!name || isReadable || isDecorated(owner.parent)) return false;
  // Behind `typeof Class`, others may supply a class of their own.
  return (
    members.filter(ts.isConstructorDeclaration).length === 1 &&
    !usesOf(name, context).some(({ parent }) => ts.isTypeQueryNode(parent))
  );
}

function isDecorated(node: ts.Node): boolean {
  return ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
}

function isPrivate(node: ts.NamedDeclaration): boolean {
  return hasModifier(node, K.PrivateKeyword) || (!!node.name && ts.isPrivateIdentifier(node.name));
}

function isOwnFunction(owner: FunctionWithBody, context: Context): boolean {
  const member = isFunctionValue(owner) ? holder(owner) : owner;
  const name = nameOfFunction(owner);
  if (!name) return ts.isMethodDeclaration(owner) && isPrivate(owner) && isOnlyOfItsName(owner);
  if (overloadsOf(owner, context.checker).length > 0 || isDecorated(member)) return false;
  if (ts.isVariableDeclaration(member)) {
    if (member.type) return false;
  } else if (ts.isObjectLiteralExpression(member.parent)) {
    if (!isOnlyCalledOn(member.parent, context)) return false;
  } else if (ts.isMethodDeclaration(member) || ts.isPropertyDeclaration(member)) {
    if (!isPrivate(member) && mayBeReplaced(member, name.text, context)) return false;
  } else if (!ts.isFunctionDeclaration(member)) return false;
  return usesOf(name, context).every(isOnlyCalled);
}

/** `const logger = { … }`, which follows no type and is the pattern for none. */
function isOnlyCalledOn(literal: ts.ObjectLiteralExpression, context: Context): boolean {
  const name = constantOf(literal)?.name;
  const isThis = ({ kind }: ts.Node): boolean => kind === K.ThisKeyword;
  const isDotted = (use: ts.Expression): boolean => ts.isPropertyAccessExpression(accessOn(use) ?? literal);
  return (
    !!name &&
    !literal.properties.some(ts.isSpreadAssignment) &&
    [...usesOf(name, context), ...collect(literal, ts.isExpression).filter(isThis)].every(isDotted)
  );
}

function isOnlyOfItsName({ name, parent }: ts.MethodDeclaration): boolean {
  return (
    ts.isClassLike(parent) &&
    parent.members.filter((each) => each.name?.getText() === name.getText()).length === 1
  );
}

/** A function that is stored, or named in a type, may be the pattern for one that users supply. A cast hides its type. */
function isOnlyCalled(use: ts.Expression): boolean {
  if (isWritten(use)) return false;
  const method = methodCall(holder(use))?.method ?? "";
  return (
    callOn(use) !== undefined ||
    castAround(use) !== undefined ||
    ts.isExportAssignment(use.parent) ||
    /^(forEach|map|catch)$/.test(method)
  );
}

/** Methods are bivariant, so the compiler would not object to an override that kept the narrow type. */
function mayBeReplaced(
  member: ts.MethodDeclaration | ts.PropertyDeclaration,
  key: string,
  context: Context,
): boolean {
  const { checker } = context;
  const { parent } = member;
  if (!ts.isClassDeclaration(parent)) return true;
  const invitesSubclasses =
    hasModifier(parent, K.AbstractKeyword) ||
    parent.members.some((each) => hasModifier(each, K.ProtectedKeyword));
  if (isExported(parent) && (invitesSubclasses || ts.isPropertyDeclaration(member))) return true;
  const bases = (parent.heritageClauses ?? []).flatMap(({ types }) => [...types]);
  if (hasModifier(member, K.StaticKeyword)) return isStaticShared(parent, bases, key, context);
  if (isInherited(key, parent, checker)) return true;
  const type = checker.getTypeAtLocation(parent);
  return [...subtypesWith(key, type, context)].some((other) => other.getSymbol() !== type.getSymbol());
}

/** Only a base class, a subclass, or a class that stands in behind `typeof` can have the same static member. */
function isStaticShared(
  owner: ts.ClassDeclaration,
  bases: readonly ts.ExpressionWithTypeArguments[],
  key: string,
  context: Context,
): boolean {
  const { checker } = context;
  if (!owner.name || usesOf(owner.name, context).some(({ parent }) => ts.isTypeQueryNode(parent)))
    return true;
  if (bases.some(({ expression }) => propertyOf(checker.getTypeAtLocation(expression), key, checker)))
    return true;
  const symbol = checker.getTypeAtLocation(owner).getSymbol();
  return ownersOf(key, context)
    .filter((each) => isStatic(each) && each.owner !== owner)
    .some(
      (each) =>
        ts.isClassExpression(each.owner) || derivesFrom(checker.getTypeAtLocation(each.owner), symbol),
    );
}
