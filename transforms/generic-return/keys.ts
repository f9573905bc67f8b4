// `K extends keyof T` refuses the plain strings that a parameter typed `string` promised to take.
import type { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { isExported } from "../../src/syntax/statements.js";
import { isAnyKeyword, partsOf, type Term } from "./term.js";

/**
 * Whether callers out of sight may rely on the key's written type. `casts` are those on the function's
 * results: a caller that casts shows that the function is there to read a known member.
 */
export function narrowsPromisedKey(
  result: Term,
  owner: FunctionWithBody,
  casts: readonly ts.Node[],
): boolean {
  const hasTypedKey = (part: Term): boolean =>
    part.kind === "keyed" && typeof part.key !== "string" && !!part.key.type && !isAnyKeyword(part.key.type);
  return casts.length === 0 && isExported(owner) && partsOf(result).some(hasTypedKey);
}
