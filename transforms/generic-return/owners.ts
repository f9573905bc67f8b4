// Finds the functions that return an `any` without being declared as `any`, `any[]` or `Promise<any>`.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { isAnyReturn } from "../../src/syntax/annotations.js";
import { hasBody } from "../../src/syntax/nodes.js";
import { nameOfFunction } from "../../src/types/callers.js";
import { isPrivate } from "./contents.js";

/** The functions whose result this `any` keyword may be part of. It runs on every node, so it asks no checker. */
export function ownersOf(node: ts.Node): readonly FunctionWithBody[] {
  if (node.kind !== ts.SyntaxKind.AnyKeyword) return NONE;
  const declaration = ts.findAncestor(node, (at) => !isInAnnotation(at));
  if (!declaration) return NONE;
  if (ts.isParameter(declaration)) return [declaration.parent].filter(infersResult);
  if (ts.isPropertyDeclaration(declaration))
    return isPrivate(declaration) ? declaration.parent.members.filter(infersResult) : NONE;
  const { parent } = ts.findAncestor(node, (at) => !isPlainShape(at.parent)) ?? node;
  const isNested = hasBody(parent) && parent.type && parent.type.pos <= node.pos && !isAnyReturn(parent.type);
  return isNested && nameOfFunction(parent) ? [parent] : NONE;
}

const NONE: readonly FunctionWithBody[] = [];

function isInAnnotation(node: ts.Node): boolean {
  if (ts.isParameter(node)) return !hasBody(node.parent);
  return ts.isTypeNode(node) || ts.isTypeElement(node) || ts.isNewExpression(node);
}

/** Other return types, such as `Record<string, any>`, say that the result is open on purpose. */
function isPlainShape(node: ts.Node): boolean {
  if (ts.isTypeReferenceNode(node)) return /^(Promise|Array)$/.test(node.typeName.getText());
  return (
    ts.isTupleTypeNode(node) ||
    ts.isArrayTypeNode(node) ||
    ts.isUnionTypeNode(node) ||
    ts.isParenthesizedTypeNode(node) ||
    (ts.isTypeOperatorNode(node) && hasBody(node.parent))
  );
}

function infersResult<T extends ts.Node>(node: T): node is T & FunctionWithBody {
  return hasBody(node) && !node.type && nameOfFunction(node) !== undefined;
}
