// Chooses the one test for a value: it may ask no more than the uses need.
import { ts } from "ts-morph";
import { left, type Refusal } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { isIndex } from "../../syntax/evaluation.js";
import { isInGuard } from "../../syntax/nodes.js";
import { builtInsUnder } from "../../types/built-ins.js";
import {
  has,
  isAlwaysTruthy,
  isAny,
  isCallable,
  isGeneric,
  isNullish,
  isSame,
  isScalar,
  isUndefined,
  mayBeNullish,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
  propertyOf,
} from "../../types/kinds.js";
import type { Evidence } from "../evidence/evidence.js";
import type { Reliance } from "../uses/uses.js";
import type { Cast } from "../value.js";
import { discriminate, nestedTag, nullishTests, type Place } from "./candidates.js";
import { type Demand, isAllowed } from "./objections.js";
import { isMarkedBy, subtypeTest } from "./subtype.js";
import { atomsOf, combine, equals, IS_PRESENT, not, objectTest, type Test } from "./test.js";
import { verdictOf } from "./verdict.js";

export interface Narrowing {
  readonly kind: "narrowing";
  readonly test: Test;
  /** What the value may be when the test passes, and when it fails. */
  readonly kept: readonly ts.Type[];
  readonly dropped: readonly ts.Type[];
  /** The type that the test is right about in both branches, if there is one. It names the guard. */
  readonly target?: ts.Type;
  /** The compiler does not follow this test by itself, so it only works inside a guard. */
  readonly needsGuard?: boolean;
  /** `dropped` is not ruled out when the test passes, since `kept` is a subtype of it. */
  readonly isSubtype?: boolean;
  /** No falsy value is kept, so `value` can stand for `value !== undefined`. */
  readonly isTruthy?: boolean;
}

export function isOnlyNullish({ dropped, isSubtype }: Narrowing): boolean {
  return !isSubtype && dropped.every(isNullish);
}

/** The members of a union that a cast to `target` can be true of. */
function selectedMembers(source: ts.Type, target: ts.Type, checker: ts.TypeChecker): ts.Type[] {
  const members = membersOf(source);
  const within = members.filter((member) => checker.isTypeAssignableTo(member, target));
  const unmet = membersOf(target).filter(
    (wanted) => !within.some((member) => checker.isTypeAssignableTo(wanted, member)),
  );
  return members.filter(
    (member) => within.includes(member) || unmet.some((wanted) => checker.isTypeAssignableTo(wanted, member)),
  );
}

/** A cast picks whole `members` of a union, or claims a `subtype`, or like `as any` claims `nothing`. */
export function claimOf(
  { source, claimed }: Cast,
  checker: ts.TypeChecker,
): "members" | "subtype" | "nothing" {
  if (has(claimed, ts.TypeFlags.Any | ts.TypeFlags.Never)) return "nothing";
  if (isAny(source)) return "subtype";
  if (checker.isTypeAssignableTo(source, claimed)) return "nothing";
  const selected = source.isUnion() ? selectedMembers(source, claimed, checker) : [];
  const isWhole = selected.every((member) => checker.isTypeAssignableTo(member, claimed));
  return isWhole && !selected.every(isNullish) ? "members" : "subtype";
}

/** Whether the only members that the cast leaves out are `null` and `undefined`. */
export function claimsPresence({ source, claimed }: Cast, checker: ts.TypeChecker): boolean {
  const others = membersOf(source).filter((member) => !checker.isTypeAssignableTo(member, claimed));
  return others.length > 0 && others.every(isNullish) && source.isUnion();
}

export function chooseTest(
  demand: Demand,
  evidence: Evidence,
  context: Context,
): Narrowing | Refusal | undefined {
  const { cast, keys } = demand;
  const { checker } = context;
  let wasObjected = false;
  const place: Place = {
    at: cast.node,
    context,
    allows(atom, isNegated) {
      const verdict = isAllowed(atom, isNegated, demand, evidence, context);
      wasObjected ||= !verdict;
      return verdict;
    },
  };
  const claim = claimOf(cast, checker);
  const preferred =
    claim === "members"
      ? byMembers(demand, place)
      : claim === "subtype"
        ? bySubtype(demand, place)
        : undefined;
  const found = preferred ?? (keys.length > 0 ? byKey(demand, evidence, context) : undefined);
  const wouldTell = (): boolean =>
    wasObjected || isMarkedBy(keys, cast.source, checker.getNonNullableType(cast.claimed), checker);
  if (!found && claim === "subtype" && wouldTell() && evidence.rivals().length > 0)
    return left("others-have-member");
  if (!found) return claim === "members" ? left("members-look-alike") : undefined;
  if (found.kind === "left") return found;
  if (evidence.strays.has("unlisted") && atomsOf(found.test).some(({ kind }) => kind === "key"))
    return left(
      "members-look-alike",
      "A proxy or a bundler may supply the member, where `in` does not find it.",
    );
  // A read-only list has `push` all the same.
  const isList = (member: ts.Type): boolean => checker.isArrayType(member);
  if (keys.length > 0 && !found.isSubtype && found.kept.some(isList) && found.dropped.some(isList))
    return left("others-have-member");
  // `null`, `true` and numeric strings compute as numbers do, and `typeof` would turn them away.
  const mayConvert =
    demand.reliance === "arithmetic" && !demand.isTrusted && evidence.strays.has("primitive");
  if (mayConvert && atomsOf(found.test).some(({ kind }) => kind === "typeof"))
    return left("others-have-member", "Untyped data can get here.");
  const isTruthy =
    found.kept.every((member) => isAlwaysTruthy(member, checker)) &&
    !(isOnlyNullish(found) && evidence.strays.has("falsy"));
  // The author allowed for a missing value, whatever the types say.
  if (!demand.allowsAbsence || found.dropped.some(isNullish) || rejectsAbsence(found.test, context))
    return { ...found, isTruthy };
  const dropped = [...found.dropped, checker.getNullType(), checker.getUndefinedType()];
  return { ...found, test: combine("all", [IS_PRESENT, found.test]), dropped, isTruthy };
}

/** Whether the test gives false for `null` and `undefined`, where a read of a member would throw. */
function rejectsAbsence(test: Test, context: Context): boolean {
  const { checker } = context;
  return [checker.getNullType(), checker.getUndefinedType()].every(
    (type) => verdictOf(test, type, context) === "no",
  );
}

/** Whether the old code got a sensible result from a value of this type, although the cast was false. */
function worksOn(member: ts.Type, { keys, reliance, isAdded }: Demand, checker: ts.TypeChecker): boolean {
  if (keys.length > 0) return keys.some((key) => mayHave(member, key, checker));
  if (isUndefined(member)) return false;
  if (isAdded) return true;
  const names = (): string[] =>
    checker
      .getApparentType(member)
      .getProperties()
      .map(({ name }) => name);
  const answers: Record<Reliance["by"], () => boolean> = {
    call: () => isCallable(member),
    iteration: () => names().some((name) => /^__@(asyncI|i)terator/.test(name)),
    dereference: () => !isNullish(member),
    // `null`, booleans, numeric strings, dates and arrays all convert to numbers.
    arithmetic: () =>
      member.isStringLiteral()
        ? !Number.isNaN(Number(member.value))
        : isNullish(member) ||
          mayBePrimitive(member, checker) ||
          member.getNumberIndexType() !== undefined ||
          names().includes("valueOf") ||
          builtInsUnder(member, checker).includes(Date),
  };
  return reliance !== undefined && answers[reliance]();
}

function partition(demand: Demand, checker: ts.TypeChecker): Record<"kept" | "dropped", ts.Type[]> {
  const { cast, keys, reliance } = demand;
  const members = membersOf(cast.source);
  const isClaimed = (member: ts.Type): boolean =>
    claimOf(cast, checker) === "members" &&
    checker.isTypeAssignableTo(member, cast.claimed) &&
    !(isNullish(member) && (keys.length > 0 || reliance !== undefined));
  const kept = members.filter((member) => isClaimed(member) || worksOn(member, demand, checker));
  return { kept, dropped: members.filter((member) => !kept.includes(member)) };
}

/** A string has `includes` as a list does, and means something else by it. Without the cast, that would pass. */
function onlyWorksByChance(kept: readonly ts.Type[], { claimed }: Cast, checker: ts.TypeChecker): boolean {
  const kinds = new Set(membersOf(claimed).map(primitiveName));
  return (
    !isAny(claimed) &&
    kept.some((member) => !checker.isTypeAssignableTo(member, claimed) && !kinds.has(primitiveName(member)))
  );
}

function byMembers(demand: Demand, place: Place): Narrowing | Refusal | undefined {
  const { cast, keys, reliance } = demand;
  const { checker } = place.context;
  const { kept, dropped } = partition(demand, checker);
  if (dropped.length === 0 || (dropped.every(isNullish) && onlyWorksByChance(kept, cast, checker)))
    return left("others-have-member", keys[0] && `Every member may have \`${keys[0]}\`.`);
  // `T` may stand for `undefined`, and then the cast is true of it.
  const mayAdmitNullish = (member: ts.Type): boolean =>
    isGeneric(member) && mayBeNullish(checker.getBaseConstraintOfType(member) ?? member);
  const needsPresence = keys.length > 0 || (reliance !== undefined && reliance !== "arithmetic");
  if (dropped.some(isNullish) && kept.some(mayAdmitNullish) && !needsPresence)
    return left("to-type-parameter");

  const base = { kind: "narrowing", kept, dropped, target: targetOf(kept, cast, checker) } as const;
  const test = discriminate(kept, dropped, place);
  if (test) return { ...base, test };
  const nested = keys.length === 0 && reliance === undefined ? nestedTag(kept, dropped, place) : undefined;
  return nested && { ...base, test: nested, needsGuard: true };
}

function bySubtype(demand: Demand, place: Place): Narrowing | Refusal | undefined {
  const { cast, keys, reliance } = demand;
  const { source, claimed } = cast;
  const { checker } = place.context;
  const members = membersOf(source);
  const isOpen = has(source, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const others = members.filter((member) => !checker.isTypeAssignableTo(member, claimed) || isAny(member));
  // Strings convert to numbers, and sets iterate like arrays.
  const othersWork = isOpen
    ? keys.length === 0 && reliance !== undefined
    : others.some((member) => worksOn(member, demand, checker));
  if (othersWork && !demand.isTrusted) return keys.length > 0 ? undefined : left("others-have-member");

  const absent = nullishTests(membersOf(claimed));
  const target = checker.getNonNullableType(claimed);
  const found = subtypeTest(source, target, place);
  if (!found) return undefined;
  const base = { kind: "narrowing", dropped: others, isSubtype: true, needsGuard: found.needsGuard } as const;
  if (absent.length > 0 && keys.length === 0)
    return found.needsGuard
      ? undefined
      : { ...base, test: combine("any", [...absent, found.test]), kept: membersOf(claimed), target: claimed };
  const canThrow = verdictOf(found.test, checker.getUndefinedType(), place.context) === "invalid";
  return {
    ...base,
    test: combine("all", [...(canThrow ? nullishTests(others).map(not) : []), found.test]),
    kept: [target],
    target: checker.isArrayType(target) ? undefined : target,
  };
}

/** `"key" in value` turns away nothing on which the old code worked, so it is the fallback for every object. */
function byKey(demand: Demand, evidence: Evidence, context: Context): Narrowing | Refusal | undefined {
  const { cast, keys, isProbe } = demand;
  const { checker } = context;
  const members = membersOf(cast.source);
  const { kept, dropped } = partition(demand, checker);
  // What is caught is `any` for want of a better type. Other values are `any` by choice.
  if (isAny(cast.source) && !(isProbe && evidence.isCaught)) return undefined;
  if (kept.length > 0 && dropped.every(isNullish) && onlyWorksByChance(kept, cast, checker))
    return left("others-have-member");
  if (kept.length > 0 && dropped.every(isNullish))
    return dropped.length === 0 || isProbe
      ? undefined
      : { kind: "narrowing", test: combine("all", nullishTests(dropped).map(not)), kept, dropped };
  // Where all that lacks the key is one kind of primitive, it is enough to turn that away.
  const [name, ...otherNames] = new Set(dropped.map(primitiveName));
  const isDeclared = (member: ts.Type): boolean => keys.every((key) => propertyOf(member, key, checker));
  if (name && otherNames.length === 0 && kept.length > 0 && kept.every(isDeclared)) {
    const test = not({ kind: "typeof", name });
    return { kind: "narrowing", test, kept, dropped, target: targetOf(kept, cast, checker) };
  }
  const test = presenceTest(demand, members, evidence, checker);
  if (!test) return undefined;

  if (kept.some((member) => keys.some((key) => propertyOf(member, key, checker)))) {
    // A type parameter may have the key too, and `in` would pass it off as the member that declares it.
    if (members.some((member) => isGeneric(member) && mayBePrimitive(member, checker)))
      return left("to-type-parameter");
    const verdicts = (types: readonly ts.Type[], wanted: string): boolean =>
      types.every((type) => verdictOf(test, type, context) === wanted);
    // Where a spread carries the key over to another tag, a guard that bore the type's name would lie.
    const isOtherwiseTagged = (rival: ts.Type): boolean =>
      dropped.some((member) => checker.isTypeAssignableTo(rival, member)) &&
      rival.getProperties().some(({ name }) => isTag(name, kept, checker));
    const isCarried = (): boolean =>
      [...evidence.strays].some(
        (stray) => stray.startsWith("sets ") && isTag(stray.slice(5), kept, checker),
      ) || evidence.rivals().some(isOtherwiseTagged);
    const isExact = verdicts(kept, "yes") && verdicts(dropped, "no") && !isCarried();
    return {
      kind: "narrowing",
      test,
      kept,
      dropped,
      target: isExact ? targetOf(kept, cast, checker) : undefined,
    };
  }
  const base = { kind: "narrowing", test, dropped: members, isSubtype: true } as const;
  const target = checker.getNonNullableType(cast.claimed);
  const isClosed = !evidence.isCaught && !evidence.strays.has("supplied");
  if (isClosed && isMarkedBy(keys, cast.source, target, checker) && evidence.rivals().length === 0)
    return { ...base, kept: [target], target, needsGuard: !isProbe || !context.supports(4, 9) };
  // Only since TypeScript 4.9 does `in` add a key that the type does not declare, and never to `globalThis`.
  const isFollowed = keys.length === 1 && context.supports(4, 9) && cast.operand.getText() !== "globalThis";
  const objects = members.filter((member) => !isScalar(member));
  return isProbe && isFollowed ? { ...base, kept: objects } : undefined;
}

function isTag(key: string, kept: readonly ts.Type[], checker: ts.TypeChecker): boolean {
  const property = kept[0] && propertyOf(kept[0], key, checker);
  return property ? has(checker.getTypeOfSymbol(property), ts.TypeFlags.Literal) : false;
}

function targetOf(kept: readonly ts.Type[], { claimed }: Cast, checker: ts.TypeChecker): ts.Type | undefined {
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

const PRIMITIVES: readonly object[] = [
  String.prototype,
  Number.prototype,
  Boolean.prototype,
  Symbol.prototype,
];

/** A string has members too, and a test for an object would turn it away. */
export function isOnPrimitives(key: string): boolean {
  return isIndex(key) || PRIMITIVES.some((each) => key in each);
}

/** The keys, after whatever it takes to keep `in` from throwing. */
function presenceTest(
  { cast, keys, mindsPrimitives, isPresent }: Demand,
  members: readonly ts.Type[],
  { strays, isCaught }: Evidence,
  checker: ts.TypeChecker,
): Test | undefined {
  const solid = members.filter((member) => !isNullish(member));
  const names = new Set(solid.flatMap((member) => primitiveName(member) ?? []));
  const objects = solid.filter((member) => primitiveName(member) === undefined);
  const isOpen = objects.some((member) => mayBePrimitive(member, checker));
  const mayStray = isCaught || strays.has("primitive");
  if ((isOpen || mayStray || names.size > 0) && keys.some(isOnPrimitives)) return undefined;
  // Nobody writes `"0" in list`.
  if (keys.some(isIndex)) return undefined;

  const present = combine(
    "any",
    keys.map((key) => ({ kind: "key", key })),
  );
  if (!isOpen && !(mayStray && mindsPrimitives) && names.size < 2) {
    const others = [...names].map((name) => not({ kind: "typeof", name }));
    return combine("all", [...nullishTests(members).map(not), ...others, present]);
  }
  const mayBeFunction = objects.some(isCallable) || strays.has("function") || (isOpen && !isCaught);
  // A new guard takes any value. In the project's own, the code may have turned `null` away already.
  const skipsNull =
    isInGuard(cast.operand) && (isPresent === true || (!mayStray && !members.some(mayBeNullish)));
  return combine("all", [objectTest(mayBeFunction), ...(skipsNull ? [] : [not(equals("null"))]), present]);
}
