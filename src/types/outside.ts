// Recognises values that come from outside the program.
import { ts } from "ts-morph";
import { isAccess, methodCall } from "../syntax/evaluation.js";
import { uncast } from "../syntax/nodes.js";
import { has } from "./kinds.js";
import { constantValue } from "./symbols.js";

/** Parsed text, a response body, or a part of either. */
export function isOutsideData(expression: ts.Expression, checker: ts.TypeChecker, depth = 0): boolean {
  const node = uncast(expression);
  if (depth > 8) return false;
  if (ts.isAwaitExpression(node) || ts.isNonNullExpression(node))
    return isOutsideData(node.expression, checker, depth + 1);
  const type = checker.getTypeAtLocation(node);
  const isUntyped = has(checker.getAwaitedType(type) ?? type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const call = methodCall(node);
  if (call)
    return (
      /^JSON5?\.parse$/.test(call.call.expression.getText()) ||
      (isUntyped && /^(json|parse|load)$/.test(call.method))
    );
  if (
    ts.isPropertyAccessExpression(node) &&
    isUntyped &&
    /^(req|request|res|response)\.(body|data)$/.test(node.getText())
  )
    return true;
  const source = isAccess(node) ? isUntyped && node.expression : constantValue(node, checker);
  return source ? isOutsideData(source, checker, depth + 1) : false;
}
