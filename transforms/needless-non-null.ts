// Drops a `!` that nothing needs.
import { ts } from "ts-morph";
import type { Transform } from "../src/model/transform.js";
import { rewrap } from "../src/syntax/edits.js";
import { accessOn } from "../src/syntax/evaluation.js";
import { isCast, spanOf, unwrap, wrapped } from "../src/syntax/nodes.js";
import { isHead, needsParenthesesAt } from "../src/syntax/precedence.js";
import { isNullish, isUnresolved, membersOf } from "../src/types/kinds.js";

export const needlessNonNull: Transform = {
  name: "needless-non-null",
  summary: "Drops a `!` that the code compiles without.",
  example: { before: "if (user) greet(user!.name);", after: "if (user) greet(user.name);" },
  optIn: true,
  finds: ts.isNonNullExpression,
  *plan({ node, kind }, { checker, strictNullChecks }) {
    // Without strictNullChecks every `!` could go, and each would be needed again once it is turned on.
    if (kind !== "other" || !ts.isNonNullExpression(node) || !strictNullChecks) return;
    const type = checker.getTypeAtLocation(node.expression);
    if (isUnresolved(type)) return;
    const isDereferenced =
      accessOn(node)?.questionDotToken === undefined && isHead(wrapped(node)) && !ts.isOptionalChain(node);
    if (membersOf(type).some(isNullish) && isDereferenced) return;
    const operand = unwrap(node.expression);
    const keepsParentheses =
      operand !== node.expression && (needsParenthesesAt(operand, node) || isCast(operand));
    yield {
      kind: "fix",
      grade: "types-only",
      why: "The code compiles without the `!`, and emits the same JavaScript.",
      edits: rewrap(node, spanOf(keepsParentheses ? node.expression : operand), "", ""),
    };
  },
};
