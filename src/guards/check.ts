// Replaces a cast with a check that throws, at the very point where the cast ran.
import { ts } from "ts-morph";
import { type Fix, left, mergeNeeds, type Needs, type Outcomes } from "../model/fix.js";
import type { CastSite } from "../model/transform.js";
import { restOfBlock } from "../syntax/branches.js";
import {
  castToCall,
  dropCast,
  indentOf,
  insertAbove,
  insertBelow,
  replace,
  replaceExpression,
  standsAlone,
  wrapExpression,
} from "../syntax/edits.js";
import {
  accessOn,
  callOn,
  isEvaluatedFirst,
  isRepeatable,
  lastName,
  passesThis,
  unconditionalStatement,
} from "../syntax/evaluation.js";
import { wrapped } from "../syntax/nodes.js";
import { atLeast, Precedence } from "../syntax/precedence.js";
import { isInCatchOrFinally } from "../syntax/statements.js";
import { quoted, styleOf } from "../syntax/style.js";
import { referencesTo } from "../types/symbols.js";
import { type Condition, conditionFor, inlineCondition } from "./condition.js";
import { expectFunction, expectOneOf, throwUnless } from "./expect.js";
import { freedCasts, withFreed } from "./freed.js";
import { requestFunction } from "./functions.js";
import { expectation } from "./labels.js";
import { type Narrowing } from "./narrowing.js";
import { constantOf, throwsOnNullish } from "./uses.js";

/**
 * For a constant that is cast to leave out `null` or `undefined`, and dereferenced only on some paths:
 * a check right where the old code would have thrown.
 */
export function* lateCheck({ node, file }: CastSite, narrowing: Narrowing): Outcomes {
  const { checker } = narrowing.place.context;
  const constant = constantOf(node);
  const use = constant && referencesTo(constant.name, checker).find((each) => throwsOnNullish(each, checker));
  const statement = use && accessOn(use) && unconditionalStatement(use);
  if (!use || !statement || !standsAlone(statement) || isInCatchOrFinally(statement)) return;
  const lines = throwUnless(
    inlineCondition(narrowing),
    use.text,
    `Expected ${use.text} to be defined`,
    indentOf(statement),
    styleOf(file),
  );
  const why = "The next statement cannot work unless the value is defined, so the code now says so.";
  yield {
    kind: "fix",
    grade: "checked",
    throws: true,
    why,
    edits: [...dropCast(node), insertAbove(statement, lines)],
  };
}

export function* checkFixes(site: CastSite, narrowing: Narrowing, why: string): Outcomes {
  const { node, operand } = site;
  const { checker } = narrowing.place.context;
  const base = { kind: "fix", grade: "checked", throws: true, why } as const;
  const constant = constantOf(node);
  const declaration = constant?.parent.parent;
  const isOwnStatement =
    declaration &&
    ts.isVariableStatement(declaration) &&
    declaration.declarationList.declarations.length === 1;
  const statement = unconditionalStatement(node);
  const condition = conditionFor(narrowing, operand);
  const check = (using: Condition, subject: string, beside: ts.Node): string =>
    throwUnless(using, subject, complaint(subject, narrowing), indentOf(beside), styleOf(site.file));

  if (condition && constant && isOwnStatement && standsAlone(declaration)) {
    const edits = [
      ...dropCast(node),
      insertBelow(declaration, check(condition, constant.name.text, declaration)),
    ];
    yield { ...base, edits, ...condition.needs };
  } else if (
    condition &&
    statement &&
    standsAlone(statement) &&
    isRepeatable(operand, checker) &&
    isEvaluatedFirst(node, checker)
  ) {
    const edits = [...dropCast(node), insertAbove(statement, check(condition, operand.getText(), statement))];
    const fix: Fix = { ...base, edits, narrows: lastName(operand), ...condition.needs };
    yield* withFreed(
      fix,
      freedCasts([statement, ...restOfBlock(statement)], operand, narrowing.kept, checker),
    );
  }
  const helper = passesThis(node)
    ? undefined
    : (expectFunction(site, narrowing) ?? expectOneOf(site, narrowing));
  if (helper) yield { ...base, edits: castToCall(node, helper.name, helper.more), ...helper.needs };
  const choice = condition && checkInPlace(site, narrowing, condition);
  if (choice) yield { ...base, ...choice };
  else if (!helper) yield left(condition && passesThis(node) ? "not-repeatable" : "cannot-name-type");
}

function complaint(subject: string, narrowing: Narrowing): string {
  return `Expected ${subject.replaceAll(/["']/g, "")} to ${expectation(narrowing)}`;
}

/** `isCircle(shape) ? shape : throwTypeError("...")`, which needs no type to be named and keeps a method's `this`. */
function checkInPlace(
  { node, operand, file }: CastSite,
  narrowing: Narrowing,
  condition: Condition,
): (Needs & Pick<Fix, "edits">) | undefined {
  const { context } = narrowing.place;
  const whole = passesThis(node) ? callOn(node) : node;
  if (!whole || ts.isOptionalChain(whole) || !isRepeatable(operand, context.checker)) return undefined;
  const style = styleOf(file);
  const functions = requestFunction(
    "throwTypeError",
    { typeParameters: "", name: "message", parameter: "string", result: "never" },
    `throw new TypeError(message)${style.semicolon}\n`,
    node,
    context,
  );
  const subject = operand.getText();
  const before = `${atLeast(condition.passes(subject), Precedence.or)} ? `;
  const after = ` : throwTypeError(${quoted(complaint(subject, narrowing), style)})`;
  const edits =
    whole === node
      ? replaceExpression(node, { text: before + subject + after, precedence: Precedence.conditional })
      : [...wrapExpression(whole, before, after, Precedence.conditional), replace(wrapped(node), subject)];
  return functions && { edits, ...mergeNeeds({ functions }, condition.needs) };
}
