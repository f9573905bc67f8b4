// Functions that run away from their module, and so cannot call anything that it declares or imports.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import { hasBody, holder, isFunctionValue, isLexical, mentions } from "./nodes.js";
import { hasDirective } from "./statements.js";

/** Browser drivers send these callbacks to the page as text. Test runners lift a mock's factory above all else. */
const SENDS_CALLBACK =
  /(\.(evaluate\w*|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?)|^(jest|vi)\.(mock|hoisted))$/;

/** The Babel plugins of these packages make worklets of callbacks that do not say so. */
const usesWorklets = memo((file: ts.SourceFile) =>
  /["'](@shopify\/)?react-native-(reanimated|gesture-handler|worklets[\w-]*|skia|vision-camera)["']/.test(
    file.text,
  ),
);
const TAKES_WORKLET =
  /(^|\.)(use(Animated\w+|DerivedValue|Frame\w+|Worklet\w*|Event|Handler|\w+Gesture)|(run|schedule)On(UI|Runtime)\w*|executeOnUI\w+|create\w*Worklet\w*|with[A-Z]\w+|on(Begin|Start|Update|Change|End|Finalize|Touches\w+))$/;

function isSent(value: ts.Expression): boolean {
  const parent = holder(value);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "toString";
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  const call = ts.isPropertyAssignment(parent) ? parent.parent.parent : parent;
  if (!ts.isCallExpression(call) || call.expression.end > value.pos) return false;
  const callee = call.expression.getText();
  return SENDS_CALLBACK.test(callee) || (usesWorklets(value.getSourceFile()) && TAKES_WORKLET.test(callee));
}

function isDetached(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return hasDirective(node.statements, "worklet");
  if (!hasBody(node)) return false;
  if (ts.isBlock(node.body) && hasDirective(node.body.statements, "worklet")) return true;
  if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) return isSent(node.parent);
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
