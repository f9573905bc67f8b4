// A test that the code makes already, on a type that is no union, does not narrow until it is a guard.
import type { Fix, Outcomes } from "../../model/fix.js";
import type { CastSite } from "../../model/transform.js";
import { governedBy, premisesOf } from "../../syntax/branches.js";
import { replaceExpression } from "../../syntax/edits.js";
import { isRepeatable, lastName, referenceKey } from "../../syntax/evaluation.js";
import { holds, isCast } from "../../syntax/nodes.js";
import { conditionFor } from "../condition.js";
import { freedCasts, freeing } from "../freed.js";
import type { Narrowing } from "../narrowing.js";
import { readTest } from "../read-test.js";
import { testId } from "../test.js";

export function* guardForOwnTest({ node, operand }: CastSite, narrowing: Narrowing): Outcomes {
  const { context } = narrowing.place;
  const { checker } = context;
  const subject = referenceKey(operand);
  if (subject === undefined || !narrowing.needsGuard || !isRepeatable(operand, checker)) return;
  for (const { test, outcome } of premisesOf(operand, node)) {
    const made = readTest(test, subject, context);
    const condition =
      made && testId(made, !outcome) === testId(narrowing.test)
        ? conditionFor(narrowing, operand)
        : undefined;
    if (!condition || holds(test, isCast)) continue;
    const fix: Fix = {
      kind: "fix",
      grade: "equivalent",
      why: "The guard makes the very test that stood here.",
      edits: replaceExpression(test, (outcome ? condition.passes : condition.fails)(operand.getText())),
      narrows: lastName(operand),
      ...condition.needs,
    };
    yield* freeing(fix, node, freedCasts(governedBy(test, outcome), operand, narrowing.kept, checker));
  }
}
