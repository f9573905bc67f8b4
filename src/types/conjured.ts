// A call such as `querySelector("a")` gives whatever type its place asks for. Moving a cast's type into an
// annotation would feed it the same claim, where nobody sees it.
import { ts } from "ts-morph";
import { methodCall } from "../syntax/evaluation.js";
import { hasBody, isBinary, positionOf, returnsOf, uncast, unwrap } from "../syntax/nodes.js";
import { isEmptyCell, isEmptyValue } from "./cells.js";
import { inferredAt, namesAny } from "./flow.js";
import { has, involves, isAny, isGeneric, isUnresolved, propertyType } from "./kinds.js";

const K = ts.SyntaxKind;

/** Whether some part of the expression's type has no source but the place where it goes. */
export function isInferredFromContext(expression: ts.Node, checker: ts.TypeChecker): boolean {
  const node = ts.isExpression(expression) ? unwrap(expression) : expression;
  if (ts.isCallExpression(node) && conjures(node, checker)) return true;
  if (isFilledByAnything(node, checker)) return true;
  return askedParts(node, checker).some(
    (part) => part && !isEmptyCell(part, checker) && isInferredFromContext(part, checker),
  );
}

/** `new Set(body.ids)` and `{ ...body }`, which pass for a collection of any type if nothing is known of `body`. */
function isFilledByAnything(node: ts.Node, checker: ts.TypeChecker): boolean {
  const isOpen = (source: ts.Expression): boolean =>
    has(checker.getTypeAtLocation(source), ts.TypeFlags.Any | ts.TypeFlags.NonPrimitive);
  return ts.isNewExpression(node)
    ? !!node.arguments?.some(isOpen) && inferredAt(node, checker) !== undefined
    : ts.isSpreadAssignment(node) && node.parent.properties.length === 1 && isOpen(node.expression);
}

/** The parts that the place's type is handed down to. */
function askedParts(node: ts.Node, checker: ts.TypeChecker): readonly (ts.Node | undefined)[] {
  if (ts.isAwaitExpression(node) || ts.isNonNullExpression(node)) return [node.expression];
  if (ts.isSpreadElement(node) || ts.isSpreadAssignment(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isPropertyAssignment(node)) return [node.initializer];
  if (hasBody(node)) return node.type ? [] : returnsOf(node);
  if (ts.isBinaryExpression(node))
    return isBinary(node, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken, K.CommaToken)
      ? [node.left, node.right]
      : [];
  if (ts.isNewExpression(node)) return inferredAt(node, checker) ? (node.arguments ?? []) : [];
  return ts.isCallExpression(node) && hasBody(unwrap(node.expression)) ? [node.expression] : [];
}

function conjures(call: ts.CallExpression, checker: ts.TypeChecker): boolean {
  const inferred = inferredAt(call, checker);
  if (!inferred) return false;
  if (/^Array\.from\(\{\s*length\b[^{}]*\}\)$/.test(call.getText())) return true;
  const { declaration, parameters } = inferred;
  // Beside a key, an empty value is only the default, and says nothing of what is found.
  const isLookup = call.arguments.some(ts.isStringLiteralLike);
  const given = declaration.parameters.filter((parameter) => {
    const { type } = parameter;
    // A declared `this` is given the object, as `work` is in `work.apply(...)`.
    const argument =
      positionOf(parameter) < 0 ? methodCall(call)?.object : call.arguments[positionOf(parameter)];
    if (!type || !argument || (isLookup && isEmptyValue(uncast(argument)))) return false;
    return !isInferredFromContext(argument, checker) && canInferFrom(argument, type, parameters, checker);
  });
  return parameters.some(
    (each) =>
      // `Promise.reject` gives no value of its type at all.
      each.default?.kind !== K.NeverKeyword &&
      namesAny(declaration.type, [each]) &&
      !given.some(({ type }) => namesAny(type, [each])),
  );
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
  const type = checker.getTypeAtLocation(argument);
  // An `any` passes for a `T[]`, and says nothing of `T`.
  if (isAny(type) && !isUnresolved(type)) return false;
  if (parts.length > 1 && parts.some(fits)) return false;
  const literal = unwrap(argument);
  if (!ts.isObjectLiteralExpression(literal)) return true;
  const options = checker.getTypeFromTypeNode(declared).getNonNullableType();
  return literal.properties.some(({ name }) => {
    const member = name && propertyType(options, name.getText(), checker);
    return !member || involves(member, isGeneric, checker) || member.getCallSignatures().length > 0;
  });
}
