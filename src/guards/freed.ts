// The casts that a new check makes needless.
import type { ts } from "ts-morph";
import type { Fix, Outcomes } from "../model/fix.js";
import { occurrences } from "../syntax/branches.js";
import { dropCast } from "../syntax/edits.js";
import { accessOn, keyOf } from "../syntax/evaluation.js";
import { castAround, spanOf, uncast } from "../syntax/nodes.js";
import { isAny, isNullish, membersOf, propertyOf } from "../types/kinds.js";

/** The casts of `subject` in these ranges that can go once it is known to be one of `types`, and to have `presentKey`. */
export function freedCasts(
  ranges: readonly ts.ReadonlyTextRange[],
  subject: ts.Expression,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
  presentKey?: string,
): ts.AssertionExpression[] {
  return ranges
    .flatMap((range) => occurrences(subject, range))
    .flatMap((mention) => castAround(mention) ?? [])
    .filter((cast) => {
      // Checks further in may have ruled out more.
      const here = membersOf(checker.getTypeAtLocation(uncast(cast)));
      const narrowed = types.filter((type) =>
        here.some((member) => checker.isTypeAssignableTo(type, member)),
      );
      const target = checker.getTypeFromTypeNode(cast.type);
      const access = accessOn(cast);
      const key = access && keyOf(access);
      const fits = (type: ts.Type): boolean =>
        (!isAny(target) && checker.isTypeAssignableTo(type, target)) ||
        (key !== undefined &&
          !isNullish(type) &&
          (key === presentKey || propertyOf(type, key, checker) !== undefined));
      return narrowed.length > 0 && narrowed.every(fits);
    });
}

/** For a fix that is only worth making if it frees `own`: with all that it frees, then with that cast alone. */
export function* freeing(
  fix: Fix,
  own: ts.AssertionExpression,
  freed: readonly ts.AssertionExpression[],
): Outcomes {
  if (freed.includes(own)) yield* withFreed({ ...fix, edits: [...dropCast(own), ...fix.edits] }, freed);
}

/** The fix with the casts that it frees, and in case one of those must stay, the fix by itself. */
export function* withFreed(fix: Fix, freed: readonly ts.AssertionExpression[]): Iterable<Fix, void, void> {
  const isTouched = (cast: ts.Node): boolean =>
    fix.edits.some(
      ({ file, start, end }) =>
        file === cast.getSourceFile().fileName && start < cast.end && end > cast.getStart(),
    );
  const casts = [...new Set(freed)].filter((cast) => !isTouched(cast));
  if (casts.length > 0) yield { ...fix, edits: [...fix.edits, ...casts.flatMap(dropCast)] };
  const home = fix.edits[0]?.file;
  yield { ...fix, reserves: casts.filter((cast) => cast.getSourceFile().fileName === home).map(spanOf) };
}
