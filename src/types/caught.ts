// Handlers of errors: whether one waits for what a piece of code throws, and what it is given.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { accessOn, callOn, keyOf, methodCall } from "../syntax/evaluation.js";
import {
  enclosingFunction,
  hasBody,
  holder,
  isFunctionValue,
  nodesOfKind,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { isInTry } from "../syntax/statements.js";
import { callsOf } from "./callers.js";
import { isCallable } from "./kinds.js";
import { declarationOf } from "./symbols.js";

/** Methods are followed by their names, so further up nearly all code would seem to be under a `catch`. */
export const MAX_CALLERS = 4;

/** Looks here, and through this many callers. A callback counts as called where it is handed over. */
export function isThrowCaught(node: ts.Node, context: Context, callers = MAX_CALLERS): boolean {
  const seen = new Set<ts.Node>();
  let places: readonly ts.Node[] = [node];
  for (let level = 0; level <= callers && places.length > 0; level++) {
    if (places.some((place) => isInTry(place) || isInCaughtChain(place))) return true;
    const owners = new Set(places.flatMap((place) => throwersOf(place)).filter((owner) => !seen.has(owner)));
    for (const owner of owners) seen.add(owner);
    places = level < callers ? [...owners].flatMap((owner) => callsOf(owner, context)) : [];
  }
  return false;
}

/** The function around a node, and if that is a callback, the one that hands it over. */
function throwersOf(node: ts.Node): ts.SignatureDeclaration[] {
  const owner = enclosingFunction(node);
  if (!owner) return [];
  const isCallback = isFunctionValue(owner) && ts.isCallOrNewExpression(holder(owner));
  return isCallback ? throwersOf(owner) : [owner];
}

/** Whether it lies in a promise, or in a callback to one, behind which a handler for rejections follows. */
function isInCaughtChain(node: ts.Node): boolean {
  const isHandled = (at: ts.Node): boolean => {
    const access = ts.isCallOrNewExpression(at) ? accessOn(at) : undefined;
    const call = access && callOn(access);
    return (
      !!call &&
      (keyOf(access) === "catch" || (methodCall(call)?.method === "then" && call.arguments.length > 1))
    );
  };
  return ts.findAncestor(node, isHandled) !== undefined;
}

/** Whether the project throws a class or a function itself, as in `throw Cancelled`. */
export const throwsFunction = memo(({ sources, checker }: Context): boolean =>
  sources
    .filter(({ text }) => /\bthrow\s+(?!new\b)/.test(text))
    .flatMap((file) => nodesOfKind(file, ts.SyntaxKind.ThrowStatement).filter(ts.isThrowStatement))
    .map(({ expression }) => uncast(expression))
    .filter(
      (thrown) => isFunctionValue(thrown) || (ts.isIdentifier(thrown) && !isCatchBinding(thrown, checker)),
    )
    .some((thrown) => isCallable(checker.getTypeAtLocation(thrown))),
);

/** Whether the expression names what a `catch` clause or a promise's `catch` was given. */
export function isCatchBinding(operand: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = ts.isIdentifier(unwrap(operand)) ? declarationOf(operand, checker)?.parent : undefined;
  if (!parent) return false;
  const call = hasBody(parent) ? parent.parent : undefined;
  return (
    ts.isCatchClause(parent) ||
    (call !== undefined && ts.isCallExpression(call) && call.expression.getText().endsWith(".catch"))
  );
}
