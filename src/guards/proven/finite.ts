// `Number.isFinite(x)` proves that `x` is a number, but cannot say so: it is false for some numbers too.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Fix, Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { governedBy, premisesOf } from "../../syntax/branches.js";
import { dropCast, wrapExpression } from "../../syntax/edits.js";
import { isRepeatable, lastName } from "../../syntax/evaluation.js";
import { asNot, holder } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { quoted, styleOf } from "../../syntax/style.js";
import { has, isAny } from "../../types/kinds.js";
import { referencesTo } from "../../types/symbols.js";
import { freedCasts, freeing } from "../freed.js";
import { constantOf } from "../uses.js";

function isNumberTest(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && /^Number\.is(Finite|Integer|SafeInteger)$/.test(node.expression.getText())
  );
}

function strengthen(test: ts.CallExpression, subject: string): Edit[] {
  const negation = asNot(holder(test));
  const number = quoted("number", styleOf(test.getSourceFile()));
  return negation
    ? wrapExpression(negation, `typeof ${subject} !== ${number} || `, "", Precedence.or)
    : wrapExpression(test, `typeof ${subject} === ${number} && `, "", Precedence.and);
}

export function* spellOutNumberTest({ node, operand }: CastSite, { checker }: Context): Outcomes {
  if (
    !has(checker.getTypeFromTypeNode(node.type), ts.TypeFlags.Number) ||
    isAny(checker.getTypeAtLocation(operand))
  )
    return;
  const fix = (edits: Edit[]): Fix => ({
    kind: "fix",
    grade: "equivalent",
    why: "The test was true for numbers alone, and `typeof` lets the compiler see that.",
    edits,
    narrows: lastName(operand),
  });
  const premise = isRepeatable(operand, checker)
    ? premisesOf(operand, node).find(
        ({ test, outcome, mention }) => outcome && isNumberTest(test) && test.arguments[0] === mention,
      )
    : undefined;
  if (premise && isNumberTest(premise.test)) {
    const freed = freedCasts(governedBy(premise.test, true), operand, [checker.getNumberType()], checker);
    yield* freeing(fix(strengthen(premise.test, operand.getText())), node, freed);
  }
  const constant = constantOf(node);
  const tests = (constant ? referencesTo(constant.name, checker) : []).map(holder).filter(isNumberTest);
  const deciding = tests.filter((test) => governedBy(test, true).length > 0);
  if (constant && deciding.length > 0)
    yield fix([...dropCast(node), ...deciding.flatMap((test) => strengthen(test, constant.name.text))]);
}
