// Handlers of errors: whether one waits for what a piece of code throws, and what it is given.
import { ts } from "ts-morph";
import { closure, memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { accessOn, callOn, keyOf, methodCall } from "../syntax/evaluation.js";
import {
  enclosingFunction,
  hasBody,
  holder,
  isAssignment,
  isFunctionValue,
  nodesOfKind,
  positionalParameters,
  uncast,
  unwrap,
  wrapped,
} from "../syntax/nodes.js";
import { declaredNames, isInTry } from "../syntax/statements.js";
import { itemsStored } from "../syntax/stores.js";
import { callsOf, usesOf } from "./callers.js";
import { carrierOf } from "./flow.js";
import { isCallable } from "./kinds.js";
import { declarationOf, isGlobal } from "./symbols.js";

/** Methods are followed by their names, so further up nearly all code would seem to be under a `catch`. */
export const MAX_CALLERS = 4;

/** Looks here, and through this many callers. A callback counts as called where it is handed over, and where it lands. */
export function isThrowCaught(node: ts.Node, context: Context, callers = MAX_CALLERS): boolean {
  const seen = new Set<ts.Node>();
  let places: readonly ts.Node[] = [node];
  for (let level = 0; level <= callers && places.length > 0; level++) {
    const reached = [...closure(places, (place) => takersOf(place, context))];
    if (reached.some((place) => isInTry(place) || isInCaughtChain(place))) return true;
    const owners = new Set(reached.flatMap((place) => throwersOf(place)).filter((owner) => !seen.has(owner)));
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

/** The uses of the parameter or the table that gets a function: the one that this place names, or lies in. */
function takersOf(place: ts.Node, context: Context): ts.Node[] {
  const owner = enclosingFunction(place);
  const isNamed = ts.isIdentifier(place) || ts.isPropertyAccessExpression(place);
  const values = [...(isNamed ? [place] : []), ...(owner && isFunctionValue(owner) ? [owner] : [])];
  return values.flatMap((value) => {
    const keeper = keeperOf(value, context.checker);
    const names = keeper ? declaredNames(keeper) : [];
    return names.flatMap((name) => usesOf(name, context));
  });
}

/** The project's own parameter, or the list, record or map, that a value is put into. */
function keeperOf(value: ts.Expression, checker: ts.TypeChecker): ts.Node | undefined {
  const { parent: slot } = value;
  const carrier = carrierOf(ts.isShorthandPropertyAssignment(slot) ? slot.parent : value);
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent))
    return parent.initializer === carrier && carrier !== wrapped(value) ? parent : undefined;
  if (ts.isBinaryExpression(parent) && isAssignment(parent) && parent.right === carrier)
    return declarationOf(
      ts.isElementAccessExpression(parent.left) ? parent.left.expression : parent.left,
      checker,
    );
  const index = ts.isCallOrNewExpression(parent) ? (parent.arguments?.indexOf(carrier) ?? -1) : -1;
  if (!ts.isCallOrNewExpression(parent) || index === -1) return undefined;
  const callee =
    checker.getResolvedSignature(parent)?.declaration ?? declarationOf(uncast(parent.expression), checker);
  if (callee && hasBody(callee))
    return positionalParameters(callee).at(Math.min(index, callee.parameters.length - 1));
  const list = methodCall(parent)?.object;
  if (list && itemsStored(list)?.includes(carrier)) return declarationOf(list, checker);
  return ts.isNewExpression(parent) && isGlobal(parent.expression, "Map", checker)
    ? holder(parent)
    : undefined;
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
