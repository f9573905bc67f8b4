// Casts without which the code plainly would not compile. Each one that is spotted here saves the compiler a round.
// Only what is certain counts: every cast that might go is put to the compiler.
import { ts } from "ts-morph";
import type { CastSite } from "../model/transform.js";
import { type Access, accessOn, keyOf, methodCall } from "../syntax/evaluation.js";
import { enclosingFunction, holder, isBinary, isFunctionValue, wrapped } from "../syntax/nodes.js";
import { feedsInference, inferredAt } from "./flow.js";
import { isInferredFromContext } from "./conjured.js";
import { has, isAny, isArrayLike, isGeneric, isNullish, mayHave, membersOf, propertyOf } from "./kinds.js";
import { declarationOf } from "./symbols.js";
import { placesOf } from "./constants.js";

export function isSureToBeNeeded(
  { node, operand }: CastSite,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  if (isAny(source) || !hasTypeOfItsOwn(operand, checker)) return false;
  // Nothing can have narrowed a constant before its first use.
  const [use] = placesOf(node, checker);
  const access = use && accessOn(use);
  if (access) return !isGeneric(source) && cannotReach(access, source, checker);
  const wanted = demandedType(node, checker);
  return (
    wanted !== undefined &&
    !membersOf(wanted).some((member) => has(member, ts.TypeFlags.Void)) &&
    checker.isTypeAssignableTo(target, wanted) &&
    !checker.isTypeAssignableTo(source, wanted)
  );
}

/** The type of a literal, a generic call or a generic variable may change once the cast no longer surrounds it. */
function hasTypeOfItsOwn(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isCallExpression(expression))
    return (
      !inferredAt(expression, checker) ||
      (!isInferredFromContext(expression, checker) &&
        expression.arguments.every((each) => hasTypeOfItsOwn(withoutNonNull(each), checker)))
    );
  if (ts.isNewExpression(expression))
    return checker
      .getTypeAtLocation(expression.expression)
      .getConstructSignatures()
      .every((each) => !each.typeParameters);
  const symbol =
    ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression)
      ? checker.getSymbolAtLocation(expression)
      : undefined;
  if (!symbol) return false;
  const declared = checker.getTypeOfSymbol(symbol);
  const mayStandIn = (member: ts.Type): boolean =>
    member.isIntersection()
      ? member.types.some(mayStandIn)
      : isGeneric(member) && (checker.getBaseConstraintOfType(member)?.isUnion() ?? false);
  return (
    !membersOf(declared).some(mayStandIn) &&
    declared.getCallSignatures().every((each) => !each.typeParameters)
  );
}

function withoutNonNull(expression: ts.Expression): ts.Expression {
  return ts.isNonNullExpression(expression) ? expression.expression : expression;
}

function cannotReach(access: Access, source: ts.Type, checker: ts.TypeChecker): boolean {
  const key = keyOf(access);
  if (!access.questionDotToken && membersOf(source).some(isNullish)) return true;
  const lacks = (member: ts.Type): boolean =>
    key !== undefined &&
    !key.startsWith("#") &&
    !isNullish(member) &&
    !isGeneric(member) &&
    !propertyOf(member, key, checker) &&
    !mayHave(member, key, checker);
  return membersOf(source).some(lacks);
}

/** The type that the value must be assignable to, where that does not depend on the value. */
function demandedType(node: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  let slot = wrapped(node);
  while (ts.isPropertyAssignment(slot.parent) && slot.parent.initializer === slot)
    slot = wrapped(slot.parent.parent);
  const { parent } = slot;
  const mapping = ts.isArrowFunction(parent) && !parent.type ? methodCall(holder(parent)) : undefined;
  if (mapping?.method === "map" && isArrayLike(checker.getTypeAtLocation(mapping.object), checker))
    return slot === wrapped(node)
      ? demandedType(mapping.call, checker)?.getNonNullableType().getNumberIndexType()
      : undefined;
  const isFixed =
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isVariableDeclaration(parent) && parent.type !== undefined) ||
    (ts.isBinaryExpression(parent) &&
      isBinary(parent, ts.SyntaxKind.EqualsToken) &&
      (ts.isPropertyAccessExpression(parent.left) || isAnnotated(parent.left, checker)) &&
      parent.right === slot) ||
    (ts.isCallExpression(parent) &&
      parent.expression !== slot &&
      checker.getTypeAtLocation(parent.expression).getCallSignatures().length === 1);
  const owner =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(slot) : undefined;
  if (!isFixed || (owner && !owner.type && !isAssigned(owner)) || feedsInference(node, checker))
    return undefined;
  // One member of a union may ask for a property that another does not mind.
  const isChoice = slot !== wrapped(node) && checker.getContextualType(slot)?.getNonNullableType().isUnion();
  return isChoice ? undefined : checker.getContextualType(node);
}

function isAnnotated(variable: ts.Expression, checker: ts.TypeChecker): boolean {
  const declaration = ts.isIdentifier(variable) ? declarationOf(variable, checker) : undefined;
  return declaration !== undefined && ts.isVariableDeclaration(declaration) && declaration.type !== undefined;
}

/** Whether a function's type is given by the variable or member that it is stored in. */
function isAssigned(owner: ts.Node): boolean {
  const parent = isFunctionValue(owner) ? holder(owner) : undefined;
  return (
    parent !== undefined && (ts.isVariableDeclaration(parent) || isBinary(parent, ts.SyntaxKind.EqualsToken))
  );
}
