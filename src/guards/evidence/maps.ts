// Whether `map.has(key)` may answer otherwise than `map.get(key) !== undefined`, whatever the map's type says.
import { ts } from "ts-morph";
import { closure } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { lastName, methodCall, referenceKey } from "../../syntax/evaluation.js";
import {
  hasBody,
  holds,
  isAmbient,
  isCast,
  positionOf,
  returnsOf,
  uncast,
  unwrap,
} from "../../syntax/nodes.js";
import { callsOf } from "../../types/callers.js";
import { isAny } from "../../types/kinds.js";
import { accessesOf } from "../../types/members.js";
import { constantValue, declarationOf } from "../../types/symbols.js";
import { indexOf } from "./project-index.js";

export function mayHoldUndefined(map: ts.Expression, context: Context): boolean {
  // A subclass may give a default for a key that it does not have.
  if (indexOf(context).subclasses.has("Map")) return true;
  const origins = [...closure([map], (node) => originsOf(node, context))];
  const names = new Set(origins.flatMap((each) => lastName(each) ?? []));
  const made = origins.filter(ts.isNewExpression).flatMap((each) => each.arguments ?? []);
  const stored = accessesOf("set", context)
    .filter(({ expression }) => names.has(lastName(expression) ?? ""))
    .flatMap(({ parent }) => methodCall(parent)?.call.arguments[1] ?? []);
  return (
    stored.some((value) => mayBeMissing(value, context)) ||
    made.some((entries) => mayListMissing(entries, context))
  );
}

/** What a variable or field starts as, and what callers pass for a parameter. */
function originsOf(map: ts.Expression, context: Context): ts.Expression[] {
  const declaration = referenceKey(map) === undefined ? undefined : declarationOf(map, context.checker);
  if (!declaration) return [];
  const origins = ts.isParameter(declaration)
    ? sourcesOf(map, declaration, context)
    : ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)
      ? [declaration.initializer ?? []].flat()
      : [];
  return (origins ?? []).map(uncast);
}

/** The entries of a record lose the `undefined` of its optional members from their type. */
function mayListMissing(entries: ts.Expression, context: Context): boolean {
  return holds(constantValue(entries, context.checker) ?? entries, (node) => {
    const [, value, more] = ts.isArrayLiteralExpression(node) ? node.elements : [];
    return value && !more ? mayBeMissing(value, context) : methodCall(node)?.method === "entries";
  });
}

/** How many calls a value is followed back through. */
const REACH = 3;

/** An item, a lookup or a claim has the type that it would have if it were there. */
function mayBeMissing(value: ts.Expression, context: Context, steps = 0): boolean {
  const { checker } = context;
  const node = constantValue(value, checker) ?? unwrap(value);
  const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  const isClaimed =
    ts.isElementAccessExpression(node) ||
    ts.isNonNullExpression(node) ||
    isCast(node) ||
    (declaration !== undefined && ts.isArrayBindingPattern(declaration.parent)) ||
    isAny(checker.getTypeAtLocation(node));
  const sources = isClaimed ? undefined : sourcesOf(node, declaration, context);
  return !sources || sources.some((each) => steps === REACH || mayBeMissing(each, context, steps + 1));
}

/** What callers pass for a parameter, and what a function returns. Nothing for a callback, which may give anything. */
function sourcesOf(
  node: ts.Expression,
  declaration: ts.Declaration | undefined,
  context: Context,
): ts.Expression[] | undefined {
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (declaration && ts.isParameter(declaration)) {
    const index = positionOf(declaration);
    return callsOf(declaration.parent, context)
      .filter(ts.isCallExpression)
      .flatMap((call) => call.arguments[index] ?? []);
  }
  if (!ts.isCallExpression(node)) return [];
  const callee = context.checker.getResolvedSignature(node)?.declaration;
  if (callee && ts.isFunctionTypeNode(callee) && !isAmbient(callee)) return undefined;
  return callee && hasBody(callee) ? returnsOf(callee).flatMap((each) => each ?? []) : [];
}
