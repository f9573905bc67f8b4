// Finds the functions that return an `any` without being declared as `any`, `any[]` or `Promise<any>`.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { isAnyReturn } from "../../src/syntax/annotations.js";
import { encloses, hasBody } from "../../src/syntax/nodes.js";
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
  const isNested =
    hasBody(declaration) &&
    declaration.type &&
    encloses(declaration.type, node) &&
    !isAnyReturn(declaration.type);
  return isNested && nameOfFunction(declaration) ? [declaration] : NONE;
}

const NONE: readonly FunctionWithBody[] = [];

function isInAnnotation(node: ts.Node): boolean {
  if (ts.isParameter(node)) return !hasBody(node.parent);
  return ts.isTypeNode(node) || ts.isTypeElement(node) || ts.isNewExpression(node);
}

/** Whether this `any` of a return type stands in nothing but lists, promises and unions, whose contents are traced. */
export function isTraceable(keyword: ts.Node): boolean {
  return hasBody(ts.findAncestor(keyword.parent, (at) => !isPlainShape(at)) ?? keyword);
}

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
