// Plain questions about a type.
import { ts } from "ts-morph";
import { isIndex } from "../syntax/evaluation.js";

const F = ts.TypeFlags;

export function has(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.flags & flags) !== 0;
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isAny(type: ts.Type): boolean {
  return has(type, F.Any);
}

/** The checker stands in an `any` of another name for a type that it could not resolve. */
export function isUnresolved(type: ts.Type): boolean {
  return isAny(type) && "intrinsicName" in type && type.intrinsicName !== "any";
}

export function isUndefined(type: ts.Type): boolean {
  return has(type, F.Undefined | F.Void);
}

export function isNullish(type: ts.Type): boolean {
  return isUndefined(type) || has(type, F.Null);
}

export function isObjectType(type: ts.Type): type is ts.ObjectType {
  return has(type, F.Object);
}

export function isIndexedAccess(type: ts.Type): type is ts.IndexedAccessType {
  return has(type, F.IndexedAccess);
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;
}

export function typeArgumentsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.aliasTypeArguments) return type.aliasTypeArguments;
  if (!isReference(type)) return [];
  return checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
}

/** Whether the type, a member of it or a type argument near its surface passes the test. */
export function involves(
  type: ts.Type,
  test: (part: ts.Type) => boolean,
  checker: ts.TypeChecker,
  depth = 3,
): boolean {
  if (test(type)) return true;
  if (depth === 0) return false;
  const parts = type.isUnionOrIntersection() ? type.types : typeArgumentsOf(type, checker);
  return parts.some((part) => involves(part, test, checker, depth - 1));
}

export function involvesAny(type: ts.Type, checker: ts.TypeChecker): boolean {
  return involves(type, isAny, checker);
}

/** A type parameter, or a type computed from one. */
export function isGeneric(type: ts.Type): boolean {
  return has(type, F.TypeVariable | F.Conditional | F.Substitution | F.Index);
}

const PRIMITIVES = [
  ["string", F.StringLike],
  ["number", F.NumberLike],
  ["boolean", F.BooleanLike],
  ["bigint", F.BigIntLike],
  ["symbol", F.ESSymbolLike],
] as const;

/** What `typeof` says of a primitive type, branded ones included. */
export function primitiveName(type: ts.Type): string | undefined {
  const parts = type.isIntersection() ? type.types : [type];
  return PRIMITIVES.find(([, flags]) => parts.some((part) => has(part, flags)))?.[0];
}

export function isCallable(type: ts.Type): boolean {
  const isFunction = type.getSymbol()?.name === "Function";
  return isFunction || type.getCallSignatures().length > 0 || type.getConstructSignatures().length > 0;
}

/** Plain `Error`, which in practice stands for whatever was thrown. */
export function isPlainError(type: ts.Type): boolean {
  return type.getSymbol()?.name === "Error";
}

export function isArrayLike(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (type.isIntersection()) return type.types.some((part) => isArrayLike(part, checker));
  if (checker.isArrayType(type) || checker.isTupleType(type)) return true;
  const declared = isReference(type) ? type.target : type;
  return declared.getBaseTypes()?.some((base) => isArrayLike(base, checker)) ?? false;
}

/** The type of `[]`. */
export function isEmptyList(type: ts.Type, checker: ts.TypeChecker): boolean {
  const element = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  return element !== undefined && (has(element, F.Never) || isUndefined(element));
}

/** Whether an object literal has a field that is only `null` or `[]`, which other code will fill. */
export function hasBlankField(type: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral) !== 0 &&
    type
      .getProperties()
      .map((each) => checker.getTypeOfSymbol(each))
      .some((field) => isNullish(field) || isEmptyList(field, checker))
  );
}

/** Whether a string, number or boolean could have this type, as they can have `{}` or `{ length: number }`. */
export function mayBePrimitive(
  type: ts.Type,
  checker: ts.TypeChecker,
  around: readonly ts.Type[] = [],
): boolean {
  // A constraint may name its own parameter, as in `T extends Partial<T>`.
  const may = (part: ts.Type): boolean =>
    around.includes(part) || mayBePrimitive(part, checker, [...around, type]);
  if (has(type, F.Any | F.Unknown) || primitiveName(type) !== undefined) return true;
  if (type.isUnion()) return type.types.some(may);
  if (type.isIntersection())
    return type.types.some(may) && type.types.every((part) => may(part) || isBrand(part));
  if (isGeneric(type)) {
    const constraint = checker.getBaseConstraintOfType(type);
    return !constraint || constraint === type || may(constraint);
  }
  const primitives = [checker.getStringType(), checker.getNumberType(), checker.getBooleanType()];
  if (primitives.some((primitive) => checker.isTypeAssignableTo(primitive, type))) return true;
  if (!mapsOwnKeys(type)) return mayFitString(type, checker);
  const isOpen = (part: ts.Type): boolean => (isGeneric(part) || mapsOwnKeys(part)) && may(part);
  return type.aliasTypeArguments?.some(isOpen) ?? type.getProperties().length === 0;
}

/** A string is an `Iterable<T>` for some `T`. */
function mayFitString(type: ts.Type, checker: ts.TypeChecker): boolean {
  if (!typeArgumentsOf(type, checker).some(isGeneric)) return false;
  const own = checker.getStringType().getApparentProperties();
  const required = type.getProperties().filter((each) => !isOptional(each));
  return (
    required.length > 0 &&
    required.every((each) => own.some(({ escapedName }) => escapedName === each.escapedName))
  );
}

/** `{ [K in keyof T]: … }`, which is `T` itself where that is a primitive. */
function mapsOwnKeys(type: ts.Type): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  const keys =
    declaration && ts.isMappedTypeNode(declaration) ? declaration.typeParameter.constraint : undefined;
  return !!keys && ts.isTypeOperatorNode(keys);
}

/** `{ __brand: "Id" }`, whose members no value has. */
function isBrand(type: ts.Type): boolean {
  const members = type.getProperties();
  return members.length > 0 && members.every(({ name }) => /^__|brand$/i.test(name));
}

export function isAlwaysTruthy(type: ts.Type, checker: ts.TypeChecker): boolean {
  return membersOf(type).every((member) => {
    if (member.isStringLiteral() || member.isNumberLiteral()) return Boolean(member.value);
    if (has(member, F.BooleanLiteral)) return checker.typeToString(member) === "true";
    return !isNullish(member) && !mayBePrimitive(member, checker);
  });
}

export function mayBeUndefined(type: ts.Type): boolean {
  return membersOf(type).some(
    (member) => isUndefined(member) || isGeneric(member) || has(member, F.Any | F.Unknown),
  );
}

export function mayBeNullish(type: ts.Type): boolean {
  return mayBeUndefined(type) || membersOf(type).some(isNullish);
}

/** The one value of a literal type, in a form that compares equal across enums and plain literals. */
export function literalValue(type: ts.Type, checker: ts.TypeChecker): string | undefined {
  if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value);
  if (has(type, F.BooleanLiteral)) return checker.typeToString(type);
  return isUndefined(type) ? "undefined" : has(type, F.Null) ? "null" : undefined;
}

export function propertyOf(type: ts.Type, key: string, checker: ts.TypeChecker): ts.Symbol | undefined {
  return checker.getPropertyOfType(checker.getApparentType(type), key);
}

export function propertyType(type: ts.Type, key: string, checker: ts.TypeChecker): ts.Type | undefined {
  const property = propertyOf(type, key, checker);
  return property && checker.getTypeOfSymbol(property);
}

/** Whether the type has an index signature. */
export function isTable(type: ts.Type): boolean {
  return (type.getStringIndexType() ?? type.getNumberIndexType()) !== undefined;
}

/** Whether a value of this type may hold something under the key. */
export function mayHave(type: ts.Type, key: string, checker: ts.TypeChecker): boolean {
  if (isNullish(type)) return false;
  const declared = propertyType(type, key, checker);
  if (declared) return !membersOf(declared).every((member) => isUndefined(member) || has(member, F.Never));
  const apparent = checker.getApparentType(type);
  if (apparent.getStringIndexType()) return true;
  return isIndex(key) && apparent.getNumberIndexType() !== undefined;
}

export function isOptional(property: ts.Symbol): boolean {
  return (property.flags & ts.SymbolFlags.Optional) !== 0;
}

export function isHidden(property: ts.Symbol): boolean {
  const flags = property.valueDeclaration ? ts.getCombinedModifierFlags(property.valueDeclaration) : 0;
  return (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 || /^(#|__[#@])/.test(property.name);
}

export function isSame(a: ts.Type, b: ts.Type, checker: ts.TypeChecker): boolean {
  if (a === b) return true;
  if (involvesAny(a, checker) !== involvesAny(b, checker)) return false;
  return checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
}

export function resolveAlias(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker.getExportSymbolOfSymbol(target);
}

/** The required members of `target` that `source` lacks. */
export function missingMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): string[] {
  const wanted = checker.getPropertiesOfType(checker.getNonNullableType(target));
  const present = new Set(checker.getPropertiesOfType(source).map(({ escapedName }) => escapedName));
  return wanted
    .filter((each) => !isOptional(each) && !present.has(each.escapedName))
    .map((each) => checker.symbolToString(each));
}

export function isScalar(type: ts.Type): boolean {
  return isNullish(type) || primitiveName(type) !== undefined;
}

export function primitivesOf(checker: ts.TypeChecker): ts.Type[] {
  return [
    checker.getStringType(),
    checker.getNumberType(),
    checker.getBooleanType(),
    checker.getBigIntType(),
    checker.getESSymbolType(),
    checker.getUndefinedType(),
  ];
}
