// Whether `map.has(key)` may answer otherwise than `map.get(key) !== undefined`, whatever the map's type says.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { lastName, methodCall } from "../../syntax/evaluation.js";
import { isCast, unwrap } from "../../syntax/nodes.js";
import { isAny } from "../../types/kinds.js";
import { accessesOf } from "../../types/members.js";
import { constantValue, declarationOf } from "../../types/symbols.js";
import { indexOf } from "./project-index.js";

export function mayHoldUndefined(map: ts.Expression, context: Context): boolean {
  // A subclass may give a default for a key that it does not have.
  if (indexOf(context).subclasses.has("Map")) return true;
  return accessesOf("set", context)
    .filter(({ expression }) => lastName(expression) === lastName(map))
    .flatMap(({ parent }) => methodCall(parent)?.call.arguments[1] ?? [])
    .some((value) => mayBeMissing(value, context.checker));
}

/** An item, a lookup or a claim has the type that it would have if it were there. */
function mayBeMissing(value: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = constantValue(value, checker) ?? unwrap(value);
  const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  return (
    ts.isElementAccessExpression(node) ||
    ts.isNonNullExpression(node) ||
    isCast(node) ||
    (declaration !== undefined && ts.isArrayBindingPattern(declaration.parent)) ||
    isAny(checker.getTypeAtLocation(node))
  );
}
