// Who else in the project has a given member. A check must not reject those where the old code worked on them.
import { ts } from "ts-morph";
import { groupBy, memo, memoWithin, some } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { hasModifier, nodesOfKind } from "../syntax/nodes.js";
import { isOptional, isReference, propertyOf } from "./kinds.js";
import { connectedTo } from "./modules.js";

type Owner =
  ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeLiteralNode | ts.ObjectLiteralExpression;

interface Owned {
  readonly owner: Owner;
  readonly member: ts.NamedDeclaration;
  readonly name: string;
}

function membersIn(owner: Owner): Owned[] {
  const members: readonly (ts.ObjectLiteralElementLike | ts.ClassElement | ts.TypeElement)[] =
    ts.isObjectLiteralExpression(owner) ? owner.properties : owner.members;
  const found: Owned[] = [];
  const add = (member: ts.NamedDeclaration): void => {
    const { name } = member;
    if (name && (ts.isIdentifier(name) || ts.isStringLiteral(name)))
      found.push({ owner, member, name: name.text });
  };
  for (const member of members)
    if (!ts.isConstructorDeclaration(member)) add(member);
    else member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member)).forEach(add);
  return found;
}

const K = ts.SyntaxKind;

function isOwner(node: ts.Node): node is Owner {
  return (
    ts.isObjectLiteralExpression(node) ||
    ts.isTypeLiteralNode(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassLike(node)
  );
}

const ownedIn = memo((file: ts.SourceFile) =>
  nodesOfKind(
    file,
    K.ClassDeclaration,
    K.ClassExpression,
    K.InterfaceDeclaration,
    K.TypeLiteral,
    K.ObjectLiteralExpression,
  )
    .filter(isOwner)
    .flatMap(membersIn),
);

const ownersByName = memo(({ sources }: Context) => groupBy(sources.flatMap(ownedIn), ({ name }) => name));

const declarationsOf = memo((all: readonly Owned[]) => ({
  members: all.map(({ member }) => member),
  byMember: new Map(all.map((each) => [each.member, each])),
}));

export function isStatic({ member }: Owned): boolean {
  return hasModifier(member, ts.SyntaxKind.StaticKeyword);
}

/** Every class, interface, shape and literal that spells out this member: in the project, or within reach of `near`. */
export function ownersOf(key: string, context: Context, near?: ts.Node): readonly Owned[] {
  const all = ownersByName(context).get(key) ?? [];
  if (!near || all.length === 0) return all;
  const { members, byMember } = declarationsOf(all);
  return connectedTo(near, members, context).flatMap((member) => byMember.get(member) ?? []);
}

function typeOfOwner(owner: Owner, checker: ts.TypeChecker): ts.Type {
  if (ts.isTypeLiteralNode(owner))
    return checker.getTypeFromTypeNode(ts.isIntersectionTypeNode(owner.parent) ? owner.parent : owner);
  // A literal as it is written would be refused for having more members than a type asks for.
  const type = checker.getWidenedType(checker.getTypeAtLocation(owner));
  const symbol = ts.isClassExpression(owner) ? type.getSymbol() : undefined;
  return symbol ? checker.getDeclaredTypeOfSymbol(symbol) : type;
}

/** The project's classes, interfaces, shapes and literals that declare `key` and can pass for `base`. */
export function* subtypesWith(
  key: string,
  base: ts.Type,
  context: Context,
  { near, isWanted = () => true }: { near?: ts.Node; isWanted?: (owner: ts.Node) => boolean } = {},
): Iterable<ts.Type> {
  const { checker } = context;
  const required = base.getProperties().filter((each) => !isOptional(each));
  const couldFit = (owner: Owner): boolean => {
    if (!ts.isObjectLiteralExpression(owner) || owner.properties.some(ts.isSpreadAssignment)) return true;
    const names = membersIn(owner).map(({ name }) => name);
    return required.every(({ name }) => names.includes(name));
  };
  const owners = ownersOf(key, context, near).map(({ owner }) => owner);
  // Literals come last: their types depend on the calls around them, which are dear to resolve.
  for (const owner of owners.toSorted(
    (a, b) => Number(ts.isObjectLiteralExpression(a)) - Number(ts.isObjectLiteralExpression(b)),
  )) {
    const type = isWanted(owner) && couldFit(owner) ? typeOfOwner(owner, checker) : undefined;
    if (type && isKindOf(type, base, checker)) yield type;
  }
}

export function isKindOf(type: ts.Type, base: ts.Type, checker: ts.TypeChecker): boolean {
  return derivesFrom(type, base.getSymbol()) || checker.isTypeAssignableTo(type, base);
}

/** What a class or interface extends, or the parts of an intersection. */
export function basesOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : ((isReference(type) ? type.target : type).getBaseTypes() ?? []);
}

/** Whether a type that the class extends or implements has this member. */
export function isInherited(key: string, owner: ts.ClassLikeDeclaration, checker: ts.TypeChecker): boolean {
  return (owner.heritageClauses ?? [])
    .flatMap(({ types }) => types)
    .some((base) => propertyOf(checker.getTypeAtLocation(base), key, checker));
}

export function derivesFrom(type: ts.Type, base: ts.Symbol | undefined): boolean {
  if (!base || !(base.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return false;
  return type.getSymbol() === base || basesOf(type).some((each) => derivesFrom(each, base));
}

export function isClassInstance(type: ts.Type): boolean {
  const symbol = type.getSymbol();
  return (
    symbol !== undefined &&
    (symbol.flags & ts.SymbolFlags.Class) !== 0 &&
    type.getConstructSignatures().length === 0
  );
}

const lookalikes = memoWithin((type: ts.Type, context: Context): boolean => {
  const symbol = type.getSymbol();
  const [key] = type.getProperties().filter((each) => !isOptional(each));
  if (!key) return true;
  return some(
    subtypesWith(key.name, type, context, { near: symbol?.valueDeclaration }),
    (other) => !isClassInstance(other) || !derivesFrom(other, symbol),
  );
});

/** Whether something in the project has this class's type without being an instance of it. */
export function hasLookalike(type: ts.Type, context: Context): boolean {
  return lookalikes(type, context);
}

/**
 * Whether `new` gives an object on which `instanceof` with its own class fails: a base class resets the
 * prototype to its own, or ES5 output extends a built-in, and the class does not set it back.
 */
export function losesPrototype(type: ts.Type, { program }: Context): boolean {
  const isEs5 = (program.getCompilerOptions().target ?? ts.ScriptTarget.Latest) < ts.ScriptTarget.ES2015;
  for (let at: ts.Type | undefined = type; at; at = (isReference(at) ? at.target : at).getBaseTypes()?.[0]) {
    const declaration = at.getSymbol()?.valueDeclaration;
    if (!declaration || !ts.isClassLike(declaration)) return isEs5 && declaration !== undefined;
    const constructor = declaration.members.find(ts.isConstructorDeclaration)?.getText() ?? "";
    const [, prototype] = /(?:setPrototypeOf\(\s*this\s*,|__proto__\s*=)\s*([\w$.]+)/.exec(constructor) ?? [];
    if (prototype)
      return (
        /^(?!new\.target)[\w$]+\.prototype$/.test(prototype) &&
        prototype !== `${type.getSymbol()?.name}.prototype`
      );
  }
  return false;
}
