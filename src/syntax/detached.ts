// Functions that run away from their module, and so cannot call anything that it declares or imports.
import { ts } from "ts-morph";
import { hasBody, holder, isFunctionValue, isLexical, mentions } from "./nodes.js";

/** Browser drivers send these callbacks to the page as text. Jest lifts a mock's factory above all else. */
const SENDS_CALLBACK =
  /(\.(evaluate\w*|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?)|^jest\.mock)$/;

function isSent(value: ts.Expression): boolean {
  const parent = holder(value);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "toString";
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  const call =
    ts.isPropertyAssignment(parent) && parent.name.getText() === "func" ? parent.parent.parent : parent;
  return (
    ts.isCallExpression(call) &&
    call.expression.end <= value.pos &&
    SENDS_CALLBACK.test(call.expression.getText())
  );
}

function isDetached(node: ts.Node): boolean {
  if (!hasBody(node)) return false;
  const [first] = ts.isBlock(node.body) ? node.body.statements : [];
  if (first && ts.isExpressionStatement(first) && /^["']worklet["']$/.test(first.expression.getText()))
    return true;
  if (isFunctionValue(node) && isSent(node)) return true;
  const owner = isFunctionValue(node) ? holder(node) : node;
  const name = ts.isFunctionDeclaration(owner) || ts.isVariableDeclaration(owner) ? owner.name : undefined;
  return (
    name !== undefined &&
    ts.isIdentifier(name) &&
    mentions(node.getSourceFile(), name.text).some((use) => use !== name && isLexical(use) && isSent(use))
  );
}

export function runsDetached(node: ts.Node): boolean {
  return ts.findAncestor(node, isDetached) !== undefined;
}
