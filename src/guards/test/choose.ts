// Chooses the one test for a value: it may ask no more than the uses need.
import { ts } from "ts-morph";
import { left, type Refusal } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import {
  has,
  isAlwaysTruthy,
  isAny,
  isGeneric,
  isNullish,
  mayBeNullish,
  membersOf,
} from "../../types/kinds.js";
import type { Evidence } from "../evidence/evidence.js";
import { discriminate, nestedTag, nullishTests, type Place } from "./candidates.js";
import { claimFor, onlyWorksByChance, partition, targetOf, worksOn } from "./claim.js";
import { byKey } from "./key.js";
import { isOnlyNullish, type Narrowing } from "./narrowing.js";
import { type Demand, isAllowed } from "./objections.js";
import { isMarkedBy, subtypeTest } from "./subtype.js";
import { atomsOf, combine, IS_PRESENT, isNullishAtom, not, splitPresence, type Test } from "./test.js";
import { verdictOf } from "./verdict.js";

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
  const claim = claimFor(demand, checker);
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
  // The author allowed for `null` and `undefined` alike, whatever the types say.
  if (!demand.allowsAbsence || rejectsAbsence(found.test, context)) return { ...found, isTruthy };
  const absent = found.dropped.some(isNullish) ? [] : [checker.getNullType(), checker.getUndefinedType()];
  const rest = besidesPresence(found.test);
  const test = combine("all", rest ? [IS_PRESENT, rest] : [IS_PRESENT]);
  return { ...found, test, dropped: [...found.dropped, ...absent], isTruthy };
}

/** What a test still has to ask of a value that is known to be there. */
function besidesPresence(test: Test): Test | undefined {
  const isNoneOf = test.kind === "not" && test.test.kind === "any";
  const others = isNoneOf ? test.test.tests.filter((each) => !isNullishAtom(each)) : [];
  return others.length > 0 ? not(combine("any", others)) : splitPresence(test).rest;
}

/** Whether the test gives false for `null` and `undefined`, where a read of a member would throw. */
function rejectsAbsence(test: Test, context: Context): boolean {
  const { checker } = context;
  return [checker.getNullType(), checker.getUndefinedType()].every(
    (type) => verdictOf(test, type, context) === "no",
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
