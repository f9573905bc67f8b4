// The rules that every guard transform follows: a probe never throws, and a throw needs a committed use.
import { ts } from "ts-morph";
import { type Fix, left, type Outcomes, type Refusal } from "../model/fix.js";
import { assertLevelAt, type CastSite, type Context } from "../model/transform.js";
import { plural } from "../model/words.js";
import { governedBy } from "../syntax/branches.js";
import { replace, wrapExpression } from "../syntax/edits.js";
import {
  type Access,
  accessOn,
  callOn,
  isCondition,
  isRepeatable,
  isWritten,
  keyOf,
  lastName,
} from "../syntax/evaluation.js";
import { holder, isBinary, wrapped } from "../syntax/nodes.js";
import { Precedence } from "../syntax/precedence.js";
import { isInCatchOrFinally } from "../syntax/statements.js";
import { isAny, isNullish, isUndefined, propertyType } from "../types/kinds.js";
import { declaredType, referencesTo } from "../types/symbols.js";
import { checkFixes, lateCheck } from "./check.js";
import { conditionFor, onPresentValues } from "./condition.js";
import { freedCasts, withFreed } from "./freed.js";
import { expectation } from "./labels.js";
import { isOnlyNullish, type Narrowing } from "./narrowing.js";
import { probeFixes, questionAround, wholeRead } from "./probe.js";
import { combine, IS_PRESENT } from "./test.js";
import { constantOf, throwsOnNullish, type Use } from "./uses.js";

const K = ts.SyntaxKind;

/** `mayProbe` is false for a test that may fail on a value which has the member. */
export function* guardByUse(
  site: CastSite,
  use: Use,
  narrowing: Narrowing | Refusal,
  context: Context,
  mayProbe = true,
): Outcomes {
  const { checker } = context;
  const assert = assertLevelAt(site, context);
  const isAboutNullish = narrowing.kind === "narrowing" && isOnlyNullish(narrowing);
  // Without strictNullChecks the value may be `null`, which counts as 0.
  const toleratesNull =
    !context.strictNullChecks && use.kind === "committed" && use.by === "arithmetic" && use.key === undefined;
  const isCommitted =
    (use.kind === "committed" && !toleratesNull) || (isAboutNullish && throwsOnNullish(site.node, checker));
  if (!isCommitted && use.kind === "write") return yield left("written-through");
  if (narrowing.kind === "left") return yield narrowing;
  if (!isCommitted && use.kind === "read" && !isAboutNullish && mayProbe)
    yield* probe(site, use, narrowing, context);
  if (!isCommitted && isAboutNullish) yield* compareIfDefined(site, narrowing);

  if (!isCommitted && isTested(site.node, isAboutNullish, checker)) {
    if (use.kind !== "read") yield left("tested-later");
    return;
  }
  if (isInCatchOrFinally(site.node)) return yield left("in-error-handler");
  const isSpared = assert !== "all" && context.isTestFile(site.file);
  if (!isCommitted && isAboutNullish && !isSpared && assert !== "none") yield* lateCheck(site, narrowing);
  if (assert !== "all" && !isCommitted) return yield left("passed-on");
  if (assert === "none") return yield left("would-throw");
  if (isSpared) return yield left("in-test-file");
  const relied = use.kind === "committed" && use.key !== undefined ? `\`${use.key}\`` : "the value";
  const why = isCommitted
    ? `The code relies on ${relied} at once, and so needs the operand to ${expectation(narrowing)}. It now says so.`
    : `The cast claims that the value will ${expectation(narrowing)}, and that is now checked.`;
  const evidence = context.evidenceFor(site.node);
  const support = evidence?.held
    ? ` The tests ran the cast at least ${plural(evidence.held, "time")}, and it always held.`
    : "";
  yield* checkFixes(site, narrowing, why + support);
}

/** `(size as number) > 0` is false for `undefined`, and the code can say so. */
function* compareIfDefined({ node, operand }: CastSite, narrowing: Narrowing): Outcomes {
  const { checker } = narrowing.place.context;
  const parent = holder(node);
  const isOrder = isBinary(
    parent,
    K.LessThanToken,
    K.LessThanEqualsToken,
    K.GreaterThanToken,
    K.GreaterThanEqualsToken,
  );
  const question =
    isOrder && narrowing.dropped.every(isUndefined) && isRepeatable(operand, checker)
      ? questionAround(node, checker, true)
      : undefined;
  if (!question) return;
  const edits = [
    ...wrapExpression(question.node, `${operand.getText()} !== undefined && `, "", Precedence.and),
    replace(wrapped(node), operand.getText()),
  ];
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: "`undefined` compares as false, so the outcome is the same.",
    edits,
    narrows: lastName(operand),
  };
  yield* withFreed(fix, freedCasts(governedBy(question.node, true), operand, narrowing.kept, checker));
}

export function* probe(
  site: CastSite,
  { access }: Use & { kind: "read" },
  found: Narrowing,
  context: Context,
): Outcomes {
  const read = wholeRead(access);
  // On `null` the old code threw, and a guard would let that pass in silence.
  if (!read || (found.dropped.some(isNullish) && !access.questionDotToken)) return;
  if (!isRepeatable(site.operand, context.checker)) return yield left("not-repeatable");
  let narrowing = found;
  // The author allowed for a missing value, whatever the types say.
  const isOffRecord = isAny(context.checker.getTypeFromTypeNode(site.node.type));
  if (access.questionDotToken && (isOffRecord || !found.dropped.some(isNullish))) {
    const { checker } = context;
    const test = combine("all", [IS_PRESENT, onPresentValues(found.test)]);
    narrowing = {
      ...found,
      test,
      dropped: [...found.dropped, checker.getNullType(), checker.getUndefinedType()],
    };
  }
  const condition = conditionFor(narrowing, site.operand);
  yield* condition ? probeFixes({ site, access, read, narrowing, condition }) : [left("cannot-name-type")];
}

/** `result.status === "done"`, where the claimed type has several: it asks which one this is, not whether it is one. */
function picksVariant(access: Access, checker: ts.TypeChecker): boolean {
  const parent = holder(access);
  const other =
    ts.isBinaryExpression(parent) && (parent.left === wrapped(access) ? parent.right : parent.left);
  const tag = propertyType(declaredType(access.expression, checker), keyOf(access) ?? "", checker);
  const isTag = tag !== undefined && tag.isUnion() && tag.types.every((each) => each.isLiteral());
  return (
    isTag &&
    other !== false &&
    isBinary(parent, K.EqualsEqualsEqualsToken) &&
    checker.getTypeAtLocation(other).isLiteral()
  );
}

/** Whether the code tests, compares or defaults the value, or a member of it, and so expects it to be missing. */
function isTested(node: ts.Expression, onlyNullish: boolean, checker: ts.TypeChecker): boolean {
  const parent = holder(node);
  if (isCondition(node) || ts.isTypeOfExpression(parent) || questionAround(node, checker, true)) return true;
  const isFirst = ts.isBinaryExpression(parent) && parent.left === wrapped(node);
  if (isFirst && isBinary(parent, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken))
    return true;
  if (
    isBinary(
      parent,
      K.EqualsEqualsEqualsToken,
      K.ExclamationEqualsEqualsToken,
      K.EqualsEqualsToken,
      K.ExclamationEqualsToken,
    )
  )
    return true;
  if (
    ts.isCallExpression(parent) &&
    /(^|\.)is[A-Z]?\w*$/.test(parent.expression.getText()) &&
    isCondition(parent)
  )
    return true;
  const isKey = ts.isElementAccessExpression(parent) && parent.argumentExpression === wrapped(node);
  if (isKey) return isTested(parent, true, checker);
  const access = accessOn(node);
  if (access?.questionDotToken ?? callOn(node)?.questionDotToken) return true;
  if (access)
    return (
      !onlyNullish && !picksVariant(access, checker) && (isWritten(access) || isTested(access, true, checker))
    );
  const constant = constantOf(node);
  const uses = constant ? referencesTo(constant.name, checker) : [];
  return uses.some((use) => isTested(use, onlyNullish, checker));
}
