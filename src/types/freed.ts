// The casts that a fix makes needless, by a test that narrows or by a new signature.
import type { ts } from "ts-morph";
import type { Fix } from "../model/fix.js";
import { occurrences } from "../syntax/branches.js";
import { asShorthand, dropCast } from "../syntax/edits.js";
import { accessOn, keyOf } from "../syntax/evaluation.js";
import { castAround, spanOf, uncast } from "../syntax/nodes.js";
import { aliasOf, clearCast } from "./constants.js";
import { idleMapOf } from "./idle-map.js";
import { isAny, isNullish, membersOf, propertyOf } from "./kinds.js";

export function castsIn(
  ranges: readonly ts.ReadonlyTextRange[],
  subject: ts.Expression,
): ts.AssertionExpression[] {
  return ranges
    .flatMap((range) => occurrences(subject, range))
    .flatMap((mention) => castAround(mention) ?? []);
}

/** The casts of `subject` in these ranges that can go once it is known to be one of `types`. */
export function freedCasts(
  ranges: readonly ts.ReadonlyTextRange[],
  subject: ts.Expression,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): ts.AssertionExpression[] {
  return castsIn(ranges, subject).filter((cast) => {
    // Checks further in may have ruled out more.
    const here = membersOf(checker.getTypeAtLocation(uncast(cast)));
    const narrowed = types.filter((type) => here.some((member) => checker.isTypeAssignableTo(type, member)));
    const target = checker.getTypeFromTypeNode(cast.type);
    const access = accessOn(cast);
    const key = access && keyOf(access);
    const fits = (type: ts.Type): boolean =>
      (!isAny(target) && checker.isTypeAssignableTo(type, target)) ||
      (key !== undefined && !isNullish(type) && propertyOf(type, key, checker) !== undefined);
    return narrowed.length > 0 && narrowed.every(fits);
  });
}

/** The fix together with the removal of all these casts, or nothing: a condition never changes while its cast stays. */
export function freeing(fix: Fix, casts: readonly ts.AssertionExpression[], checker: ts.TypeChecker): Fix[] {
  const rest = untouched(casts, fix);
  const cleared = rest.map(
    (cast) => (fix.grade !== "types-only" && asShorthand(cast)) || clearCast(cast, checker),
  );
  if (cleared.includes(undefined)) return [];
  const losesHolder = rest.some((cast) => aliasOf(cast, checker) ?? idleMapOf(cast, checker));
  const grade = losesHolder && fix.grade === "types-only" ? "equivalent" : fix.grade;
  return [{ ...fix, grade, edits: [...cleared.flatMap((edits) => edits ?? []), ...fix.edits] }];
}

/** The fix with the casts that it frees, and in case one of those must stay, the fix by itself. */
export function* withFreed(fix: Fix, freed: readonly ts.AssertionExpression[]): Iterable<Fix, void, void> {
  const casts = untouched(freed, fix);
  if (casts.length > 0) yield { ...fix, edits: [...fix.edits, ...casts.flatMap(dropCast)] };
  const home = fix.edits[0]?.file;
  yield { ...fix, reserves: casts.filter((cast) => cast.getSourceFile().fileName === home).map(spanOf) };
}

function untouched(casts: readonly ts.AssertionExpression[], { edits }: Fix): ts.AssertionExpression[] {
  const isTouched = (cast: ts.AssertionExpression): boolean => {
    const operand = uncast(cast);
    // An edit to a callback within the operand leaves the cast standing.
    return edits
      .filter(({ start, end }) => start <= operand.getStart() || end >= operand.end)
      .some(
        ({ file, start, end }) =>
          file === cast.getSourceFile().fileName && start < cast.end && end > cast.getStart(),
      );
  };
  return [...new Set(casts)].filter((cast) => !isTouched(cast));
}
