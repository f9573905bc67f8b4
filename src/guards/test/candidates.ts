// Finds a shallow test that passes some members of a union and fails all the others, best kind first.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { stringValue, styleOf } from "../../syntax/style.js";
import {
  has,
  isArrayLike,
  isCallable,
  isHidden,
  isNullish,
  isOptional,
  isScalar,
  isUndefined,
  literalValue,
  membersOf,
  primitiveName,
  propertyType,
} from "../../types/kinds.js";
import { nameOf } from "../../types/names.js";
import { isReadyAt } from "../../types/ready.js";
import { isClassInstance } from "../../types/owners.js";
import { type Atom, atomsOf, combine, equals, type Literal, not, type Test, testId } from "./test.js";
import { objectAt, type Verdict, verdictOf } from "./verdict.js";

/** Where a test will be written, and which tests may be made there. */
export interface Place {
  readonly at: ts.Node;
  readonly context: Context;
  readonly allows: (atom: Atom, isNegated: boolean) => boolean;
}

export function literalOf(type: ts.Type, { at, context }: Place): Literal | undefined {
  const id = literalValue(type, context.checker);
  if (id === undefined) return undefined;
  if (!has(type, ts.TypeFlags.EnumLiteral)) {
    const text = type.isStringLiteral() ? stringValue(type.value, styleOf(at.getSourceFile())) : id;
    return { id, text, imports: [] };
  }
  const symbol = type.getSymbol();
  // The type of the only member of an enum carries the enum's symbol.
  const member = symbol?.exports?.size === 1 ? [...symbol.exports.values()][0] : symbol;
  const name = member && isReadyAt(member, at, context) ? nameOf(member, "value", at, context) : undefined;
  return name && { id, ...name };
}

const MAX_TAG_VALUES = 4;
const USUAL_TAGS = ["kind", "type", "_tag", "tag"];

export function tagTest(
  type: ts.Type,
  key: string,
  others: readonly ts.Type[],
  place: Place,
): Test | undefined {
  const { checker, strictNullChecks } = place.context;
  const tag = propertyType(type, key, checker);
  if (!tag || membersOf(tag).length > MAX_TAG_VALUES || membersOf(tag).every(isNullish)) return undefined;
  const isFlag =
    strictNullChecks &&
    [type, ...others].every((each) => {
      const other = propertyType(each, key, checker);
      return !other || has(other, ts.TypeFlags.BooleanLike);
    });
  const atoms: Atom[] = [];
  for (const member of membersOf(tag)) {
    const value = literalOf(member, place);
    if (!value) return undefined;
    atoms.push({ kind: "tag", key, value, isFlag });
  }
  return combine("any", atoms);
}

export function publicKeys(type: ts.Type): string[] {
  const rank = (key: string): number => Number(!USUAL_TAGS.includes(key));
  const visible = type.getProperties().filter((each) => !isHidden(each));
  return visible.map(({ name }) => name).toSorted((a, b) => rank(a) - rank(b));
}

export function instanceTest(type: ts.Type, { at, context }: Place): Atom | undefined {
  const symbol = type.getSymbol();
  const home = symbol?.valueDeclaration?.getSourceFile();
  if (!symbol || !home || type.getConstructSignatures().length > 0) return undefined;
  const isConstructor = (): boolean =>
    context.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
  if (!isClassInstance(type) && !(home.isDeclarationFile && isConstructor())) return undefined;
  const name = isReadyAt(symbol, at, context) ? nameOf(symbol, "value", at, context) : undefined;
  return name && { kind: "instanceof", name, symbol };
}

const TEST_KINDS = ["tag", "typeof", "equals", "instanceof", "key"] as const;

/** The tests of one kind that hold for this type. Whether they fail for others is for the caller to see. */
function testsFor(
  kind: (typeof TEST_KINDS)[number],
  type: ts.Type,
  others: readonly ts.Type[],
  place: Place,
): Test[] {
  const { checker } = place.context;
  const primitive = primitiveName(type);
  const isObject = !isScalar(type);
  switch (kind) {
    case "tag":
      if (!isObject || (isArrayLike(type, checker) && !checker.isTupleType(type))) return [];
      return publicKeys(type).flatMap((key) =>
        key === "length" ? [] : (tagTest(type, key, others, place) ?? []),
      );
    case "typeof":
      if (primitive !== undefined) return [{ kind, name: primitive }];
      if (isCallable(type)) return [{ kind, name: "function" }];
      return isArrayLike(type, checker) ? [{ kind: "array" }] : [];
    case "equals": {
      const value = literalOf(type, place);
      return value ? [{ kind, value }] : [];
    }
    case "instanceof": {
      const test = isObject ? instanceTest(type, place) : undefined;
      return test ? [test] : [];
    }
    case "key": {
      if (!isObject) return [];
      const required = type.getProperties().filter((each) => !isOptional(each) && !isHidden(each));
      return required.map(({ name }) => ({ kind, key: name }));
    }
  }
}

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
  const hidesTag = drop.some(isScalar) && !drop.every(isScalar);
  for (let reach = 1; reach <= TEST_KINDS.length && found.length === 0; reach++) {
    const positive = cover(keep, drop, reach, place, false);
    if (positive && atomsOf(positive).length === 1) return positive;
    // What is dropped may have a key by accident, so the absence of one proves nothing.
    const negative =
      TEST_KINDS[reach - 1] === "key" || hidesTag ? undefined : cover(drop, keep, reach, place, true);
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
  isNegated: boolean,
): Test | undefined {
  const everyIs = (members: readonly ts.Type[], test: Test, wanted: Verdict): boolean =>
    members.every((member) => verdictOf(test, member, place.context) === wanted);
  const chosen = new Map<string, Test>();
  for (const member of inside) {
    if (chosen.size > 0 && everyIs([member], combine("any", [...chosen.values()]), "yes")) continue;
    const fits = (test: Test): boolean =>
      everyIs([member], test, "yes") &&
      everyIs(outside, test, "no") &&
      atomsOf(test).every((atom) => place.allows(atom, isNegated));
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
