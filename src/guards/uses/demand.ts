// Sums up the leads of a value for the choice of their test.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { accessOn } from "../../syntax/evaluation.js";
import { isBinary } from "../../syntax/nodes.js";
import { isOptional, membersOf, propertyOf } from "../../types/kinds.js";
import type { Demand } from "../test/objections.js";
import type { Cast } from "../value.js";
import type { Lead } from "./leads.js";
import { isFoundObject, isFoundPresent } from "./proven.js";

/** What these leads, all under one claimed type, ask of their test. */
export function demandOf(leads: readonly Lead[], cast: Cast, context: Context): Demand {
  const uses = leads.map(({ use }) => use);
  const bare = uses.find(({ key }) => key === undefined);
  // A check of the claim alone must pass a true member that lacks an optional key.
  const isNeeded = ({ kind, use }: Lead): boolean =>
    kind === "probe" ||
    use.kind === "committed" ||
    !membersOf(cast.claimed).some((member) => {
      const property = propertyOf(member, use.key ?? "", context.checker);
      return property !== undefined && isOptional(property);
    });
  return {
    cast,
    keys: [...new Set(leads.filter(isNeeded).flatMap(({ use }) => use.key ?? []))],
    reliance:
      bare?.reliance?.by ?? (bare?.needsPresence ? "dereference" : bare?.probe ? "arithmetic" : undefined),
    isAdded: uses.some(
      ({ key, reliance }) =>
        key === undefined &&
        reliance &&
        isBinary(reliance.at, ts.SyntaxKind.PlusToken, ts.SyntaxKind.PlusEqualsToken),
    ),
    isProbe: leads.every(({ kind }) => kind === "probe"),
    allowsAbsence: uses.some(
      ({ view }) => accessOn(view.node)?.questionDotToken && !isFoundPresent(view, context),
    ),
    isPresent: uses.every(({ view }) => isFoundPresent(view, context)),
    mindsPrimitives: leads.some(({ kind, use }) => kind === "probe" && !isFoundObject(use.view, context)),
    isTrusted: leads.every((lead) => lead.kind === "check" && lead.isTrusted),
  };
}
