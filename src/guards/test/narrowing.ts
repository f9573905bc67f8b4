// A chosen test, with what it tells of the value in each branch.
import type { ts } from "ts-morph";
import { isNullish } from "../../types/kinds.js";
import type { Test } from "./test.js";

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
