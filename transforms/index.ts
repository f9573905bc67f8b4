import type { Transform } from "../src/model/transform.js";
import { checkedLiteral } from "./checked-literal/index.js";
import { declareMember } from "./declare-member/index.js";
import { downcastGuard } from "./downcast-guard.js";
import { explicitCoercion } from "./explicit-coercion/index.js";
import { functionProps } from "./function-props/index.js";
import { genericReturn } from "./generic-return/index.js";
import { inNarrowing } from "./in-narrowing/index.js";
import { needlessCast } from "./needless-cast/index.js";
import { needlessNonNull } from "./needless-non-null.js";
import { privateBracket } from "./private-bracket.js";
import { unionGuard } from "./union-guard.js";
import { widenReceiver } from "./widen-receiver/index.js";
/** The suite, in the order in which a site is offered to them: what changes only types first, a throw last. */
export const TRANSFORMS: readonly Transform[] = [
  genericReturn,
  inNarrowing,
  functionProps,
  declareMember,
  checkedLiteral,
  needlessCast,
  needlessNonNull,
  explicitCoercion,
  privateBracket,
  unionGuard,
  downcastGuard,
  // Last, since a cast that a check can prove is better gone with its receiver left narrow.
  widenReceiver,
];
