// Whether `"key" in value` could be true where `value.hasOwnProperty("key")` is false.
import { ts } from "ts-morph";
import { closure, memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { callOn, isAccess, textWithoutCasts } from "../syntax/evaluation.js";
import { castAround, hasBody, hasModifier, holds, mentions } from "../syntax/nodes.js";
import { builtInsUnder, hasMember } from "./built-ins.js";
import {
  has,
  isAny,
  isCallable,
  isGeneric,
  isPlainError,
  membersOf,
  propertyOf,
  resolveAlias,
} from "./kinds.js";
import { instantiations } from "./landings.js";
import { basesOf, isClassInstance, isKindOf, isStatic, ownersOf, subtypesWith } from "./owners.js";
import { platformSubtypeHas } from "./platform.js";
import { classesPatchedWith } from "./prototypes.js";
import { constantValue, declaredType, isFromLibrary, isInPackage } from "./symbols.js";

function livesOnPrototype(property: ts.Symbol | undefined, program: ts.Program): boolean {
  if (isFromLibrary(property, program)) return true;
  return (property?.declarations ?? []).some((declaration) => {
    if (!ts.isClassLike(declaration.parent)) return false;
    // What is only declared may be a getter, and a decorator may make a field into one.
    const isOpaque =
      declaration.getSourceFile().isDeclarationFile ||
      hasModifier(declaration, ts.SyntaxKind.DeclareKeyword) ||
      hasModifier(declaration, ts.SyntaxKind.AbstractKeyword);
    return (
      isOpaque ||
      !ts.isPropertyDeclaration(declaration) ||
      ts.isAutoAccessorPropertyDeclaration(declaration) ||
      ts.getDecorators(declaration) !== undefined
    );
  });
}

/** An ORM's base class puts accessors on the prototype, for the fields that a model only declares. */
function isModelField(type: ts.Type, key: string, { checker, program }: Context): boolean {
  const declaration = propertyOf(type, key, checker)?.declarations?.[0];
  if (!declaration || (ts.isPropertyDeclaration(declaration) && declaration.initializer)) return false;
  return [...closure([type], basesOf)].some(
    (each) => isClassInstance(each) && isInPackage(each.getSymbol()?.valueDeclaration, program),
  );
}

function setsPrototype(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return ts.isIdentifier(node) && node.text === "__proto__";
  const callee = textWithoutCasts(node.expression);
  return (
    callee.endsWith(".setPrototypeOf") ||
    (callee === "Object.create" && node.arguments[0]?.getText() !== "null")
  );
}

const delegatingCalls = memo(({ sources }: Context) =>
  sources
    .filter(({ text }) => /\bObject( as any)?\)?\.create\b|setPrototypeOf\b/.test(text))
    .flatMap((file) => [...mentions(file, "create"), ...mentions(file, "setPrototypeOf")])
    .flatMap(({ parent }) => (isAccess(parent) && callOn(castAround(parent) ?? parent)) || [])
    .filter(setsPrototype),
);

/** The types of the objects that are given a prototype with this key, after they were made. */
function typesGiven(key: string, context: Context): ts.Type[] {
  const { checker } = context;
  return delegatingCalls(context).flatMap(({ arguments: [object, prototype] }) =>
    object && prototype && propertyOf(checker.getTypeAtLocation(prototype), key, checker)
      ? [checker.getTypeAtLocation(object)].filter((type) => !isAny(type))
      : [],
  );
}

/** The types that the project gives to `Object.create(defaults)` and to the defaults themselves. */
const delegatingTypes = memo((context: Context) => {
  const { sources, checker } = context;
  const literals = sources
    .flatMap((file) => mentions(file, "__proto__"))
    .flatMap(({ parent }) => (ts.isPropertyAssignment(parent) ? [parent] : []))
    .flatMap(({ parent, initializer }) => [
      checker.getContextualType(parent),
      checker.getTypeAtLocation(initializer),
    ]);
  const calls = delegatingCalls(context).flatMap((call) => [
    checker.getContextualType(call),
    ...call.arguments.map((each) => checker.getTypeAtLocation(each)),
  ]);
  return [...literals, ...calls]
    .flatMap((type) => (type ? [type, ...instantiations(type, context)] : []))
    .flatMap((type) => (isAny(type) ? [] : membersOf(type)));
});

/** The class in `new Map()`, `extends Error` or `Response.json()`. */
const MAKES_INSTANCE = /(?<=\b(new|extends) )[A-Z]\w*|(?<![.\w])[A-Z]\w*(?=\.\w+\()/g;

const classesMadeIn = memo(({ text }: ts.SourceFile) => [
  ...new Set(text.match(MAKES_INSTANCE)),
  ...(/\bfetch\(/.test(text) ? ["Response"] : []),
]);

/** The library classes that the project makes instances of. */
const libraryInstances = memo(({ sources, checker, program }: Context) => {
  const symbols = sources.flatMap((file) =>
    classesMadeIn(file).flatMap((name) => checker.resolveName(name, file, ts.SymbolFlags.Type, false) ?? []),
  );
  return [...new Set(symbols.map((symbol) => resolveAlias(symbol, checker)))]
    .filter((symbol) => isFromLibrary(symbol, program))
    .map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
});

/** A subclass has its base's static members, and not as its own. */
function mayBeSubclass(key: string, member: ts.Type, context: Context): boolean {
  if (member.getConstructSignatures().length > 0 || member.getSymbol()?.name === "Function") return true;
  const { checker } = context;
  const passesForIt = (owner: ts.Node): boolean => {
    const symbol = checker.getTypeAtLocation(owner).getSymbol();
    return !symbol || checker.isTypeAssignableTo(checker.getTypeOfSymbol(symbol), member);
  };
  return ownersOf(key, context).some((each) => isStatic(each) && passesForIt(each.owner));
}

/** Whether the value may have a `hasOwnProperty` of the project's, which can say anything. */
function answersForItself(member: ts.Type, context: Context): boolean {
  const { checker } = context;
  return ownersOf("hasOwnProperty", context)
    .filter((each) => hasBody(each.member))
    .map(({ owner }) => checker.getTypeAtLocation(owner))
    .some((type) => isKindOf(type, member, checker) || isKindOf(member, type, checker));
}

export function mayBeInherited(
  key: string,
  receiver: ts.Expression,
  types: readonly ts.Type[],
  context: Context,
): boolean {
  const { checker, program } = context;
  // Nothing is assignable to a type parameter, and all that meets its constraint may stand for it.
  const members = types.flatMap((type) =>
    membersOf(isGeneric(type) ? (checker.getBaseConstraintOfType(type) ?? checker.getUnknownType()) : type),
  );
  if (key in Object.prototype || (members.some(isCallable) && key in Function.prototype)) return true;
  // An aborted request throws a DOMException, whose `code` is a getter.
  const mayBeThrown =
    members.some((member) => isPlainError(member) || member === checker.getNonPrimitiveType()) ||
    has(declaredType(receiver, checker), ts.TypeFlags.Unknown);
  if (key in DOMException.prototype && mayBeThrown) return true;
  if (members.some((member) => answersForItself(member, context))) return true;
  if (classesPatchedWith(key, context).length > 0) return true;
  const builtIns = members.flatMap((member) => builtInsUnder(member, checker));
  if (builtIns.some((kind) => hasMember(kind, key))) return true;
  if (members.some((member) => mayBeSubclass(key, member, context))) return true;
  if (members.some((member) => platformSubtypeHas(member, key, context))) return true;
  const mayBeGiven = (type: ts.Type): boolean =>
    propertyOf(type, key, checker) !== undefined &&
    members.some((member) => checker.isTypeAssignableTo(type, member));
  if (libraryInstances(context).some(mayBeGiven)) return true;
  const origin = constantValue(receiver, checker);
  if (origin && holds(origin, setsPrototype)) return true;
  const isRelated = (type: ts.Type): boolean =>
    members.some(
      (member) => checker.isTypeAssignableTo(type, member) || checker.isTypeAssignableTo(member, type),
    );
  const delegating = delegatingTypes(context).filter((type) => propertyOf(type, key, checker));
  if ([...delegating, ...typesGiven(key, context)].some(isRelated)) return true;
  // What a literal declares is its own, and working out its type is costly.
  const mayInherit = (owner: ts.Node): boolean => !ts.isObjectLiteralExpression(owner);
  const candidates = members.flatMap((member) => [
    member,
    ...subtypesWith(key, member, context, { isWanted: mayInherit }),
  ]);
  const isMethod = (property: ts.Symbol | undefined): boolean =>
    property?.declarations?.some(
      (each) => each.getSourceFile().isDeclarationFile && (ts.isMethodSignature(each) || ts.isAccessor(each)),
    ) ?? false;
  if (candidates.some((type) => isModelField(type, key, context))) return true;
  return candidates
    .map((type) => propertyOf(type, key, checker))
    .some((property) => livesOnPrototype(property, program) || isMethod(property));
}
