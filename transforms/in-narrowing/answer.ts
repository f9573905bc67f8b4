// The code around an own check that only turns its result into a boolean, or into the opposite one.
import { ts } from "ts-morph";
import { asNot, holder, isAssignment, isBinary, wrapped } from "../../src/syntax/nodes.js";

const K = ts.SyntaxKind;

export interface Answer {
  readonly node: ts.Expression;
  /** What it gives when the key is there. */
  readonly outcome: boolean;
  /** Behind `?.`, the check by itself may give `undefined`. */
  readonly isBoolean: boolean;
}

/** The widest of `!check`, `Boolean(check)`, `check === true` and `check ?? false`. */
export function answerAround(check: ts.CallExpression): Answer {
  let answer: Answer = { node: check, outcome: true, isBoolean: !ts.isOptionalChain(check) };
  for (let next = widen(answer); next; next = widen(answer)) answer = next;
  return answer;
}

function widen({ node, outcome, isBoolean }: Answer): Answer | undefined {
  const parent = holder(node);
  // A comment in there would be lost.
  const around = (outer: ts.Expression, keeps: boolean): Answer | undefined =>
    /\/[/*]/.test(outer.getText()) ? undefined : { node: outer, outcome: outcome === keeps, isBoolean: true };
  const negation = asNot(parent);
  if (negation) return around(negation, false);
  if (ts.isCallExpression(parent))
    return parent.expression.getText() === "Boolean" && parent.arguments.length === 1
      ? around(parent, true)
      : undefined;
  if (!ts.isBinaryExpression(parent) || parent.left !== wrapped(node)) return undefined;
  const other = parent.right.kind;
  if (isBinary(parent, K.QuestionQuestionToken, K.BarBarToken))
    return other === K.FalseKeyword ? around(parent, true) : undefined;
  const isEqual = isBinary(parent, K.EqualsEqualsEqualsToken, K.EqualsEqualsToken);
  if (!isEqual && !isBinary(parent, K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken))
    return undefined;
  if (other === K.TrueKeyword) return around(parent, isEqual);
  // `undefined` is not `false`, so that comparison tells a missing value from a missing key.
  return other === K.FalseKeyword && isBoolean ? around(parent, !isEqual) : undefined;
}

/** The compiler follows no test through `Boolean(a && b)`, nor through a comparison or a default behind it. */
export function isInOpaqueChain(node: ts.Expression): boolean {
  const parent = holder(node);
  if (ts.isCallExpression(parent)) return parent.expression.getText() === "Boolean";
  const negation = asNot(parent);
  if (negation) return isInOpaqueChain(negation);
  if (!ts.isBinaryExpression(parent) || isAssignment(parent)) return false;
  return !isBinary(parent, K.AmpersandAmpersandToken, K.BarBarToken) || isInOpaqueChain(parent);
}
