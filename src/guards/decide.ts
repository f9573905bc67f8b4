// Which narrowing decides a cast. The guard transforms write its test, and `--observe` records that same test.
import { ts } from "ts-morph";
import type { Refusal } from "../model/fix.js";
import type { CastSite, Context } from "../model/transform.js";
import { has, isAny, isNullish, propertyOf } from "../types/kinds.js";
import { narrowDowncast } from "./downcast.js";
import { keyInUse, type Narrowing, narrowUnion, selectedMembers } from "./narrowing.js";
import type { Use } from "./uses.js";

function typesOf({ operand, node }: CastSite, checker: ts.TypeChecker): { source: ts.Type; target: ts.Type } {
  return { source: checker.getTypeAtLocation(operand), target: checker.getTypeFromTypeNode(node.type) };
}

/** For a cast that picks some members of a union. */
export function narrowMembers(site: CastSite, use: Use, context: Context): Narrowing | Refusal | undefined {
  const { source, target } = typesOf(site, context.checker);
  if (!source.isUnion() || has(target, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))
    return undefined;
  const selected = selectedMembers(source, target, context.checker);
  return selected.every(isNullish) || selected.length === source.types.length
    ? undefined
    : narrowUnion(site, selected, use, context);
}

/** For `as any` on a union, to reach a key that some of its members have. */
export function narrowThroughAny(
  site: CastSite,
  use: Use,
  context: Context,
): Narrowing | Refusal | undefined {
  const { checker } = context;
  const { source, target } = typesOf(site, checker);
  const key = keyInUse(use);
  const isDeclared =
    key !== undefined && source.isUnion() && source.types.some((member) => propertyOf(member, key, checker));
  return isAny(target) && isDeclared ? narrowUnion(site, [], use, context) : undefined;
}

/** `members` picks whole members of a union, `wider` claims nothing, and all else claims a `subtype`. */
export function claimOf(site: CastSite, checker: ts.TypeChecker): "members" | "wider" | "subtype" {
  const { source, target } = typesOf(site, checker);
  if (isAny(source) || isAny(target)) return "subtype";
  if (checker.isTypeAssignableTo(source, target)) return "wider";
  const selected = source.isUnion() ? selectedMembers(source, target, checker) : [];
  return selected.length > 0 && selected.every((member) => checker.isTypeAssignableTo(member, target))
    ? "members"
    : "subtype";
}

/** Every narrowing that a check at this cast could come to make. `as any` claims nothing, and has none. */
export function narrowingsOf(site: CastSite, use: Use, context: Context): Narrowing[] {
  const isDowncast = claimOf(site, context.checker) === "subtype";
  return [
    narrowMembers(site, use, context),
    isDowncast ? narrowDowncast(site, { kind: "passed-on" }, context) : undefined,
  ].filter((each) => each?.kind === "narrowing");
}
