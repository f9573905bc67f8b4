// Functions that run away from their module, and so cannot call anything that it declares or imports.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { textWithoutCasts } from "../syntax/evaluation.js";
import { castAround, hasBody, holder, isBinary, isFunctionValue } from "../syntax/nodes.js";
import { hasDirective } from "../syntax/statements.js";
import { usesOf } from "./callers.js";

/** Browser drivers and worker pools send these callbacks away as text. Test runners lift a mock's factory above all else. */
const SENDS_CALLBACK =
  /(\.(evaluate\w*|\$\$?eval|waitForFunction|addInitScript|execute(Async)?(Script)?)|^cy\.origin|[pP]ool\.exec|Worker(Fn)?|^(jest|vi)\.(mock|hoisted))$/;

/** The Babel plugins of these packages make worklets of callbacks that do not say so. */
const usesWorklets = memo((file: ts.SourceFile) =>
  /["'](@shopify\/)?react-native-(reanimated|gesture-handler|worklets[\w-]*|skia|vision-camera)["']/.test(
    file.text,
  ),
);
const TAKES_WORKLET =
  /(^|\.)(use(Animated\w+|DerivedValue|Frame\w+|Worklet\w*|Event|Handler|\w+Gesture)|(run|schedule)On(UI|Runtime)\w*|executeOnUI\w+|create\w*Worklet\w*|with[A-Z]\w+|on(Begin|Start|Update|Change|End|Finalize|Touches\w+))$/;

function isSent(value: ts.Expression): boolean {
  const parent = holder(castAround(value) ?? value);
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === "toString";
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  if (isBinary(parent, ts.SyntaxKind.PlusToken)) return true;
  const call = ts.isPropertyAssignment(parent) ? parent.parent.parent : parent;
  if (!ts.isCallExpression(call) || call.expression.end > value.pos) return false;
  const callee = textWithoutCasts(call.expression);
  return SENDS_CALLBACK.test(callee) || (usesWorklets(value.getSourceFile()) && TAKES_WORKLET.test(callee));
}

function isDetached(node: ts.Node, context: Context): boolean {
  if (ts.isSourceFile(node)) return hasDirective(node.statements, "worklet");
  if (!hasBody(node)) return false;
  if (ts.isBlock(node.body) && hasDirective(node.body.statements, "worklet")) return true;
  if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) return isSent(node.parent);
  if (isFunctionValue(node) && isSent(node)) return true;
  const owner = isFunctionValue(node) ? holder(node) : node;
  const name = ts.isFunctionDeclaration(owner) || ts.isVariableDeclaration(owner) ? owner.name : undefined;
  return name !== undefined && ts.isIdentifier(name) && usesOf(name, context).some(isSent);
}

export function runsDetached(node: ts.Node, context: Context): boolean {
  return ts.findAncestor(node, (at) => isDetached(at, context)) !== undefined;
}
