// The ways to ask whether an object has a literal key of its own.
import { ts } from "ts-morph";
import type { OwnCheckSite } from "../model/transform.js";
import { methodCall } from "../syntax/evaluation.js";
import { uncast } from "../syntax/nodes.js";
import { constantValue, declarationOf, isGlobal } from "./symbols.js";

export function ownCheck(node: ts.CallExpression, checker: ts.TypeChecker): OwnCheckSite | undefined {
  const argument = node.arguments.at(-1);
  if (!argument || !(ts.isLiteralExpression(argument) || ts.isIdentifier(argument))) return undefined;
  const call = methodCall(node);
  const isDirect = node.arguments.length === 1 && call?.method === "hasOwnProperty";
  const isIndirect =
    node.arguments.length === 2 &&
    (call?.method === "call" ? isOwnMethod(call.object, checker) : isOwnFunction(node.expression, checker));
  const receiver = isDirect ? call.object : isIndirect ? node.arguments[0] : undefined;
  const key = receiver && literalOf(argument, checker);
  return key && { kind: "own-check", file: node.getSourceFile(), node, receiver, key, anchor: node.end - 1 };
}

/** The compiler follows `KEY in value` where the constant has its literal's type. */
function literalOf(argument: ts.Expression, checker: ts.TypeChecker): OwnCheckSite["key"] | undefined {
  const value = constantValue(argument, checker) ?? argument;
  if (!ts.isStringLiteralLike(value) && !ts.isNumericLiteral(value)) return undefined;
  return value === argument || checker.getTypeAtLocation(argument).isLiteral() ? value : undefined;
}

/** `Object.prototype.hasOwnProperty`, `{}.hasOwnProperty`, or a constant that holds it. */
function isOwnMethod(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = resolve(expression, checker);
  if (ts.isIdentifier(node))
    return isDestructured(node, "hasOwnProperty", /^(Object\.prototype|\{\})$/, checker);
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "hasOwnProperty") return false;
  return /^(Object(\.prototype)?|\{\s*\})$/.test(resolve(node.expression, checker).getText());
}

/** `Object.hasOwn`, or a constant that holds it. */
function isOwnFunction(expression: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!/has|own/i.test(expression.getText())) return false;
  const node = resolve(expression, checker);
  if (ts.isIdentifier(node)) return isDestructured(node, "hasOwn", /^Object$/, checker);
  return (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === "hasOwn" &&
    isGlobal(node.expression, "Object", checker)
  );
}

function resolve(expression: ts.Expression, checker: ts.TypeChecker): ts.Expression {
  const node = uncast(expression);
  return uncast(constantValue(node, checker) ?? node);
}

function isDestructured(name: ts.Identifier, key: string, source: RegExp, checker: ts.TypeChecker): boolean {
  const element = declarationOf(name, checker);
  if (!element || !ts.isBindingElement(element) || (element.propertyName ?? element.name).getText() !== key)
    return false;
  const { parent } = element.parent;
  return ts.isVariableDeclaration(parent) && source.test(parent.initializer?.getText() ?? "");
}
