// A proxy's `get` trap can answer for a key that its target lacks. A read finds that key, and `in` does not.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { collect, holder, isCast, uncast, unwrap } from "../syntax/nodes.js";

/** Vue marks its reactive objects in this way. */
const LIBRARY_FLAG = /^__v_/;

/** The strings that a `get` trap compares its key to. */
const trappedKeys = memo(({ sources }: Context) => {
  const isCompared = (literal: ts.Expression): boolean => {
    const parent = holder(literal);
    return (
      ts.isCaseClause(parent) ||
      (ts.isBinaryExpression(parent) && /^[=!]==?$/.test(parent.operatorToken.getText()))
    );
  };
  const isTrap = (node: ts.Node): boolean =>
    (ts.isObjectLiteralElementLike(node) || ts.isClassElement(node)) && node.name?.getText() === "get";
  return new Set(
    sources
      .filter(({ text }) => /\bnew Proxy\b|\bProxyHandler\b/.test(text))
      .flatMap((file) => collect(file, ts.isStringLiteralLike))
      .filter((literal) => isCompared(literal) && ts.findAncestor(literal, isTrap))
      .map(({ text }) => text),
  );
});

export function isTrapped(key: string, context: Context): boolean {
  return LIBRARY_FLAG.test(key) || trappedKeys(context).has(key);
}

/** `new Proxy({} as Api, { get })`, all of whose members are made up. */
export function isHollowProxy({ expression, arguments: given }: ts.NewExpression): boolean {
  const [target, handler] = expression.getText() === "Proxy" ? (given ?? []) : [];
  if (!target || !handler) return false;
  const traps = uncast(handler);
  const answersIn =
    ts.isObjectLiteralExpression(traps) && traps.properties.some(({ name }) => name?.getText() === "has");
  return !answersIn && (isCast(unwrap(target)) || ts.isObjectLiteralExpression(target));
}
