// Writes that may reach a member without spelling its name: a computed key, or a copy of another object.
import { ts } from "ts-morph";
import { closure, memo, memoWithin, some } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { type Access, isWritten, keyOf, lastName, referenceKey } from "../syntax/evaluation.js";
import { isBinary, nodesOfKind, positionOf, uncast } from "../syntax/nodes.js";
import { callsOf } from "./callers.js";
import { has, isGeneric, isScalar, mayHave, membersOf } from "./kinds.js";
import { isUntyped } from "./landings.js";
import { declarationOf } from "./symbols.js";

const K = ts.SyntaxKind;

/** `Object.assign`, and what libraries call their own. */
const COPIES = /^(assign(In)?|extend|merge|defaults|defineProperties)$/;
const SETS = /^(Reflect\.set|(Object|Reflect)\.defineProperty)$/;

const computedWrites = memo(({ sources }: Context) =>
  sources
    .flatMap((file) => nodesOfKind(file, K.ElementAccessExpression))
    .filter(ts.isElementAccessExpression)
    .filter((access) => keyOf(access) === undefined && isWritten(access)),
);

const writingCalls = memo(({ sources }: Context) =>
  sources
    .flatMap((file) => nodesOfKind(file, K.CallExpression))
    .filter(ts.isCallExpression)
    .filter(({ expression }) => {
      const name = lastName(expression) ?? "";
      return COPIES.test(name) || name === "set" || name === "defineProperty";
    }),
);

function mayBeKey(name: ts.Expression, key: string, checker: ts.TypeChecker): boolean {
  const node = uncast(name);
  if (ts.isTemplateExpression(node) && !key.startsWith(node.head.text)) return false;
  const type = checker.getTypeAtLocation(node);
  const widest = checker.getBaseConstraintOfType(type) ?? type;
  return isGeneric(widest) || checker.isTypeAssignableTo(checker.getStringLiteralType(key), widest);
}

/** Whether this is a type such as `object`, `any`, a record or a type parameter. */
export function hidesKeys(type: ts.Type): boolean {
  if (isScalar(type) || has(type, ts.TypeFlags.Never)) return false;
  if (type.isUnionOrIntersection()) return type.types.some(hidesKeys);
  if (isUntyped(type) || isGeneric(type) || type.aliasTypeArguments?.some(isGeneric)) return true;
  return type.getProperties().length === 0 || type.getStringIndexType() !== undefined;
}

/** Whether an object may have the key: its type declares it, or does not tell its keys. */
function mayCarry(source: ts.Expression, key: string, checker: ts.TypeChecker): boolean {
  const node = uncast(source);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some((each) => {
      if (ts.isSpreadAssignment(each)) return mayCarry(each.expression, key, checker);
      const { name } = each;
      return ts.isComputedPropertyName(name) ? mayBeKey(name.expression, key, checker) : name.text === key;
    });
  // The type of a spread argument is that of its items.
  const type = checker.getTypeAtLocation(node);
  return hidesKeys(type) || membersOf(type).some((each) => mayHave(each, key, checker));
}

/** Where a value comes from, one step back: a variable's initializer, or the arguments for a parameter. */
const sourcesOf = memoWithin((node: ts.Expression, context: Context): readonly ts.Expression[] => {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].map(uncast);
  if (ts.isBinaryExpression(node) && isBinary(node, K.QuestionQuestionToken, K.BarBarToken))
    return [node.left, node.right].map(uncast);
  const declaration = ts.isIdentifier(node) ? declarationOf(node, context.checker) : undefined;
  if (!declaration || !(ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))) return [];
  const own = declaration.initializer ? [uncast(declaration.initializer)] : [];
  if (!ts.isParameter(declaration)) return own;
  const index = positionOf(declaration);
  const given = callsOf(declaration.parent, context).flatMap((call) =>
    ts.isCallExpression(call) ? (call.arguments[index] ?? []) : [],
  );
  return [...own, ...given.map(uncast)];
});

type IsOwner = (target: ts.Expression) => boolean;

/** Whether the owner may get to this place, through variables and arguments. */
export function mayStandFor(target: ts.Expression, isOwner: IsOwner, context: Context): boolean {
  return some(
    closure([uncast(target)], (each) => sourcesOf(each, context)),
    isOwner,
  );
}

/** The writes with a computed key that may be this one. Nothing, if a call may store a value of any type. */
export function unspelledWrites(key: string, isOwner: IsOwner, context: Context): Access[] | undefined {
  const { checker } = context;
  const reaches = (target: ts.Expression): boolean => mayStandFor(target, isOwner, context);
  const mayWrite = ({ expression, arguments: [target, ...rest] }: ts.CallExpression): boolean => {
    const [name] = rest;
    if (!target || !name) return false;
    if (COPIES.test(lastName(expression) ?? ""))
      return rest.some((source) => mayCarry(source, key, checker)) && reaches(target);
    return SETS.test(referenceKey(expression) ?? "") && mayBeKey(name, key, checker) && reaches(target);
  };
  if (writingCalls(context).some(mayWrite)) return undefined;
  return computedWrites(context).filter(
    (access) => mayBeKey(access.argumentExpression, key, checker) && reaches(access.expression),
  );
}
