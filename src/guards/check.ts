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
import { ifStatement, quoted, type Style, styleOf } from "../syntax/style.js";
import { isCallable, isNullish, typeArgumentsOf } from "../types/kinds.js";
import { referencesTo } from "../types/symbols.js";
import { type Condition, conditionFor, domainsOf, inlineCondition } from "./condition.js";
import { wholePrimitive } from "./downcast.js";
import { freedCasts, withFreed } from "./freed.js";
import { requestFunction } from "./functions.js";
import { expectation, pascalCase, typeName } from "./labels.js";
import { isOnlyNullish, type Narrowing } from "./narrowing.js";
import { signatureFor } from "./signature.js";
import { combine, equals, not } from "./test.js";
import { constantOf, throwsOnNullish } from "./uses.js";

function throwUnless(
  condition: Condition,
  subject: string,
  message: string,
  indent: string,
  style: Style,
): string {
  return ifStatement(
    condition.fails(subject).text,
    `throw new TypeError(${quoted(message, style)})`,
    indent,
    style,
  );
}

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
  const helper = passesThis(node) ? undefined : expectFunction(site, narrowing);
  if (helper) yield { ...base, edits: castToCall(node, helper.name), ...helper.needs };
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

/** A function such as `expectCircle`, for a cast where no statement can go. */
function expectFunction(site: CastSite, narrowing: Narrowing): { name: string; needs: Needs } | undefined {
  const { kept, target, place, needsGuard } = narrowing;
  const { context } = place;
  const { checker } = context;
  const style = styleOf(site.file);
  const request = (
    noun: string,
    signature: Parameters<typeof requestFunction>[1],
    condition: Condition | undefined,
    needs?: Needs,
  ): { name: string; needs: Needs } | undefined => {
    if (!condition) return undefined;
    const wanted = expectation(narrowing);
    const message = /^be an? /.test(wanted) ? `Expected ${wanted.slice(3)}` : `Expected value to ${wanted}`;
    const body = `${throwUnless(condition, "value", message, "", { ...style, width: style.width - style.indent.length })}return value${style.semicolon}\n`;
    const name = `expect${pascalCase(noun)}`;
    const functions = requestFunction(name, signature, body, site.node, context);
    return functions && { name, needs: mergeNeeds({ functions }, condition.needs, needs) };
  };

  if (isOnlyNullish(narrowing)) {
    if (kept.some(isNullish)) return undefined;
    const test = combine("all", [not(equals("null")), not(equals("undefined"))]);
    return request(
      "defined",
      { typeParameters: "<T>", parameter: "T | null | undefined", result: "T" },
      inlineCondition({ ...narrowing, test }),
    );
  }
  if (!target && needsGuard)
    return request(
      "array",
      { typeParameters: "", parameter: "unknown", result: "unknown[]" },
      inlineCondition(narrowing),
    );
  if (!target) return undefined;
  const primitive = wholePrimitive(target);
  if (primitive) {
    const condition = inlineCondition({ ...narrowing, test: { kind: "typeof", name: primitive } });
    return request(primitive, { typeParameters: "", parameter: "unknown", result: primitive }, condition);
  }
  const solid = checker.getNonNullableType(target);
  const kind =
    typeName(solid, checker) ??
    (checker.isArrayType(solid) ? "array" : isCallable(solid) ? "function" : wholePrimitive(solid));
  const noun = kind && solid !== target ? `optional ${kind}` : kind;
  if (!noun) return undefined;
  // `instanceof` takes any value, so one function serves every cast to the class.
  const open =
    narrowing.test.kind === "instanceof" && typeArgumentsOf(target, checker).length === 0
      ? [{ types: [checker.getUnknownType()], test: narrowing.test }]
      : [];
  for (const { types, test } of [...open, ...domainsOf(narrowing, site.operand)]) {
    const signature = signatureFor(types, target, site.operand, context);
    const condition = needsGuard
      ? conditionFor(narrowing, site.operand)
      : inlineCondition({ ...narrowing, test });
    const helper = signature && request(noun, signature, condition, signature);
    if (helper) return helper;
  }
  return undefined;
}
