// Where the type of an expression goes once it is evaluated.
import { ts } from "ts-morph";
import {
  holder,
  holds,
  isAssignment,
  isBinary,
  isFunctionValue,
  enclosingFunction,
  returnsOf,
  unwrap,
  wrapped,
} from "../syntax/nodes.js";
import { involves, isGeneric, propertyType } from "./kinds.js";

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

function namesAny(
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

/** False where the argument fits a part of the parameter's type that is not generic, as a string does `Key<T> | string`. */
function canInferFrom(
  argument: ts.Expression,
  declared: ts.TypeNode,
  parameters: readonly ts.TypeParameterDeclaration[],
  checker: ts.TypeChecker,
): boolean {
  const fits = (part: ts.TypeNode): boolean =>
    !namesAny(part, parameters) &&
    checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), checker.getTypeFromTypeNode(part));
  const isBare = (part: ts.TypeNode): boolean => parameters.some(({ name }) => name.text === part.getText());
  const parts = ts.isUnionTypeNode(declared) ? declared.types : [declared];
  if (parts.some(isBare)) return true;
  if (parts.length > 1 && parts.some(fits)) return false;
  const literal = unwrap(argument);
  if (!ts.isObjectLiteralExpression(literal)) return true;
  const options = checker.getTypeFromTypeNode(declared).getNonNullableType();
  return literal.properties.some(({ name }) => {
    const member = name && propertyType(options, name.getText(), checker);
    return !member || involves(member, isGeneric, checker) || member.getCallSignatures().length > 0;
  });
}

/** Whether a generic call's result type has no source but the place where the result goes. */
export function isInferredFromContext(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = unwrap(expression);
  if (ts.isAwaitExpression(node) || ts.isNonNullExpression(node))
    return isInferredFromContext(node.expression, checker);
  const isPassedDown = (part: ts.Expression | undefined): boolean =>
    part !== undefined && isInferredFromContext(part, checker);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].some(isPassedDown);
  if (ts.isBinaryExpression(node))
    return (
      isBinary(node, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken) &&
      [node.left, node.right].some(isPassedDown)
    );
  if (isFunctionValue(node)) return !node.type && returnsOf(node).some(isPassedDown);
  if (!ts.isCallExpression(node)) return false;
  const inferred = inferredAt(node, checker);
  if (!inferred) return false;
  const { declaration, parameters } = inferred;
  const given = declaration.parameters.filter(({ type }, index) => {
    const argument = node.arguments[index];
    // The place's type is passed down, as from `Array.from` to the `querySelectorAll` inside it.
    return type && argument && !isPassedDown(argument) && canInferFrom(argument, type, parameters, checker);
  });
  return parameters.some(
    (each) => namesAny(declaration.type, [each]) && !given.some(({ type }) => namesAny(type, [each])),
  );
}

/** Whether some variable, result or type argument takes its type from this expression. */
export function feedsInference(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent))
    return !parent.type;
  if (ts.isExportAssignment(parent) || ts.isBindingElement(parent) || ts.isYieldExpression(parent))
    return true;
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
