// The test for a cast to a subtype: one that the source type does not list as a member.
import { ts } from "ts-morph";
import { some } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { hasBody, returnsOf, uncast } from "../../syntax/nodes.js";
import {
  has,
  involves,
  isAny,
  isGeneric,
  isHidden,
  isNullish,
  isOptional,
  literalValue,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
  propertyOf,
  propertyType,
  typeArgumentsOf,
} from "../../types/kinds.js";
import { nameOf } from "../../types/names.js";
import { isReadyAt } from "../../types/ready.js";
import { isKindOf, subtypesWith } from "../../types/owners.js";
import { instanceTest, literalOf, type Place, publicKeys, tagTest } from "./candidates.js";
import { atomsOf, combine, type Test } from "./test.js";
import { verdictOf } from "./verdict.js";

const MAX_LITERALS = 8;

interface SubtypeTest {
  readonly test: Test;
  readonly needsGuard: boolean;
}

/** A shallow test that a value of type `source` passes exactly if it is a `target`. */
export function subtypeTest(source: ts.Type, target: ts.Type, place: Place): SubtypeTest | undefined {
  const isAllowed = ({ test }: SubtypeTest): boolean =>
    atomsOf(test).every((atom) => place.allows(atom, false));
  const plain = plainTest(source, target, place);
  if (plain && isAllowed(plain)) return plain;
  const isOpen = has(source, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const test = isOpen || target.isUnion() ? undefined : subtypeTag(source, target, place);
  return test && isAllowed({ test, needsGuard: true }) ? { test, needsGuard: true } : undefined;
}

/** The test that the code itself would have to make, for a predicate to be right. `Array.isArray` vouches for no item. */
export function provingTest(
  source: ts.Type,
  target: ts.Type,
  at: ts.Node,
  context: Context,
): SubtypeTest | undefined {
  const found = subtypeTest(source, target, { at, context, allows: () => true });
  const claimsItems =
    found?.test.kind === "array" && !has(target.getNumberIndexType() ?? target, ts.TypeFlags.Unknown);
  return claimsItems ? undefined : found;
}

function plainTest(source: ts.Type, target: ts.Type, place: Place): SubtypeTest | undefined {
  const { checker } = place.context;
  const members = membersOf(target);
  if (isAny(target) || members.some(isNullish) || involves(target, isGeneric, checker, 0)) return undefined;
  const isOpen = has(source, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const primitive = wholePrimitive(target);
  if (primitive) return { test: { kind: "typeof", name: primitive }, needsGuard: false };
  if (members.every((member) => literalValue(member, checker) !== undefined))
    return literalsTest(target, place);
  if (target.isUnion()) {
    const names = new Set(
      members.map((member) =>
        wholePrimitive(
          has(member, ts.TypeFlags.BooleanLiteral) &&
            members.includes(checker.getTrueType()) &&
            members.includes(checker.getFalseType())
            ? checker.getBooleanType()
            : member,
        ),
      ),
    );
    const tests = [...names].flatMap((name): Test[] => (name ? [{ kind: "typeof", name }] : []));
    return names.has(undefined) ? undefined : { test: combine("any", tests), needsGuard: false };
  }
  // `Array.isArray` by itself would make the elements `any`.
  if (checker.isArrayType(target))
    return isOpen || has(source, ts.TypeFlags.NonPrimitive)
      ? { test: { kind: "array" }, needsGuard: true }
      : undefined;
  const instance = instanceTest(target, place);
  // `instanceof` cannot vouch for type arguments.
  const isPlain =
    typeArgumentsOf(target, checker).length === 0 || (!isOpen && source.getSymbol() !== target.getSymbol());
  if (instance && isPlain && verdictOf(instance, target, place.context) === "yes")
    return { test: instance, needsGuard: false };
  return undefined;
}

/** `string`, as opposed to `"a"` or a branded string. */
export function wholePrimitive(type: ts.Type): string | undefined {
  if (has(type, ts.TypeFlags.Boolean)) return "boolean";
  return has(type, ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt | ts.TypeFlags.ESSymbol)
    ? primitiveName(type)
    : undefined;
}

function literalsTest(target: ts.Type, place: Place): SubtypeTest | undefined {
  const { at, context } = place;
  const members = membersOf(target);
  const symbol = target.getSymbol();
  const isStringEnum =
    symbol &&
    symbol.flags & ts.SymbolFlags.RegularEnum &&
    members.every((member) => member.isStringLiteral());
  // A namespace merged into the enum would add values of its own.
  if (isStringEnum && symbol.declarations?.every(ts.isEnumDeclaration)) {
    const name = isReadyAt(symbol, at, context) ? nameOf(symbol, "value", at, context) : undefined;
    return name && { test: { kind: "enum", name }, needsGuard: true };
  }
  // Flags are combined with `|`, so a numeric enum has more values than it has members.
  if (
    members.length > MAX_LITERALS ||
    members.some((member) => has(member, ts.TypeFlags.EnumLiteral) && member.isNumberLiteral())
  )
    return undefined;
  const values = members.flatMap((member) => literalOf(member, place) ?? []);
  const test = combine(
    "any",
    values.map((value) => ({ kind: "equals", value })),
  );
  return values.length === members.length
    ? { test, needsGuard: members.some((member) => has(member, ts.TypeFlags.EnumLiteral)) }
    : undefined;
}

/** A literal property of the subtype that the base type leaves open, and that no sibling has with the same value. */
function subtypeTag(source: ts.Type, target: ts.Type, place: Place): Test | undefined {
  const { context } = place;
  const { checker } = context;
  const base = checker.getNonNullableType(source);
  if (isGeneric(target) || mayBePrimitive(base, checker)) return undefined;
  for (const key of publicKeys(target)) {
    const own = propertyType(target, key, checker);
    const wide = propertyType(base, key, checker);
    if (!own || !wide || has(own, ts.TypeFlags.BooleanLike)) continue;
    const isTag =
      membersOf(own).length <= 2 && !membersOf(own).some(isNullish) && isOwnMember(target, key, checker);
    const test = isTag && tagTest(target, key, [base], place);
    // Comparing two large classes, or their methods, is dear, and so comes last.
    if (!test || checker.isTypeAssignableTo(wide, own) || !checker.isTypeAssignableTo(target, base)) continue;
    const sharesTag = (other: ts.Type): boolean => {
      const tag = propertyType(other, key, checker);
      if (!tag) return false;
      const overlaps = (each: ts.Type): boolean =>
        checker.isTypeAssignableTo(each, own) ||
        membersOf(own).some((one) => checker.isTypeAssignableTo(one, each));
      const isWithin = checker.isTypeAssignableTo(tag, own);
      if ((!isWithin && !membersOf(tag).some(overlaps)) || isKindOf(other, target, checker)) return false;
      // A type further up leaves the tag open for its subtypes to fill, and so does one that only repeats it.
      const isOpen = isKindOf(target, other, checker) || (!base.isUnion() && tag === wide);
      return isWithin || !isOpen || literalsGiven(other, key, checker).some(overlaps);
    };
    if (membersOf(base).some(sharesTag)) continue;
    const isWanted = (owner: ts.Node): boolean => !ts.isObjectLiteralExpression(owner);
    if (!some(subtypesWith(key, base, context, { near: place.at, isWanted }), sharesTag)) return test;
  }
  return undefined;
}

/** The literals with which a class fills a member itself, whatever wider type it declares. */
function literalsGiven(type: ts.Type, key: string, checker: ts.TypeChecker): ts.Type[] {
  const values = (propertyOf(type, key, checker)?.declarations ?? []).flatMap((member) => {
    if (ts.isGetAccessor(member) && hasBody(member)) return returnsOf(member);
    return ts.isPropertyDeclaration(member) || ts.isParameter(member) ? [member.initializer] : [];
  });
  return values
    .flatMap((value) => (value ? membersOf(checker.getTypeAtLocation(uncast(value))) : []))
    .filter((each) => has(each, ts.TypeFlags.Literal));
}

/** False for a member that comes from a class or interface further up, which may have other subtypes. */
function isOwnMember(type: ts.Type, key: string, checker: ts.TypeChecker): boolean {
  const owner = propertyOf(type, key, checker)?.valueDeclaration?.parent;
  const isNamed = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner));
  return (
    !isNamed || type.isIntersection() || checker.getTypeAtLocation(owner).getSymbol() === type.getSymbol()
  );
}

/** Whether these keys mark the subtype: it must have them, it brings them in, and its base has none. */
export function isMarkedBy(
  keys: readonly string[],
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const base = checker.getNonNullableType(source);
  // The subtypes that a library has cannot be listed, and no key vouches for a type argument.
  const home = (target.aliasSymbol ?? target.getSymbol())?.declarations?.[0]?.getSourceFile();
  if (!home || home.isDeclarationFile || target.isUnion() || typeArgumentsOf(target, checker).length > 0)
    return false;
  if (base.getProperties().length === 0 || isGeneric(base) || !checker.isTypeAssignableTo(target, base))
    return false;
  return keys.every((key) => {
    const property = propertyOf(target, key, checker);
    return (
      property !== undefined &&
      !isOptional(property) &&
      !isHidden(property) &&
      isOwnMember(target, key, checker) &&
      !membersOf(base).some((member) => mayHave(member, key, checker))
    );
  });
}
