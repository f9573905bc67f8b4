// Finds a shallow test that passes some members of a union and fails all the others.
import type { ts } from "ts-morph";
import { isNullish, isUndefined, primitiveName } from "../types/kinds.js";
import { type Place, publicKeys, tagTest, TEST_KINDS, testsFor } from "./atoms.js";
import { atomsOf, combine, equals, not, type Test, testId } from "./test.js";
import { objectAt, type Verdict, verdictOf } from "./verdict.js";

const MAX_ATOMS = 4;

export function nullishTests(members: readonly ts.Type[]): Test[] {
  const nullish = members.filter(isNullish);
  return [
    ...(nullish.some((member) => !isUndefined(member)) ? [equals("null")] : []),
    ...(nullish.some(isUndefined) ? [equals("undefined")] : []),
  ];
}

export function discriminate(
  keep: readonly ts.Type[],
  drop: readonly ts.Type[],
  place: Place,
): Test | undefined {
  if (keep.length === 0 || drop.length === 0) return undefined;
  if (drop.every(isNullish)) return combine("all", nullishTests(drop).map(not));
  if (keep.every(isNullish)) return combine("any", nullishTests(keep));
  const solid = (members: readonly ts.Type[]): ts.Type[] => members.filter((member) => !isNullish(member));
  if (keep.some(isNullish)) {
    const rest = discriminate(solid(keep), drop, place);
    return rest && combine("any", [...nullishTests(keep), rest]);
  }
  const direct = separate(keep, drop, place);
  if (direct) return direct;

  // Members that are in the way of a property test go first: primitives, then `null` and `undefined`.
  const isPrimitive = (member: ts.Type): boolean => primitiveName(member) !== undefined;
  const primitives = drop.filter(isPrimitive);
  const peeled = primitives.length > 0 && !keep.some(isPrimitive) ? primitives : drop.filter(isNullish);
  if (peeled.length === 0) return undefined;
  const isObject: Test = { kind: "typeof", name: "object" };
  const first =
    peeled === primitives && keep.every((member) => verdictOf(isObject, member, place.context) === "yes")
      ? isObject
      : peeled === primitives
        ? separate(keep, peeled, place)
        : discriminate(keep, peeled, place);
  if (!first) return undefined;
  const remaining = drop.filter((member) => verdictOf(first, member, place.context) !== "no");
  if (remaining.length === 0 || remaining.length === drop.length)
    return remaining.length === 0 ? first : undefined;
  const rest = discriminate(keep, remaining, place);
  return rest && combine("all", [first, rest]);
}

/** One test, or a few joined by `||`, for what is kept; failing that, the negation of one for what is dropped. */
function separate(keep: readonly ts.Type[], drop: readonly ts.Type[], place: Place): Test | undefined {
  const found: Test[] = [];
  // With `null` or a primitive out of the way, a test for what is kept may well be found.
  const isScalar = (member: ts.Type): boolean => isNullish(member) || primitiveName(member) !== undefined;
  const hidesTag = drop.some(isScalar) && !drop.every(isScalar);
  for (let reach = 1; reach <= TEST_KINDS.length && found.length === 0; reach++) {
    const positive = cover(keep, drop, reach, place);
    if (positive && atomsOf(positive).length === 1) return positive;
    // What is dropped may have a key by accident, so the absence of one proves nothing.
    const negative =
      TEST_KINDS[reach - 1] === "key" || hidesTag ? undefined : cover(drop, keep, reach, place);
    // A guard that names what it accepts stays right when the union grows, so it wins a near tie.
    if (positive && (!negative || atomsOf(positive).length <= atomsOf(negative).length + 1)) return positive;
    if (negative) found.push(not(negative));
  }
  return found[0];
}

function cover(
  inside: readonly ts.Type[],
  outside: readonly ts.Type[],
  reach: number,
  place: Place,
): Test | undefined {
  const everyIs = (members: readonly ts.Type[], test: Test, wanted: Verdict): boolean =>
    members.every((member) => verdictOf(test, member, place.context) === wanted);
  const chosen = new Map<string, Test>();
  for (const member of inside) {
    if (chosen.size > 0 && everyIs([member], combine("any", [...chosen.values()]), "yes")) continue;
    const fits = (test: Test): boolean => everyIs([member], test, "yes") && everyIs(outside, test, "no");
    let test: Test | undefined;
    for (const kind of TEST_KINDS.slice(0, reach)) test ??= testsFor(kind, member, outside, place).find(fits);
    if (!test || chosen.size === MAX_ATOMS) return undefined;
    chosen.set(testId(test), test);
  }
  const joined = combine("any", [...chosen.values()]);
  return atomsOf(joined).length <= MAX_ATOMS && everyIs(inside, joined, "yes") ? joined : undefined;
}

const MAX_NESTING = 2;
const MAX_PATHS = 20;

/** A tag a little further in, such as `event.payload.type`, for members that nothing else tells apart. */
export function nestedTag(
  keep: readonly ts.Type[],
  drop: readonly ts.Type[],
  place: Place,
): Test | undefined {
  const { context } = place;
  const { checker } = context;
  const [only, other] = keep;
  const paths: { via: string[]; type: ts.Type }[] =
    only && !other && context.strictNullChecks ? [{ via: [], type: only }] : [];
  for (const { via, type } of paths)
    for (const key of publicKeys(type)) {
      const tag = via.length > 0 ? tagTest(type, key, [], place) : undefined;
      const test = tag?.kind === "tag" ? { ...tag, via, isFlag: false } : undefined;
      if (test && drop.every((member) => verdictOf(test, member, context) === "no")) return test;
      const inner =
        via.length < MAX_NESTING && paths.length < MAX_PATHS ? objectAt(type, key, checker) : undefined;
      if (inner) paths.push({ via: [...via, key], type: inner });
    }
  return undefined;
}
