// Where the type of an expression goes once it is evaluated.
import { ts } from "ts-morph";
import {
  holder,
  holds,
  isAssignment,
  isBinary,
  isFunctionValue,
  enclosingFunction,
  uncast,
  wrapped,
} from "../syntax/nodes.js";
import { involvesAny, propertyType } from "./kinds.js";

const K = ts.SyntaxKind;

/** The outermost expression whose type is built straight from this one's, as an array's is from its elements. */
export function carrierOf(node: ts.Expression): ts.Expression {
  const slot = wrapped(node);
  const { parent } = slot;
  if (ts.isConditionalExpression(parent) && parent.condition !== slot) return carrierOf(parent);
  if (
    ts.isBinaryExpression(parent) &&
    isBinary(parent, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken)
  )
    return carrierOf(parent);
  if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent) || ts.isAwaitExpression(parent))
    return carrierOf(parent);
  if (
    ts.isSatisfiesExpression(parent) ||
    (ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type))
  )
    return carrierOf(parent);
  if (ts.isPropertyAssignment(parent) || ts.isSpreadAssignment(parent)) return carrierOf(parent.parent);
  return slot;
}

export function namesAny(
  type: ts.TypeNode | undefined,
  parameters: readonly ts.TypeParameterDeclaration[],
): boolean {
  return (
    type !== undefined &&
    holds(type, (part) => ts.isIdentifier(part) && parameters.some(({ name }) => name.text === part.text))
  );
}

/** The type parameters that the compiler infers at this call, and the declaration that has them. */
export function inferredAt(
  call: ts.CallExpression | ts.NewExpression,
  checker: ts.TypeChecker,
): { declaration: ts.SignatureDeclaration; parameters: readonly ts.TypeParameterDeclaration[] } | undefined {
  const declaration = call.typeArguments ? undefined : checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !ts.isFunctionLike(declaration)) return undefined;
  const parameters = (ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration)
    .typeParameters;
  return parameters && { declaration, parameters };
}

/** Whether a name in a pattern owes nothing to its default: an annotation decides, or its member's type has room for it. */
function hasTypeOfMember(
  element: ts.BindingElement,
  fallback: ts.Expression,
  checker: ts.TypeChecker,
): boolean {
  const root = ts.walkUpBindingElementsAndPatterns(element);
  if (root.type) return true;
  // A pattern lends its own type to a literal, and to a parameter that nothing else types.
  const isTyped = ts.isParameter(root)
    ? !root.initializer &&
      isFunctionValue(root.parent) &&
      checker.getContextualType(root.parent) !== undefined
    : root.initializer !== undefined && !holds(root.initializer, ts.isObjectLiteralExpression);
  const key = (element.propertyName ?? element.name).getText();
  const isKeyed = isTyped && ts.isObjectBindingPattern(element.parent);
  const member = isKeyed ? propertyType(checker.getTypeAtLocation(element.parent), key, checker) : undefined;
  const fits = (value: ts.Expression, room: ts.Type): boolean => {
    const type = checker.getTypeAtLocation(value);
    return !involvesAny(type, checker) && checker.isTypeAssignableTo(type, room);
  };
  return (
    member !== undefined &&
    !involvesAny(member, checker) &&
    [fallback, uncast(fallback)].every((value) => fits(value, member))
  );
}

/** Whether some variable, result or type argument takes its type from this expression. */
export function feedsInference(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent))
    return !parent.type;
  if (ts.isBindingElement(parent)) return !hasTypeOfMember(parent, carrier, checker);
  if (ts.isExportAssignment(parent) || ts.isYieldExpression(parent)) return true;
  if (ts.isBinaryExpression(parent))
    return isAssignment(parent) && parent.right === carrier && !checker.getContextualType(carrier);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = enclosingFunction(carrier);
    if (!owner || owner.type) return false;
    return !isFunctionValue(owner) || !checker.getContextualType(owner) || feedsInference(owner, checker);
  }
  const call = holder(carrier);
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return false;
  const index = call.arguments?.indexOf(carrier) ?? -1;
  const inferred = index === -1 ? undefined : inferredAt(call, checker);
  if (!inferred) return false;
  const { parameters } = inferred.declaration;
  return namesAny((parameters[index] ?? parameters.at(-1))?.type, inferred.parameters);
}
