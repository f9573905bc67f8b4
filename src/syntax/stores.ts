// What the code puts into a value through a reference to it. Whatever that is becomes part of the value's type.
import { ts } from "ts-morph";
import { accessOn, isWritten, methodCall, textWithoutCasts } from "./evaluation.js";
import { holder, wrapped } from "./nodes.js";

/** How many leading arguments of each method are no items. */
const STORING = new Map([
  ["push", 0],
  ["unshift", 0],
  ["add", 0],
  ["set", 1],
  ["splice", 2],
]);

const CHANGES_TARGET =
  /^(Object|Reflect)\.(assign|set|definePropert(y|ies))$|\.(push|unshift|splice)\.(apply|call)$/;

/** The items stored through this use of a list, map or record. Nothing, if it is changed in some other way. */
export function itemsStored(use: ts.Expression): readonly ts.Expression[] | undefined {
  const slot = accessOn(use);
  const parent = holder(slot ?? use);
  // `(isOdd ? odd : even).push(item)`
  if (!slot && ts.isConditionalExpression(parent) && parent.condition !== wrapped(use))
    return itemsStored(wrapped(parent));
  if (slot && isWritten(slot)) {
    if (ts.isDeleteExpression(parent)) return [];
    if (ts.isArrayLiteralExpression(parent)) return swappedInto(slot, parent);
    return ts.isBinaryExpression(parent)
      ? ts.isElementAccessExpression(slot)
        ? [parent.right]
        : []
      : undefined;
  }
  const call = methodCall(parent);
  if (call?.object === use)
    return call.method === "fill"
      ? call.call.arguments.slice(0, 1)
      : call.call.arguments.slice(STORING.get(call.method) ?? Infinity);
  const isTarget =
    call?.call.arguments[0] === use && CHANGES_TARGET.test(textWithoutCasts(call.call.expression));
  return isTarget ? undefined : [];
}

/** What `[a[i], a[j]] = [a[j], a[i]]` puts into one of its places. */
function swappedInto(slot: ts.Expression, places: ts.ArrayLiteralExpression): ts.Expression[] | undefined {
  const { parent } = places;
  const values =
    ts.isBinaryExpression(parent) && ts.isArrayLiteralExpression(parent.right)
      ? parent.right.elements
      : undefined;
  const value = values?.some(ts.isSpreadElement) ? undefined : values?.[places.elements.indexOf(slot)];
  return value && [value];
}

/** Whether this use takes a member away, so that the object no longer has the type that it came with. */
export function removesMember(use: ts.Expression): boolean {
  const parent = holder(accessOn(use) ?? use);
  const isCleared =
    ts.isBinaryExpression(parent) &&
    isWritten(parent.left) &&
    /^(undefined|null)$/.test(parent.right.getText());
  return accessOn(use)
    ? ts.isDeleteExpression(parent) || isCleared
    : methodCall(parent)?.method === "deleteProperty";
}
