// A cast to a subclass, a tagged subtype, a primitive or a set of literals becomes a guard, by the same rules as on unions.
import { ts } from "ts-morph";
import { guardByUse, probe } from "../src/guards/by-use.js";
import { claimOf, narrowThroughAny } from "../src/guards/decide.js";
import { narrowByPresence, narrowDowncast } from "../src/guards/downcast.js";
import { concernsUnion, keyInUse } from "../src/guards/narrowing.js";
import { provenFixes } from "../src/guards/proven/index.js";
import { guardForOwnTest } from "../src/guards/proven/tag.js";
import { atomsOf } from "../src/guards/test.js";
import { type Use, useOf } from "../src/guards/uses.js";
import type { Outcomes } from "../src/model/fix.js";
import { assertLevelAt, type CastSite, type Context, type Transform } from "../src/model/transform.js";
import { replaceExpression } from "../src/syntax/edits.js";
import { accessOn, keyOf } from "../src/syntax/evaluation.js";
import { Precedence } from "../src/syntax/precedence.js";
import { isPlainError } from "../src/types/kinds.js";
import { declarationOf } from "../src/types/symbols.js";

export const downcastGuard: Transform = {
  name: "downcast-guard",
  summary: "Turns a cast to a subtype, or a probe through `as any`, into a guard.",
  example: {
    before: "return (exam as Quiz).minutes * 60;",
    after:
      'if (!(exam instanceof Quiz)) throw new TypeError("Expected exam to be a Quiz");\nreturn exam.minutes * 60;',
  },
  *plan(site, context) {
    if (site.kind !== "cast") return;
    const { checker } = context;
    const claim = claimOf(site, checker);
    if (claim === "members") return;
    const use = useOf(site.node, checker);
    const isTrusted = assertLevelAt(site, context) === "all";
    if (!concernsUnion(site, checker)) yield* provenFixes(site, context);
    if (isTrusted) yield* describeCaught(site, use, context);
    const throughAny = narrowThroughAny(site, use, context);
    if (throughAny) return yield* guardByUse(site, use, throughAny, context);

    const key = keyInUse(use);
    const byPresence =
      use.kind === "read" && key !== undefined ? narrowByPresence(site, key, context) : undefined;
    const plain = claim === "wider" ? undefined : narrowDowncast(site, { kind: "passed-on" }, context);
    if (plain?.kind === "narrowing") yield* guardForOwnTest(site, plain);
    const narrowing = plain && narrowDowncast(site, use, context);
    // A probe must give the same result for every value. `instanceof` may not: on a class from elsewhere, or on
    // an error, which anyone may have given the member on its way up.
    const isThrown = isPlainError(checker.getNonNullableType(checker.getTypeAtLocation(site.operand)));
    const isExact =
      narrowing?.kind === "narrowing" &&
      !atomsOf(narrowing.test).some(
        (atom) =>
          atom.kind === "instanceof" &&
          (isThrown || atom.symbol.valueDeclaration?.getSourceFile().isDeclarationFile),
      );
    if (use.kind === "read" && byPresence && !isExact) yield* probe(site, use, byPresence, context);
    const checkable = isTrusted && narrowing?.kind === "left" ? plain : narrowing;
    if (checkable) yield* guardByUse(site, use, checkable, context, isExact);
  },
};

/** `(error as Error).message` in a `catch`, where a check must not throw. */
function* describeCaught({ node, operand }: CastSite, use: Use, { checker }: Context): Outcomes {
  const declaration = ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  const access = accessOn(node);
  if (!declaration || !ts.isCatchClause(declaration.parent) || !access || use.kind === "write") return;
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
