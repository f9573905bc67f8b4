// Whether a function has made sure that its lookup finds something.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { governedBy } from "../../src/syntax/branches.js";
import { type Access, isAccess, isCondition, isWritten, methodCall } from "../../src/syntax/evaluation.js";
import { anyEncloses, collect, encloses, holder, isBinary } from "../../src/syntax/nodes.js";
import { declarationOf } from "../../src/types/symbols.js";

const K = ts.SyntaxKind;
const NOT_EQUAL = [K.ExclamationEqualsToken, K.ExclamationEqualsEqualsToken];

/** The conditions that came out this way wherever `at` runs. `premisesOf` follows no `#name` or computed key. */
function conditionsAt(at: ts.Node, outcome: boolean, { body }: FunctionWithBody): ts.Expression[] {
  return collect(body, ts.isExpression).filter(
    (test) => test.end <= at.pos && isCondition(test) && anyEncloses(governedBy(test, outcome), at),
  );
}

export function isShownPresent(value: ts.Expression, owner: FunctionWithBody): boolean {
  const shows = (test: ts.Expression, outcome: boolean): boolean => {
    if (!ts.isBinaryExpression(test)) return outcome && test.getText() === value.getText();
    return (
      test.left.getText().replace(/^typeof /, "") === value.getText() &&
      /^(null|undefined|["']undefined["'])$/.test(test.right.getText()) &&
      outcome === isBinary(test, ...NOT_EQUAL)
    );
  };
  return [true, false].some((outcome) =>
    conditionsAt(value, outcome, owner).some((test) => shows(test, outcome)),
  );
}

/** Whether the function has asked for the key, has just filled it, or took it from the table. */
export function isKeyKnown(access: Access, owner: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const table = access.expression.getText();
  const key = ts.isElementAccessExpression(access) ? access.argumentExpression : undefined;
  const isKey = (node: ts.Expression): boolean => node.getText() === key?.getText();
  const asks = (test: ts.Expression): boolean =>
    test.getText().includes(table) &&
    (ts.isCallExpression(test)
      ? test.expression.getText().includes("hasOwn") && test.arguments.some(isKey)
      : ts.isBinaryExpression(test) && isBinary(test, K.InKeyword) && isKey(test.left));
  const fills = (slot: Access): boolean => {
    if (slot.end > access.pos || slot.getText() !== access.getText() || !isWritten(slot)) return false;
    const write = holder(slot);
    const branch = ts.findAncestor(write, (at) => encloses(at.parent, access));
    if (!branch || !ts.isBinaryExpression(write)) return false;
    if (!ts.isIfStatement(branch)) return branch === write.parent;
    return (
      branch.expression.getText().includes(table) && !isBinary(branch.expression, K.AmpersandAmpersandToken)
    );
  };
  const home = key && declarationOf(key, checker)?.parent.parent;
  const source = !home
    ? undefined
    : ts.isIterationStatement(home, false)
      ? home.getSourceFile().text.slice(home.getStart(), home.statement.pos)
      : methodCall(home)?.object.getText();
  const isWalked = source?.includes(table) ?? false;
  const isDeleted = collect(owner.body, ts.isDeleteExpression).some(
    ({ expression, end }) => end <= access.pos && expression.getText() === access.getText(),
  );
  if (isDeleted) return false;
  return (
    isWalked || conditionsAt(access, true, owner).some(asks) || collect(owner.body, isAccess).some(fills)
  );
}
