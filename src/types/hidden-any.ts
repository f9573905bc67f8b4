// Finds an `any` below the surface of a type: in a member, an item, a result or a callback's parameter.
import { ts } from "ts-morph";
import { accessOn, isIndex, keyOf } from "../syntax/evaluation.js";
import { carrierOf, feedsInference } from "./flow.js";
import { has, isAny, isReference, membersOf, primitiveName, propertyType, typeArgumentsOf } from "./kinds.js";

/** A part of the operand's type, and the same part of the cast's. */
type Pair = readonly [bare: ts.Type | undefined, claimed: ts.Type | undefined];

/** Types refer to each other without end, so the search stops somewhere. It looks at the nearest parts first. */
const MAX_PAIRS = 400;

/** Whether code that reads from the cast would, without it, get `any` where it now gets a real type. */
export function hidesAny(
  cast: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const carrier = carrierOf(cast);
  // A place that has a type of its own shows only that type to its readers.
  const place = feedsInference(cast, checker) ? undefined : checker.getContextualType(carrier);
  if (place && !(isAny(place) && ts.isBinaryExpression(carrier.parent))) return false;
  const access = accessOn(cast);
  const key = access && keyOf(access);
  const queue: Pair[] = key === undefined ? [[source, target]] : membersAt(key, source, target, checker);
  for (const [bare, claimed] of queue) {
    if (!bare || !claimed || bare === claimed || isAny(claimed)) continue;
    if (isAny(bare)) return true;
    if (queue.length < MAX_PAIRS) queue.push(...partsOf(bare, claimed, checker));
  }
  return false;
}

function membersAt(key: string, bare: ts.Type, claimed: ts.Type, checker: ts.TypeChecker): Pair[] {
  const read = (whole: ts.Type): ts.Type | undefined => {
    const type = checker.getApparentType(checker.getNonNullableType(whole));
    const item = isIndex(key) ? type.getNumberIndexType() : undefined;
    return propertyType(type, key, checker) ?? item ?? type.getStringIndexType();
  };
  return [[read(bare), read(claimed)]];
}

function partsOf(bare: ts.Type, claimed: ts.Type, checker: ts.TypeChecker): Pair[] {
  if (primitiveName(claimed) || has(claimed, ts.TypeFlags.Unknown)) return [];
  if (bare.isUnion() || claimed.isUnion()) {
    const [ours, theirs] = [membersOf(bare), membersOf(claimed)];
    const others = ours.filter((each) => !theirs.includes(each));
    const overlap = (a: ts.Type, b: ts.Type): boolean =>
      checker.isTypeAssignableTo(a, b) || checker.isTypeAssignableTo(b, a);
    return others.flatMap((each) =>
      theirs.filter((other) => overlap(each, other)).map((other): Pair => [each, other]),
    );
  }
  const zip = (a: readonly ts.Type[], b: readonly ts.Type[]): Pair[] =>
    a.map((each, index) => [each, b[index]]);
  if (isReference(bare) && isReference(claimed) && bare.target === claimed.target)
    return zip(typeArgumentsOf(bare, checker), typeArgumentsOf(claimed, checker));
  const items: Pair = [bare.getNumberIndexType() ?? bare.getStringIndexType(), claimed.getNumberIndexType()];
  if (checker.isArrayType(claimed)) return [items];
  const [call, claimedCall] = [bare, claimed].map(
    (type) => type.getCallSignatures()[0] ?? type.getConstructSignatures()[0],
  );
  const callbackParameters = (signature: ts.Signature): ts.Type[] =>
    signature.parameters
      .flatMap((each) => checker.getTypeOfSymbol(each).getNonNullableType().getCallSignatures().slice(0, 1))
      .flatMap(({ parameters }) => parameters.map((each) => checker.getTypeOfSymbol(each)));
  const calls =
    call && claimedCall
      ? zip(
          [call.getReturnType(), ...callbackParameters(call)],
          [claimedCall.getReturnType(), ...callbackParameters(claimedCall)],
        )
      : [];
  return [
    items,
    [bare.getStringIndexType(), claimed.getStringIndexType()],
    ...calls,
    ...claimed.getProperties().flatMap(({ name }) => membersAt(name, bare, claimed, checker)),
  ];
}
