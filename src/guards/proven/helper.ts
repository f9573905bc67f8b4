// A boolean helper that is a guard all along gets its predicate, if that is right in both branches.
import { ts } from "ts-morph";
import type { Fix, Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { annotateResult } from "../../syntax/annotations.js";
import { governedBy, premisesOf } from "../../syntax/branches.js";
import { lastName } from "../../syntax/evaluation.js";
import { hasBody, soleResult } from "../../syntax/nodes.js";
import { isOverloadedOrOverridden, signatureChange } from "../../types/callers.js";
import { membersOf } from "../../types/kinds.js";
import { printType } from "../../types/print.js";
import { downcastTest } from "../downcast.js";
import { freedCasts, freeing } from "../freed.js";
import { readTest } from "../read-test.js";
import { testId } from "../test.js";
import { split } from "../verdict.js";

interface Upgrade {
  readonly fix: Fix;
  readonly whenTrue: readonly ts.Type[];
  readonly whenFalse: readonly ts.Type[];
}

/** The fix that gives the function behind `callee` a predicate on its parameter at `index`. */
export function upgradeHelper(
  callee: ts.Expression,
  index: number,
  wanted: ts.Type,
  context: Context,
): Upgrade | undefined {
  const { checker } = context;
  const [signature, overload] = checker.getTypeAtLocation(callee).getCallSignatures();
  const helper = overload ? undefined : signature?.declaration;
  if (!helper || !hasBody(helper) || (helper.type && helper.type.kind !== ts.SyntaxKind.BooleanKeyword))
    return undefined;
  const parameter = helper.parameters[index];
  const body = soleResult(helper);
  if (
    !parameter ||
    !body ||
    !ts.isIdentifier(parameter.name) ||
    parameter.initializer ||
    isOverloadedOrOverridden(helper, context)
  )
    return undefined;
  const test = readTest(body, parameter.name.text, context);
  if (!test) return undefined;

  const accepted = checker.getTypeAtLocation(parameter);
  const { whenTrue, whenFalse } = split(test, membersOf(accepted), context);
  const isExact =
    whenTrue.length > 0 && whenFalse.length > 0 && !whenTrue.some((member) => whenFalse.includes(member));
  const own = isExact ? undefined : downcastTest(accepted, wanted, { at: helper, context });
  if (!isExact && (!own || testId(own.test) !== testId(test))) return undefined;
  const isWanted =
    !isExact ||
    (membersOf(wanted).length === whenTrue.length &&
      membersOf(wanted).every((member) => whenTrue.includes(member)));
  const claim = printType(isWanted ? [wanted] : whenTrue, helper.body, context);
  if (!claim) return undefined;
  const fix: Fix = {
    kind: "fix",
    grade: "types-only",
    why: `\`${callee.getText()}\` is true exactly for ${claim.text}, so its type can say so.`,
    edits: annotateResult(helper, `${parameter.name.text} is ${claim.text}`),
    imports: claim.imports,
    changes: signatureChange(helper),
  };
  return { fix, whenTrue: isExact ? whenTrue : [wanted], whenFalse: isExact ? whenFalse : [] };
}

export function* predicateForHelper({ node, operand }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  for (const { test, mention } of premisesOf(operand, node)) {
    if (!ts.isCallExpression(test)) continue;
    const upgrade = upgradeHelper(
      test.expression,
      test.arguments.indexOf(mention),
      checker.getTypeFromTypeNode(node.type),
      context,
    );
    if (!upgrade) continue;
    const freed = [
      ...freedCasts(governedBy(test, true), operand, upgrade.whenTrue, checker),
      ...freedCasts(governedBy(test, false), operand, upgrade.whenFalse, checker),
    ];
    yield* freeing({ ...upgrade.fix, narrows: lastName(operand) }, node, freed);
  }
}
