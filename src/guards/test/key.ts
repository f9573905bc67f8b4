// The fallback test: whether the value has the key that the code reads.
import { ts } from "ts-morph";
import { left, type Refusal } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { isIndex } from "../../syntax/evaluation.js";
import { isInGuard } from "../../syntax/nodes.js";
import {
  has,
  isAny,
  isCallable,
  isGeneric,
  isNullish,
  isOptional,
  isScalar,
  mayBeNullish,
  mayBePrimitive,
  membersOf,
  primitiveName,
  propertyOf,
} from "../../types/kinds.js";
import { platformSubtypeHas } from "../../types/platform.js";
import { classesPatchedWith } from "../../types/prototypes.js";
import { isDeclaredByLibrary } from "../../types/symbols.js";
import type { Evidence } from "../evidence/evidence.js";
import { isLibraryCallable } from "../evidence/packages.js";
import type { Cast } from "../value.js";
import { nullishTests } from "./candidates.js";
import { onlyWorksByChance, partition, targetOf } from "./claim.js";
import type { Narrowing } from "./narrowing.js";
import type { Demand } from "./objections.js";
import { isMarkedBy } from "./subtype.js";
import { combine, equals, not, objectTest, type Test } from "./test.js";
import { verdictOf } from "./verdict.js";

/** `"key" in value` turns away nothing on which the old code worked, so it is the fallback for every object. */
export function byKey(demand: Demand, evidence: Evidence, context: Context): Narrowing | Refusal | undefined {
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
  const test = presenceTest(demand, members, evidence, context);
  if (!test) return undefined;

  if (kept.some((member) => keys.some((key) => propertyOf(member, key, checker)))) {
    // A type parameter may have the key too, and `in` would pass it off as the member that declares it.
    if (members.some((member) => isGeneric(member) && mayBePrimitive(member, checker)))
      return left("to-type-parameter");
    // An input element has `value` too, and `in` would pass it off as the radio list beside `Element`.
    const isLostBelow = (type: ts.Type): boolean =>
      !isAny(type) &&
      dropped.some((member) => !isScalar(member) && checker.isTypeAssignableTo(type, member)) &&
      !kept.some(
        (member) => checker.isTypeAssignableTo(type, member) || checker.isTypeAssignableTo(member, type),
      );
    if (membersOf(cast.claimed).some(isLostBelow)) return left("others-have-member");
    const verdicts = (types: readonly ts.Type[], wanted: string): boolean =>
      types.every((type) => verdictOf(test, type, context) === wanted);
    const isExact =
      verdicts(kept, "yes") &&
      verdicts(dropped, "no") &&
      !isGivenAlone(keys, cast, evidence, checker) &&
      !isKeyShared(keys, kept, dropped, evidence, context);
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
  const isClosed =
    !evidence.isCaught && !evidence.strays.has("supplied") && !isGivenAlone(keys, cast, evidence, checker);
  if (isClosed && isMarkedBy(keys, cast.source, target, checker) && evidence.rivals().length === 0)
    return { ...base, kept: [target], target, needsGuard: !isProbe || !context.supports(4, 9) };
  // Only since TypeScript 4.9 does `in` add a key that the type does not declare, and never to `globalThis`.
  const isFollowed = keys.length === 1 && context.supports(4, 9) && cast.operand.getText() !== "globalThis";
  const objects = members.filter((member) => !isScalar(member));
  return isProbe && isFollowed ? { ...base, kept: objects } : undefined;
}

/** Whether the project writes such a key onto a value, which then lacks the rest of what the claimed type adds. */
export function isGivenAlone(
  keys: readonly string[],
  { source, claimed }: Cast,
  { strays }: Evidence,
  checker: ts.TypeChecker,
): boolean {
  const isSet = (key: string): boolean => strays.has(`sets ${key}`);
  const isLacking = (property: ts.Symbol): boolean =>
    !isOptional(property) &&
    !keys.includes(property.name) &&
    membersOf(source).some((member) => !isScalar(member) && !propertyOf(member, property.name, checker));
  return keys.some(isSet) && claimed.getNonNullableType().getProperties().some(isLacking);
}

/** Whether a value of a dropped member may have the key too. A guard that bore the kept type's name would then lie. */
function isKeyShared(
  keys: readonly string[],
  kept: readonly ts.Type[],
  dropped: readonly ts.Type[],
  { strays, rivals }: Evidence,
  context: Context,
): boolean {
  const { checker } = context;
  const isBelow = (type: ts.Type, base: ts.Type): boolean => checker.isTypeAssignableTo(type, base);
  // A library's other subtypes cannot be listed.
  const isLibraryBase = (base: ts.Type): boolean =>
    kept.some((type) => isDeclaredByLibrary(type) && isBelow(type, base));
  return (
    // A spread carries the key over to another tag.
    [...strays].some((stray) => stray.startsWith("sets ") && isTag(stray.slice(5), kept, checker)) ||
    dropped.some((member) => isLibraryBase(member) || isLibraryCallable(member, context)) ||
    dropped.some((member) => keys.some((key) => platformSubtypeHas(member, key, context))) ||
    rivals().some((rival) => dropped.some((member) => isBelow(rival, member)))
  );
}

function isTag(key: string, kept: readonly ts.Type[], checker: ts.TypeChecker): boolean {
  const property = kept[0] && propertyOf(kept[0], key, checker);
  return property ? has(checker.getTypeOfSymbol(property), ts.TypeFlags.Literal) : false;
}

const PRIMITIVES = [String, Number, Boolean, Symbol, BigInt];

/** A string has members too, and a test for an object would turn it away. */
export function isOnPrimitives(key: string, context: Context): boolean {
  const patched = classesPatchedWith(key, context);
  return isIndex(key) || PRIMITIVES.some(({ name, prototype }) => key in prototype || patched.includes(name));
}

/** The keys, after whatever it takes to keep `in` from throwing. */
function presenceTest(
  { cast, keys, mindsPrimitives, isPresent }: Demand,
  members: readonly ts.Type[],
  { strays, isCaught }: Evidence,
  context: Context,
): Test | undefined {
  const { checker } = context;
  const solid = members.filter((member) => !isNullish(member));
  const names = new Set(solid.flatMap((member) => primitiveName(member) ?? []));
  const objects = solid.filter((member) => primitiveName(member) === undefined);
  const isOpen = objects.some((member) => mayBePrimitive(member, checker));
  const mayStray = isCaught || strays.has("primitive");
  if ((isOpen || mayStray || names.size > 0) && keys.some((key) => isOnPrimitives(key, context)))
    return undefined;
  // Nobody writes `"0" in list`.
  if (keys.some(isIndex)) return undefined;

  const present = combine(
    "any",
    keys.map((key) => ({ kind: "key", key })),
  );
  if (!isOpen && !(mayStray && mindsPrimitives) && names.size < 2) {
    // No function passes for an instance, so the same one term can turn every primitive away.
    const isInstance = (member: ts.Type): boolean =>
      ((member.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0 &&
      !isCallable(member) &&
      member.getProperty("call") === undefined;
    const isExact = mindsPrimitives && objects.every(isInstance) && !strays.has("function");
    const others = [...names].map((name) => (isExact ? objectTest(false) : not({ kind: "typeof", name })));
    return combine("all", [...nullishTests(members).map(not), ...others, present]);
  }
  const mayBeFunction = objects.some(isCallable) || strays.has("function") || (isOpen && !isCaught);
  // A new guard takes any value. In the project's own, the code may have turned `null` away already.
  const skipsNull =
    isInGuard(cast.operand) && (isPresent === true || (!mayStray && !members.some(mayBeNullish)));
  return combine("all", [objectTest(mayBeFunction), ...(skipsNull ? [] : [not(equals("null"))]), present]);
}
