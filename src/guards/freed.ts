// The casts that a new check makes needless.
import type { ts } from "ts-morph";
import type { Fix } from "../model/fix.js";
import { dropCast } from "../syntax/edits.js";
import { accessOn, keyOf, referenceKey } from "../syntax/evaluation.js";
import { collect, isWholeCast, spanOf, uncast } from "../syntax/nodes.js";
import { isAny, isNullish, membersOf, propertyOf } from "../types/kinds.js";

/** The casts of `subject` in these nodes that can go once it is known to be one of `types`. */
export function freedCasts(
  regions: readonly ts.Node[],
  subject: ts.Expression,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
): ts.AssertionExpression[] {
  const reference = referenceKey(subject);
  if (reference === undefined) return [];
  return regions
    .flatMap((region) => collect(region, isWholeCast))
    .filter((cast) => {
      if (referenceKey(uncast(cast)) !== reference) return false;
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
        (key !== undefined && !isNullish(type) && propertyOf(type, key, checker) !== undefined);
      return narrowed.length > 0 && narrowed.every(fits);
    });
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
