// A proxy's `get` trap can answer for a key that its target lacks. A read finds that key, and `in` does not.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { collect, hasBody, isCast, returnsOf, uncast, unwrap } from "../syntax/nodes.js";
import { constantValue } from "./symbols.js";

/** Vue marks its reactive objects in this way. */
const LIBRARY_FLAG = /^__v_/;

function isTrap(node: ts.Node, name: string): node is ts.ObjectLiteralElementLike | ts.ClassElement {
  return (ts.isObjectLiteralElementLike(node) || ts.isClassElement(node)) && node.name?.getText() === name;
}

/** The keys that a `get` trap compares its own to, or looks up with `in`. */
const trappedKeys = memo(({ sources, checker }: Context) => {
  const keysIn = (node: ts.BinaryExpression | ts.CaseClause): string[] => {
    const operator = ts.isCaseClause(node) ? "===" : node.operatorToken.getText();
    const sides = ts.isCaseClause(node) ? [node.expression] : [node.left, node.right];
    const typesOf = (side: ts.Expression): ts.Type[] =>
      [side, constantValue(side, checker) ?? side].map((each) => checker.getTypeAtLocation(uncast(each)));
    const [first = [], second = []] = /^([=!]==?|in)$/.test(operator) ? sides.map(typesOf) : [];
    if (operator === "in") return second.flatMap((type) => type.getProperties().map(({ name }) => name));
    return [...first, ...second].flatMap((type) => (type.isStringLiteral() ? type.value : []));
  };
  const traps = sources
    .filter(({ text }) => /\bnew \(?(<any>)?Proxy\b|\bProxyHandler\b/.test(text))
    .flatMap((file) => collect(file, (node) => isTrap(node, "get")));
  return new Set(
    traps
      .flatMap((trap) => collect(trap, (node) => ts.isBinaryExpression(node) || ts.isCaseClause(node)))
      .flatMap(keysIn),
  );
});

export function isTrapped(key: string, context: Context): boolean {
  return LIBRARY_FLAG.test(key) || trappedKeys(context).has(key);
}

/** `new Proxy({} as Api, handler)`, or one whose `get` never asks the target. All its members are made up. */
export function isHollowProxy({ expression, arguments: given }: ts.NewExpression): boolean {
  const [target, handler] = uncast(expression).getText() === "Proxy" ? (given ?? []) : [];
  if (!target || !handler) return false;
  const literal = uncast(handler);
  const traps = ts.isObjectLiteralExpression(literal) ? literal.properties : [];
  if (traps.some((each) => isTrap(each, "has"))) return false;
  const get = traps.find((each) => isTrap(each, "get"));
  const body = get && ts.isPropertyAssignment(get) ? get.initializer : get;
  const ignoresTarget =
    body !== undefined &&
    hasBody(body) &&
    !returnsOf(body).some((each) => /\[|Reflect/.test(each?.getText() ?? ""));
  return ignoresTarget || isCast(unwrap(target)) || ts.isObjectLiteralExpression(target);
}
