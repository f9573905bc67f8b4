// The places at which the compiler would accept a bare operand without having checked what its cast claimed.
import { ts } from "ts-morph";
import { accessOn, callOn, isAccess, keyOf, methodCall } from "../../src/syntax/evaluation.js";
import { holder, isCast, isFresh, isFunctionValue, uncast, wrapped } from "../../src/syntax/nodes.js";
import { declaredNames } from "../../src/syntax/statements.js";
import { constantOf } from "../../src/types/constants.js";
import { carrierOf, feedsInference } from "../../src/types/flow.js";
import {
  has,
  isAny,
  isGeneric,
  mayHave,
  membersOf,
  propertyOf,
  typeArgumentsOf,
} from "../../src/types/kinds.js";
import { referencesTo } from "../../src/types/symbols.js";

export function passesUnchecked(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  return [
    isImplicitlyIndexed,
    readsUndeclaredGlobal,
    isIndexedByAccident,
    feedsNarrowerCallback,
    meetsLenientPlace,
    liesUnderAnotherCast,
    checksLabels,
    isCalledUntyped,
    seedsUntypedFold,
  ].some((test) => test(cast, source, checker));
}

/** A `Function` takes any arguments, and gives `any`. */
function isCalledUntyped(cast: ts.AssertionExpression, source: ts.Type, checker: ts.TypeChecker): boolean {
  const isTyped = (type: ts.Type): boolean => type.getNonNullableType().getCallSignatures().length > 0;
  return !!callOn(cast) && !isTyped(source) && isTyped(checker.getTypeFromTypeNode(cast.type));
}

/** On a list of `any`, the cast on a fold's seed is all that says what is built. */
function seedsUntypedFold(cast: ts.AssertionExpression, _source: ts.Type, checker: ts.TypeChecker): boolean {
  const fold = methodCall(holder(cast));
  if (!fold || !/^reduce(Right)?$/.test(fold.method) || fold.call.arguments[1] !== wrapped(cast))
    return false;
  return isAny(checker.getTypeAtLocation(fold.call)) && !isAny(checker.getTypeFromTypeNode(cast.type));
}

/** Without `noImplicitAny`, an element access that no type covers compiles, and is `any`. */
function isImplicitlyIndexed(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const access = holder(cast);
  if (!ts.isElementAccessExpression(access)) return false;
  const isObject = access.expression === wrapped(cast);
  const object = checker.getNonNullableType(isObject ? source : checker.getTypeAtLocation(access.expression));
  const key = isObject ? checker.getTypeAtLocation(access.argumentExpression) : source;
  if (isAny(object) || isGeneric(object) || isGeneric(key)) return false;
  const apparent = checker.getApparentType(object);
  return !membersOf(key).every((each) => {
    if (each.isStringLiteral() || each.isNumberLiteral()) return mayHave(object, String(each.value), checker);
    if (has(each, ts.TypeFlags.UniqueESSymbol)) return true;
    const isNumeric = has(each, ts.TypeFlags.NumberLike | ts.TypeFlags.Any);
    return (
      apparent.getStringIndexType() !== undefined ||
      (isNumeric && apparent.getNumberIndexType() !== undefined)
    );
  });
}

/** Without `noImplicitAny`, any member of `globalThis` compiles, and is `any`. */
function readsUndeclaredGlobal(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const access = accessOn(cast);
  if (source.getSymbol()?.name !== "globalThis") return false;
  return access ? !propertyOf(source, keyOf(access) ?? "", checker) : feedsInference(cast, checker);
}

/** A method with a computed name, such as `[observable]() {}`, gives its class an index signature that nobody wrote. */
function isIndexedByAccident(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const access = holder(cast);
  if (!isAccess(access)) return false;
  const own = accessOn(cast) ? source : checker.getTypeAtLocation(access.expression);
  const object = checker.getApparentType(own.getNonNullableType());
  const isAccidental = ({ keyType, components }: ts.IndexInfo): boolean =>
    has(keyType, ts.TypeFlags.String) && !!components?.some(({ parent }) => ts.isClassLike(parent));
  if (!checker.getIndexInfosOfType(object).some(isAccidental)) return false;
  const keys = ts.isPropertyAccessExpression(access)
    ? [access.name.text]
    : membersOf(checker.getTypeAtLocation(uncast(access.argumentExpression))).map((each) =>
        each.isStringLiteral() ? each.value : "",
      );
  return !keys.every((key) => propertyOf(object, key, checker));
}

/** Without `strictFunctionTypes`, the annotation in `keys.map((key: Key) => ...)` would be a cast in disguise. */
function feedsNarrowerCallback(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const variable = holder(cast);
  const isHeld = ts.isVariableDeclaration(variable) && !variable.type;
  const values = isHeld && ts.isIdentifier(variable.name) ? referencesTo(variable.name, checker) : [cast];
  const callbacks = values
    .flatMap((value) => accessOn(value) ?? [])
    .flatMap((access) => callOn(access)?.arguments ?? []);
  if (callbacks.length === 0) return false;
  const claimed = checker.getTypeFromTypeNode(cast.type);
  const [bare, wanted] = [source, claimed].map((type) => typeArgumentsOf(type.getNonNullableType(), checker));
  const needsClaim = (parameter: ts.Symbol): boolean => {
    const type = checker.getTypeOfSymbol(parameter);
    const fits = (items: readonly ts.Type[] = []): number =>
      items.filter((item) => checker.isTypeAssignableTo(item, type)).length;
    return fits(bare) < fits(wanted);
  };
  return callbacks
    .flatMap((each) => checker.getTypeAtLocation(each).getCallSignatures())
    .flatMap(({ parameters }) => parameters)
    .filter(({ valueDeclaration: home }) => home && ts.isParameter(home) && home.type)
    .some(needsClaim);
}

/** In `{ target: value as Function } as Options`, the outer cast would make the inner one's claim unseen. */
function liesUnderAnotherCast(
  cast: ts.AssertionExpression,
  source: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const place = isCast(carrierOf(cast).parent) ? checker.getContextualType(cast) : undefined;
  return (
    !!place &&
    !ts.isSpreadAssignment(holder(cast)) &&
    !isFresh(uncast(cast)) &&
    !checker.isTypeAssignableTo(source, place) &&
    checker.isTypeAssignableTo(checker.getTypeFromTypeNode(cast.type), place)
  );
}

/** A `switch` or a comparison on a plain string takes any label, a misspelt one too. */
function checksLabels(cast: ts.AssertionExpression, source: ts.Type, checker: ts.TypeChecker): boolean {
  const variable = holder(cast);
  const isUnpacked = ts.isVariableDeclaration(variable) && ts.isArrayBindingPattern(variable.name);
  const plain = isUnpacked ? source.getNumberIndexType() : source;
  if (!plain || !has(plain, ts.TypeFlags.String)) return false;
  const names = isUnpacked || constantOf(cast) ? declaredNames(variable) : undefined;
  const meetsLabel = (use: ts.Expression): boolean => {
    const parent = holder(use);
    const isCompared = ts.isBinaryExpression(parent) && [parent.left, parent.right].some(ts.isStringLiteral);
    return (
      (ts.isSwitchStatement(parent) || (isCompared && /^[=!]=/.test(parent.operatorToken.getText()))) &&
      membersOf(checker.getTypeAtLocation(use)).some((member) => member.isStringLiteral())
    );
  };
  return (names?.flatMap((name) => referencesTo(name, checker)) ?? [cast]).some(meetsLabel);
}

/** The place may ask for what the cast claims, and the compiler would take its word for it. */
function meetsLenientPlace(cast: ts.AssertionExpression, source: ts.Type, checker: ts.TypeChecker): boolean {
  if (isFresh(uncast(cast)) && !isFunctionValue(uncast(cast))) return false;
  const isLenient = (target: ts.Type | undefined): boolean =>
    !!target && isTakenOnTrust(source, target, checker);
  return (
    isLenient(checker.getTypeFromTypeNode(cast.type)) &&
    (isLenient(checker.getContextualType(cast)) || feedsInference(cast, checker))
  );
}

/** Whether the compiler would let the one type pass for the other, though not every value of it does. */
export function isTakenOnTrust(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  const isUnchecked =
    guessesMembers(source, target, checker) ||
    (has(source, ts.TypeFlags.Number) && membersOf(target.getNonNullableType()).every(isEnumMember)) ||
    takesLess(source, target, checker);
  return isUnchecked && checker.isTypeAssignableTo(source, target);
}

/** Any number passes for a member of an enum. */
function isEnumMember(type: ts.Type): boolean {
  return has(type, ts.TypeFlags.EnumLiteral) && type.isNumberLiteral();
}

/** A handler of one kind of event passes for a handler of all, without `strictFunctionTypes` or as a method. */
function takesLess(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  const [own, ...overloads] = source.getCallSignatures();
  if (!own || overloads.length > 0 || own.typeParameters) return false;
  const isNarrower = (wanted: ts.Signature): boolean =>
    own.parameters.slice(0, wanted.parameters.length).some((_, index) => {
      const [taken, given] = [
        own.getTypeParameterAtPosition(index),
        wanted.getTypeParameterAtPosition(index),
      ];
      return !checker.isTypeAssignableTo(given, taken);
    });
  const signatures = membersOf(target).flatMap((type) => type.getCallSignatures());
  return signatures.length > 0 && signatures.every((each) => !each.typeParameters && isNarrower(each));
}

/** An object of unknown shape passes for any type whose members are optional. */
function guessesMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  const isShapeless = (type: ts.Type): boolean =>
    type.isIntersection()
      ? type.types.some(isShapeless)
      : has(type, ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive) && type.getProperties().length === 0;
  return membersOf(source).some(isShapeless) && claimsMembers(source, target, checker);
}

/** Whether the target gives a type to a member of which the source says nothing. */
export function claimsMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): boolean {
  const isGuess = (property: ts.Symbol): boolean =>
    !propertyOf(source, property.name, checker) &&
    !has(checker.getTypeOfSymbol(property), ts.TypeFlags.Unknown);
  return target.getNonNullableType().getProperties().some(isGuess);
}
