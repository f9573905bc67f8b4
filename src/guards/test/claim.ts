// What a cast claims of its value, and on which members of a union the code behind it works.
import { ts } from "ts-morph";
import { builtInsUnder } from "../../types/built-ins.js";
import {
  has,
  isAny,
  isCallable,
  isNullish,
  isSame,
  isUndefined,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
} from "../../types/kinds.js";
import type { Reliance } from "../uses/uses.js";
import type { Cast } from "../value.js";
import type { Demand } from "./objections.js";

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

/** Every `Error` fits `Error & { code?: string }`, so a cast that is there for `code` picks no member. */
export function onlyAddsKeys({ source }: Cast, keys: readonly string[], checker: ts.TypeChecker): boolean {
  return (
    keys.length > 0 && !keys.some((key) => membersOf(source).some((member) => mayHave(member, key, checker)))
  );
}

/** What the cast claims, as far as these uses go. */
export function claimFor({ cast, keys }: Demand, checker: ts.TypeChecker): ReturnType<typeof claimOf> {
  const claim = claimOf(cast, checker);
  return claim === "members" && onlyAddsKeys(cast, keys, checker) ? "nothing" : claim;
}

/** Whether the only members that the cast leaves out are `null` and `undefined`. */
export function claimsPresence({ source, claimed }: Cast, checker: ts.TypeChecker): boolean {
  const others = membersOf(source).filter((member) => !checker.isTypeAssignableTo(member, claimed));
  return others.length > 0 && others.every(isNullish) && source.isUnion();
}

/** Whether the old code got a sensible result from a value of this type, although the cast was false. */
export function worksOn(
  member: ts.Type,
  { keys, reliance, isAdded }: Demand,
  checker: ts.TypeChecker,
): boolean {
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

export function partition(demand: Demand, checker: ts.TypeChecker): Record<"kept" | "dropped", ts.Type[]> {
  const { cast, keys, reliance } = demand;
  const members = membersOf(cast.source);
  const isClaimed = (member: ts.Type): boolean =>
    claimFor(demand, checker) === "members" &&
    checker.isTypeAssignableTo(member, cast.claimed) &&
    !(isNullish(member) && (keys.length > 0 || reliance !== undefined));
  const kept = members.filter((member) => isClaimed(member) || worksOn(member, demand, checker));
  return { kept, dropped: members.filter((member) => !kept.includes(member)) };
}

/** A string has `includes` as a list does, and means something else by it. Without the cast, that would pass. */
export function onlyWorksByChance(
  kept: readonly ts.Type[],
  { claimed }: Cast,
  checker: ts.TypeChecker,
): boolean {
  const kinds = new Set(membersOf(claimed).map(primitiveName));
  return (
    !isAny(claimed) &&
    kept.some((member) => !checker.isTypeAssignableTo(member, claimed) && !kinds.has(primitiveName(member)))
  );
}

export function targetOf(
  kept: readonly ts.Type[],
  { claimed }: Cast,
  checker: ts.TypeChecker,
): ts.Type | undefined {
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
