// The test for a cast to a subtype: one that the source type does not list as a member.
import { ts } from "ts-morph";
import { left, type Refusal } from "../model/fix.js";
import { assertLevelAt, type CastSite, type Context } from "../model/transform.js";
import {
  has,
  involves,
  isAny,
  isGeneric,
  isNullish,
  isObjectType,
  literalValue,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
  propertyOf,
  propertyType,
  typeArgumentsOf,
} from "../types/kinds.js";
import { isReadyAt, nameOf } from "../types/names.js";
import { derivesFrom, isDataClass, subtypesWith } from "../types/owners.js";
import { instanceTest, literalOf, type Place, publicKeys, tagTest } from "./atoms.js";
import { nullishTests } from "./discriminate.js";
import { keyInUse, type Narrowing, presenceTest } from "./narrowing.js";
import { atomsOf, combine, not, type Test } from "./test.js";
import type { Use } from "./uses.js";
import { verdictOf } from "./verdict.js";

const MAX_LITERALS = 8;

interface Downcast {
  readonly test: Test;
  readonly needsGuard: boolean;
}

/** A shallow test that a value of type `source` passes exactly if it is a `target`. */
export function downcastTest(source: ts.Type, target: ts.Type, place: Place): Downcast | undefined {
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
  if (
    instance &&
    isPlain &&
    !(isOpen && isDataClass(target)) &&
    verdictOf(instance, target, place.context) === "yes"
  )
    return { test: instance, needsGuard: false };
  const tag = isOpen ? undefined : subtypeTag(source, target, place);
  return tag && { test: tag, needsGuard: true };
}

/** `string`, as opposed to `"a"` or a branded string. */
export function wholePrimitive(type: ts.Type): string | undefined {
  if (has(type, ts.TypeFlags.Boolean)) return "boolean";
  return has(type, ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt | ts.TypeFlags.ESSymbol)
    ? primitiveName(type)
    : undefined;
}

function literalsTest(target: ts.Type, place: Place): Downcast | undefined {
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
  if (mayBePrimitive(base, checker) || !checker.isTypeAssignableTo(target, base)) return undefined;
  for (const key of publicKeys(target)) {
    const own = propertyType(target, key, checker);
    const wide = propertyType(base, key, checker);
    if (!own || !wide || checker.isTypeAssignableTo(wide, own) || has(own, ts.TypeFlags.BooleanLike))
      continue;
    const test = tagTest(target, key, [base], place);
    if (
      !test ||
      membersOf(own).some(isNullish) ||
      membersOf(own).length > 2 ||
      !isOwnMember(target, key, checker)
    )
      continue;
    const sharesTag = (other: ts.Type): boolean => {
      const tag = propertyType(other, key, checker);
      const isDeclared = !(isObjectType(other) && other.objectFlags & ts.ObjectFlags.ObjectLiteral);
      return (
        isDeclared &&
        tag !== undefined &&
        checker.isTypeAssignableTo(tag, own) &&
        !isKindOf(other, target, checker) &&
        !isKindOf(target, other, checker)
      );
    };
    if (!subtypesWith(key, base, context).some(sharesTag)) return test;
  }
  return undefined;
}

function isKindOf(type: ts.Type, base: ts.Type, checker: ts.TypeChecker): boolean {
  return derivesFrom(type, base.getSymbol()) || checker.isTypeAssignableTo(type, base);
}

const BUILT_INS: readonly object[] = [
  String.prototype,
  Number.prototype,
  Array.prototype,
  Function.prototype,
  Date.prototype,
  Set.prototype,
];

/** Whether the old code also worked on values that are not the target. */
function worksOnOthers(source: ts.Type, target: ts.Type, use: Use, context: Context): boolean {
  const { checker } = context;
  const key = keyInUse(use);
  const base = checker.getNonNullableType(source);
  // Strings convert to numbers, and sets iterate like arrays.
  if (key === undefined) return use.kind === "committed";
  if (
    !has(base, ts.TypeFlags.Any | ts.TypeFlags.Unknown) &&
    membersOf(base).some((member) => mayHave(member, key, checker) && !isKindOf(member, target, checker))
  )
    return true;
  if (primitiveName(target) !== undefined || checker.isArrayType(target))
    return BUILT_INS.filter((each) => key in each).length > 1;
  if (
    key in Object.prototype ||
    (has(source, ts.TypeFlags.Any | ts.TypeFlags.Unknown) && key in Error.prototype)
  )
    return true;
  const isOther = (type: ts.Type): boolean => !isKindOf(type, target, checker);
  // A cast to an unrelated type shows that the operand's own type does not say what the value can be.
  const bases = checker.isTypeAssignableTo(target, base) ? membersOf(base) : [checker.getUnknownType()];
  return (
    !isOwnMember(target, key, checker) ||
    bases.some((member) => subtypesWith(key, member, context).some(isOther))
  );
}

/** False for a member that comes from a class or interface further up, which may have other subtypes. */
function isOwnMember(type: ts.Type, key: string, checker: ts.TypeChecker): boolean {
  const owner = propertyOf(type, key, checker)?.valueDeclaration?.parent;
  const isNamed = owner && (ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner));
  return (
    !isNamed || type.isIntersection() || checker.getTypeAtLocation(owner).getSymbol() === type.getSymbol()
  );
}

export function narrowDowncast(site: CastSite, use: Use, context: Context): Narrowing | Refusal | undefined {
  const { checker } = context;
  const source = checker.getTypeAtLocation(site.operand);
  const claimed = checker.getTypeFromTypeNode(site.node.type);
  const key = keyInUse(use);
  const isTrusted = assertLevelAt(site, context) === "all";
  const allowsNullish = membersOf(claimed).some(isNullish);
  const target = allowsNullish ? checker.getNonNullableType(claimed) : claimed;
  const place: Place = {
    at: site.node,
    context,
    keyInUse: key,
    anyClass: isTrusted && use.kind !== "read",
  };
  const found =
    downcastTest(source, target, place) ??
    (use.kind === "read" && isTrusted
      ? downcastTest(source, target, { ...place, anyClass: true })
      : undefined);
  if (!found) return undefined;
  // With --assert all the cast is taken at its word, except by a probe, which must not change any result.
  const isLenient = !isTrusted || use.kind === "read";
  if (isLenient && worksOnOthers(source, target, use, context)) return left("others-have-member");

  const members = membersOf(source);
  const dropped = members.filter((member) => !checker.isTypeAssignableTo(member, claimed) || isAny(member));
  const absent = nullishTests(allowsNullish ? membersOf(claimed) : dropped);
  const canThrow = atomsOf(found.test).some(({ kind }) => kind === "tag");
  if (allowsNullish && found.needsGuard) return undefined;
  const test = allowsNullish
    ? combine("any", [...absent, found.test])
    : canThrow
      ? combine("all", [...absent.map(not), found.test])
      : found.test;
  const named = checker.isArrayType(target) ? undefined : target;
  return {
    kind: "narrowing",
    test,
    kept: allowsNullish ? membersOf(claimed) : [target],
    dropped,
    target: allowsNullish ? claimed : named,
    needsGuard: found.needsGuard,
    isDowncast: true,
    place,
  };
}

/** `"key" in value`, for a read through a cast to a type that nothing else could test for. */
export function narrowByPresence(site: CastSite, key: string, context: Context): Narrowing | undefined {
  const { checker } = context;
  const members = membersOf(checker.getTypeAtLocation(site.operand));
  const solid = members.filter((member) => !isNullish(member));
  const test = presenceTest(key, members, context);
  // Only since TypeScript 4.9 does `in` add a key that the type does not declare.
  if (!test || !context.supports(4, 9) || solid.some((member) => propertyOf(member, key, checker)))
    return undefined;
  // The compiler never narrows `globalThis`.
  if (site.operand.getText() === "globalThis") return undefined;
  const kept = solid.filter((member) => primitiveName(member) === undefined);
  return {
    kind: "narrowing",
    test,
    kept,
    dropped: members,
    isDowncast: true,
    place: { at: site.node, context, keyInUse: key },
  };
}
