// The test that would make a cast true, chosen so that it rejects nothing on which the old code worked.
import { ts } from "ts-morph";
import { left, type Refusal } from "../model/fix.js";
import { assertLevelAt, type CastSite, type Context } from "../model/transform.js";
import { keyOf } from "../syntax/evaluation.js";
import {
  has,
  isCallable,
  isGeneric,
  isNullish,
  isPlainError,
  isSame,
  isUndefined,
  mayBeNullish,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
  propertyOf,
} from "../types/kinds.js";
import { subtypesWith } from "../types/owners.js";
import { type Place, testsFor } from "./atoms.js";
import { discriminate, nestedTag } from "./discriminate.js";
import { atomsOf, combine, equals, not, type Test } from "./test.js";
import { throwsOnNullish, type Use } from "./uses.js";
import { verdictOf } from "./verdict.js";

export interface Narrowing {
  readonly kind: "narrowing";
  readonly test: Test;
  /** What the operand may be when the test passes, and when it fails. */
  readonly kept: readonly ts.Type[];
  readonly dropped: readonly ts.Type[];
  /** The one type that `kept` amounts to, if it has one. It names the guard. */
  readonly target?: ts.Type;
  /** The compiler does not follow this test by itself, so it only works inside a guard. */
  readonly needsGuard?: boolean;
  /** `dropped` is not ruled out when the test passes, since `kept` is a subtype of it. */
  readonly isDowncast?: boolean;
  readonly place: Place;
}

export function isOnlyNullish({ dropped, isDowncast }: Narrowing): boolean {
  return !isDowncast && dropped.every(isNullish);
}

export function keyInUse(use: Use): string | undefined {
  return use.kind === "committed" ? use.key : use.kind === "read" ? keyOf(use.access) : undefined;
}

/** Whether the old code got a sensible result from a value of this type, although the cast was false. */
function worksOn(member: ts.Type, use: Use, checker: ts.TypeChecker): boolean {
  const key = keyInUse(use);
  if (key !== undefined) return mayHave(member, key, checker);
  if (use.kind !== "committed" || isUndefined(member)) return false;
  switch (use.by) {
    case "call":
      return isCallable(member);
    case "iteration":
      return checker
        .getApparentType(member)
        .getProperties()
        .some(({ name }) => name.startsWith("__@iterator"));
    case "dereference":
      return !isNullish(member);
    case "arithmetic":
      // `null`, booleans, numeric strings, dates and arrays all convert to numbers.
      if (member.isStringLiteral()) return !Number.isNaN(Number(member.value));
      return (
        isNullish(member) ||
        mayBePrimitive(member, checker) ||
        member.getNumberIndexType() !== undefined ||
        hasOwnValueOf(member, checker)
      );
  }
}

function hasOwnValueOf(type: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    type.getProperties().some(({ name }) => name === "valueOf") && !isCallable(checker.getApparentType(type))
  );
}

/** The members of a union that a cast to `target` can be true of. */
export function selectedMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const members = membersOf(source);
  const within = members.filter((member) => checker.isTypeAssignableTo(member, target));
  const unmet = membersOf(target).filter(
    (wanted) => !within.some((member) => checker.isTypeAssignableTo(wanted, member)),
  );
  return members.filter(
    (member) => within.includes(member) || unmet.some((wanted) => checker.isTypeAssignableTo(wanted, member)),
  );
}

export function narrowUnion(
  site: CastSite,
  selected: readonly ts.Type[],
  use: Use,
  context: Context,
): Narrowing | Refusal {
  const { checker } = context;
  const members = membersOf(checker.getTypeAtLocation(site.operand));
  const key = keyInUse(use);
  const isKept = (member: ts.Type): boolean =>
    selected.includes(member) ? key === undefined || !isNullish(member) : worksOn(member, use, checker);
  const kept = members.filter(isKept);
  const dropped = members.filter((member) => !isKept(member));
  if (dropped.length === 0) return left("others-have-member", key && `Every member may have \`${key}\`.`);

  // `T` may stand for `undefined`, and then the cast is true of it.
  const mayAdmitNullish = (member: ts.Type): boolean =>
    isGeneric(member) && mayBeNullish(checker.getBaseConstraintOfType(member) ?? member);
  if (dropped.some(isNullish) && kept.some(mayAdmitNullish) && !throwsOnNullish(site.node, checker))
    return left("to-type-parameter");

  const place: Place = {
    at: site.node,
    context,
    keyInUse: key,
    anyClass: assertLevelAt(site, context) === "all",
  };
  let test = discriminate(kept, dropped, place);
  // A subtype of a dropped member may have the key as well. Only a test for the key itself lets it through.
  const isExposed = (member: ts.Type): boolean =>
    key !== undefined &&
    !isNullish(member) &&
    primitiveName(member) === undefined &&
    subtypesWith(key, member, context).some(
      (type) => !kept.some((each) => checker.isTypeAssignableTo(type, each)),
    );
  const atoms = test ? atomsOf(test) : [];
  const testsOtherKey = atoms.some((atom) => atom.kind === "key" && atom.key !== key);
  const testsKey = atoms.some((atom) => atom.kind === "key" && atom.key === key);
  let target = selected.length > 0 ? targetOf(kept, site, checker) : undefined;
  // `as any` says that the declared types do not tell the whole story.
  const isOffRecord = selected.length === 0 && !testsKey;
  // Functions are given properties that their types do not show.
  const dropsFunction = !testsKey && dropped.some(isCallable);
  if (
    !test ||
    isOffRecord ||
    (use.kind === "read" && (testsOtherKey || dropsFunction)) ||
    (!testsKey && dropped.some(isExposed))
  ) {
    const isDeclared = key !== undefined && kept.some((member) => propertyOf(member, key, checker));
    test = isDeclared ? presenceTest(key, members, context) : undefined;
    target = undefined;
  }
  if (test) return { kind: "narrowing", test, kept, dropped, target, place };
  // A member such as `Object` overlaps what is kept, but a check need only let the right values through.
  const [only, other] = kept;
  const loose =
    only && !other && use.kind !== "read"
      ? [...testsFor("typeof", only, [], place), ...testsFor("instanceof", only, [], place)]
      : [];
  const overlapping = loose.find(
    (each) =>
      only &&
      verdictOf(each, only, context) === "yes" &&
      dropped.every((member) => verdictOf(each, member, context) !== "yes"),
  );
  if (overlapping)
    return { kind: "narrowing", test: overlapping, kept, dropped, target: only, isDowncast: true, place };
  const nested =
    use.kind === "read" || selected.length === 0 || dropped.some(isExposed)
      ? undefined
      : nestedTag(kept, dropped, place);
  return nested
    ? {
        kind: "narrowing",
        test: nested,
        kept,
        dropped,
        target: targetOf(kept, site, checker),
        needsGuard: true,
        place,
      }
    : left("members-look-alike");
}

function targetOf(kept: readonly ts.Type[], site: CastSite, checker: ts.TypeChecker): ts.Type | undefined {
  const claimed = checker.getTypeFromTypeNode(site.node.type);
  const isExact = (type: ts.Type): boolean =>
    membersOf(type).length === kept.length && membersOf(type).every((member) => kept.includes(member));
  const [only, other] = kept;
  // The cast may have a name for a member that the union spells out.
  const isAlias =
    only &&
    !other &&
    claimed.aliasSymbol &&
    !only.aliasSymbol &&
    only.getSymbol()?.name === "__type" &&
    isSame(claimed, only, checker);
  return isAlias ? claimed : [claimed, checker.getNonNullableType(claimed), ...kept].find(isExact);
}

/** `"key" in value`, after whatever it takes to keep `in` from throwing. */
export function presenceTest(
  key: string,
  members: readonly ts.Type[],
  { checker }: Context,
): Test | undefined {
  const solid = members.filter((member) => !isNullish(member));
  const isOpen = (member: ts.Type): boolean => has(member, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const primitives = solid.filter((member) => mayBePrimitive(member, checker));
  // A string has members too, and `typeof value === "object"` would turn it away.
  const isLost = (member: ts.Type): boolean =>
    primitiveName(member) === undefined || mayHave(member, key, checker);
  if (solid.some(isOpen) || primitives.some(isLost)) return undefined;
  const names = new Set(primitives.flatMap((member) => primitiveName(member) ?? []));
  // What is typed as an error is whatever was thrown, and that may be a string.
  const isThrown = solid.every(isPlainError);
  const objects = solid.filter((member) => !primitives.includes(member));
  const isObject: Test = { kind: "typeof", name: "object" };
  const onlyObjects = (isThrown || names.size > 1) && !objects.some(isCallable);
  // A row of `typeof` tests ahead of the key reads worse than the cast.
  if (names.size > 1 && !onlyObjects) return undefined;
  return combine("all", [
    ...(members.some((member) => has(member, ts.TypeFlags.Null)) ? [not(equals("null"))] : []),
    ...(members.some(isUndefined) ? [not(equals("undefined"))] : []),
    ...(onlyObjects ? [isObject] : [...names].map((name) => not({ kind: "typeof", name }))),
    { kind: "key", key },
  ]);
}

/** Whether the cast is about a union: the operand's own type, or the items of the list that it is. */
export function concernsUnion({ operand }: CastSite, checker: ts.TypeChecker): boolean {
  const source = checker.getTypeAtLocation(operand);
  return (
    source.isUnion() || (checker.isArrayType(source) && (source.getNumberIndexType()?.isUnion() ?? false))
  );
}
