// A cast to a subclass, a tagged subtype, a primitive or a set of literals becomes a guard, by the same rules as on unions.
import { ts } from "ts-morph";
import { concernsUnion, guardFixes } from "../src/guards/plan.js";
import type { Outcomes } from "../src/model/fix.js";
import { assertLevelAt, type CastSite, type Context, type Transform } from "../src/model/transform.js";
import { replaceExpression } from "../src/syntax/edits.js";
import { accessOn, isWritten, keyOf } from "../src/syntax/evaluation.js";
import { Precedence } from "../src/syntax/precedence.js";
import { declarationOf } from "../src/types/symbols.js";

export const downcastGuard: Transform = {
  name: "downcast-guard",
  summary: "Turns a cast to a subtype, or a probe through `as any`, into a guard.",
  example: {
    before: "return (exam as Quiz).minutes * 60;",
    after:
      'if (!(exam instanceof Quiz)) throw new TypeError("Expected exam to be a Quiz");\nreturn exam.minutes * 60;',
  },
  isDear: true,
  *plan(site, context) {
    if (site.kind !== "cast" || concernsUnion(site, context)) return;
    if (assertLevelAt(site.node, context) === "all") yield* describeCaught(site, context);
    yield* guardFixes(site, context);
  },
};

/** `(error as Error).message` in a `catch`, where a check must not throw. */
function* describeCaught({ node, operand }: CastSite, { checker }: Context): Outcomes {
  const declaration = ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  const access = accessOn(node);
  if (!declaration || !ts.isCatchClause(declaration.parent) || !access || isWritten(access)) return;
  const key = keyOf(access);
  const symbol = checker.getTypeFromTypeNode(node.type).getSymbol();
  if (
    symbol !== checker.resolveName("Error", undefined, ts.SymbolFlags.Type, false) ||
    (key !== "message" && key !== "stack")
  )
    return;
  const name = operand.getText();
  const text = `${name} instanceof Error ? ${name}.${key} : ${key === "message" ? `String(${name})` : "undefined"}`;
  yield {
    kind: "fix",
    grade: "checked",
    why: "Not everything that is thrown is an Error, and this form copes with the rest.",
    edits: replaceExpression(access, { text, precedence: Precedence.conditional }),
  };
}
