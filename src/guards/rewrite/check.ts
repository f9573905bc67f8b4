// A check that throws where the old code would have failed: a statement, or where none can go, a call.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import { left, mergeNeeds, type Needs, type Refusal } from "../../model/fix.js";
import type { Context } from "../../model/transform.js";
import { occurrences } from "../../syntax/branches.js";
import { castToCall, edit, indentOf, insertAbove, insertBelow, replace } from "../../syntax/edits.js";
import { isWritten, passesThis } from "../../syntax/evaluation.js";
import { castAround, collect, enclosingFunction } from "../../syntax/nodes.js";
import { isUnderNew } from "../../syntax/precedence.js";
import { neighbour, statementOf } from "../../syntax/statements.js";
import { ifStatement, stringValue, type Style, styleOf } from "../../syntax/style.js";
import { isCallable, isNullish, typeArgumentsOf } from "../../types/kinds.js";
import { isOnlyNullish, type Narrowing } from "../test/narrowing.js";
import { wholePrimitive } from "../test/subtype.js";
import { atomsOf, IS_PRESENT, splitPresence, type Test } from "../test/test.js";
import type { CheckLead } from "../uses/check.js";
import { requestFunction, type Signature, signatureFor } from "./function.js";
import { type Condition, conditionFor, plainCondition } from "./guard.js";
import { complaint, expectation, isNoun, pascalCase, typeName } from "./names.js";
import type { Rewritten } from "./probe.js";

export function throwIf(failure: string, message: string, indent: string, style: Style): string {
  return ifStatement(failure, `throw new TypeError(${stringValue(message, style)})`, indent, style);
}

const isListKey = (atom: Test): boolean => atom.kind === "key" && atom.key in Array.prototype;

export function rewriteCheck(
  { use: { view, key, reliance }, above, isTrusted }: CheckLead,
  narrowing: Narrowing,
  isInline: boolean,
  context: Context,
): Rewritten | Refusal {
  const { node, cast } = view;
  const subject = view.subject.getText();
  const asksForThen = atomsOf(narrowing.test).some((atom) => atom.kind === "key" && atom.key === "then");
  if (asksForThen && !isTrusted) return left("reads-worse", "A test for `then` says less than the cast.");
  if (
    narrowing.kept.some((each) => context.checker.isArrayType(each)) &&
    atomsOf(narrowing.test).some(isListKey)
  )
    return left("reads-worse", "A list would be told by one of its methods.");
  if (above) {
    const condition = conditionFor(narrowing, cast.operand, context, { isInline });
    if (!condition) return left("cannot-name-type");
    const message = complaint(view, narrowing, context.checker);
    const lines = throwIf(
      condition.fails(subject).text,
      message,
      indentOf(above),
      styleOf(node.getSourceFile()),
    );
    const declaration = cast.constant && !cast.alias ? statementOf(cast.constant) : undefined;
    const isBelow = declaration !== undefined && neighbour(declaration, 1) === above;
    const edits = [isBelow ? insertBelow(declaration, lines) : insertAbove(above, lines)];
    const spent = narrowing.kept.some(isNullish) ? [] : spentAssertions(view.subject, above);
    return { kind: "rewritten", edits: [...edits, ...spent], ...condition.needs };
  }
  if (
    node === cast.node
      ? passesThis(cast.node)
      : isUnderNew(node) || ts.isShorthandPropertyAssignment(node.parent)
  )
    return left("not-repeatable");
  const result = enclosingFunction(node)?.type;
  if (result && ts.isTypePredicateNode(result) && !result.assertsModifier)
    return left("reads-worse", "A guard should answer `false`, and not throw.");
  if (reliance?.by === "arithmetic" && key === undefined && isOnlyNullish(narrowing) && !isTrusted)
    return left("others-have-member", "`expectDefined` would throw on a `null`, which counts as 0 here.");
  const helper = expectFunction(narrowing, cast.operand, context);
  if (!helper) return left("cannot-name-type");
  const edits =
    node === cast.node ? castToCall(cast.node, helper.name) : [replace(node, `${helper.name}(${subject})`)];
  return { kind: "rewritten", edits, settles: view, ...helper.needs };
}

/** Drops each `!` on the value that a check above this statement makes needless, and a linter would report. */
function spentAssertions(subject: ts.Expression, from: ts.Statement): Edit[] {
  const mentions = occurrences(subject, { pos: from.pos, end: from.parent.end });
  const parts = collect(subject, ts.isExpression).flatMap((part) => occurrences(part, from.parent));
  if (parts.some((each) => each.pos >= from.pos && isWritten(each))) return [];
  return mentions
    .map(({ parent }) => parent)
    .filter(ts.isNonNullExpression)
    .filter((each) => !castAround(each) && enclosingFunction(each) === enclosingFunction(from))
    .map((each) => edit(each, { start: each.end - 1, end: each.end }, ""));
}

/** A function such as `expectCircle`, which checks a value and hands it back. */
function expectFunction(
  narrowing: Narrowing,
  operand: ts.Expression,
  context: Context,
): { name: string; needs: Needs } | undefined {
  const { checker } = context;
  const { kept, target, needsGuard } = narrowing;
  const style = styleOf(operand.getSourceFile());
  const request = (noun: string, signature: Signature | undefined, condition: Condition | undefined) => {
    if (!signature || !condition) return undefined;
    const wanted = expectation(narrowing, checker);
    const message = /^be an? /.test(wanted) ? `Expected ${wanted.slice(3)}` : `Expected value to ${wanted}`;
    const inner = { ...style, width: style.width - style.indent.length };
    const body = `${throwIf(condition.fails("value").text, message, "", inner)}return value${style.semicolon}\n`;
    const name = `expect${pascalCase(noun)}`;
    const functions = requestFunction(name, signature, body, operand, context);
    return functions && { name, needs: mergeNeeds({ functions }, condition.needs, signature) };
  };
  const plain = (parameter: string, result: string, typeParameters = ""): Signature => ({
    typeParameters,
    parameter,
    result,
    imports: [],
  });
  const making = (test: Narrowing["test"]): Condition =>
    plainCondition({ ...narrowing, test, isTruthy: false }, operand);

  if (isOnlyNullish(narrowing))
    return kept.some(isNullish)
      ? undefined
      : request("defined", plain("T | null | undefined", "T", "<T>"), making(IS_PRESENT));
  if (!target)
    return needsGuard ? request("array", plain("unknown", "unknown[]"), making(narrowing.test)) : undefined;
  const primitive = wholePrimitive(target);
  if (primitive)
    return request(primitive, plain("unknown", primitive), making({ kind: "typeof", name: primitive }));

  const solid = checker.getNonNullableType(target);
  const kind =
    typeName(solid, checker) ??
    (checker.isArrayType(solid) ? "array" : isCallable(solid) ? "function" : wholePrimitive(solid));
  if (!kind) return undefined;
  // `instanceof` takes any value, so one function serves every cast to the class.
  const isOpen =
    splitPresence(narrowing.test).rest?.kind === "instanceof" &&
    typeArgumentsOf(target, checker).length === 0;
  const domain = isOpen ? checker.getUnknownType() : checker.getTypeAtLocation(operand);
  const signature = signatureFor([domain], target, operand, context);
  const condition = needsGuard ? conditionFor(narrowing, operand, context) : making(narrowing.test);
  // Another key has the type's name in a guard, and two functions to say less than that are too many.
  if (condition?.isNamed && !condition.namesType) return undefined;
  const byType = request(solid === target ? kind : `optional ${kind}`, signature, condition);
  // The type's name may have gone to a check that asks more, as one on a value that is passed on does.
  const { test } = narrowing;
  return (
    byType ?? (test.kind === "key" && isNoun(test.key) ? request(test.key, signature, condition) : undefined)
  );
}
