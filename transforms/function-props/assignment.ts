// A statement that gives a value a property.
import { ts } from "ts-morph";
import { isBinary, uncast } from "../../src/syntax/nodes.js";

/** `object.key = value;` as a whole statement. */
export function propertyAssignment(
  statement: ts.Node | undefined,
): { object: ts.Expression; key: string; value: ts.Expression } | undefined {
  const node = statement && ts.isExpressionStatement(statement) ? statement.expression : undefined;
  if (
    !node ||
    !ts.isBinaryExpression(node) ||
    !isBinary(node, ts.SyntaxKind.EqualsToken) ||
    !ts.isPropertyAccessExpression(node.left)
  )
    return undefined;
  return { object: uncast(node.left.expression), key: node.left.name.text, value: node.right };
}
