// The code that runs only when a condition is true, or only when it is false.
import { ts } from "ts-morph";
import { asNot, holder, isBinary, wrapped } from "./nodes.js";
import { alwaysLeaves, siblingsOf } from "./statements.js";

export function statementsAfter(statement: ts.Node): readonly ts.Statement[] {
  return siblingsOf(statement)?.filter(({ pos }) => pos >= statement.end) ?? [];
}

/** The nodes that are reached only if `condition` came out as `outcome`. */
export function governedBy(condition: ts.Expression, outcome: boolean): ts.Node[] {
  const slot = wrapped(condition);
  const parent = holder(condition);
  const negation = asNot(parent);
  if (negation) return governedBy(negation, !outcome);
  if (ts.isBinaryExpression(parent)) {
    if (!isBinary(parent, outcome ? ts.SyntaxKind.AmpersandAmpersandToken : ts.SyntaxKind.BarBarToken))
      return [];
    return [...(parent.left === slot ? [parent.right] : []), ...governedBy(parent, outcome)];
  }
  if (ts.isConditionalExpression(parent) && parent.condition === slot)
    return [outcome ? parent.whenTrue : parent.whenFalse];
  if (ts.isWhileStatement(parent)) return outcome ? [parent.statement] : [];
  if (!ts.isIfStatement(parent)) return [];
  const [taken, other] = outcome
    ? [parent.thenStatement, parent.elseStatement]
    : [parent.elseStatement, parent.thenStatement];
  return [...(taken ? [taken] : []), ...(alwaysLeaves(other) ? afterChain(parent) : [])];
}

/** What follows an `if`, or the `else if` chain that it ends, when the earlier branches all leave. */
function afterChain(statement: ts.IfStatement): readonly ts.Statement[] {
  const { parent } = statement;
  if (!ts.isIfStatement(parent)) return statementsAfter(statement);
  return parent.elseStatement === statement && alwaysLeaves(parent.thenStatement) ? afterChain(parent) : [];
}
