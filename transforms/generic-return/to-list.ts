// A function that returns a list as it is, and puts any other value into one.
import { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { annotateResult } from "../../src/syntax/annotations.js";
import { replace } from "../../src/syntax/edits.js";
import { callOn, methodCall } from "../../src/syntax/evaluation.js";
import { asNot, hasModifier, unwrap } from "../../src/syntax/nodes.js";
import { argumentsFor, nameOfFunction, signatureChange, usesOf } from "../../src/types/callers.js";
import { has, isArrayLike, isGeneric, membersOf, primitiveName } from "../../src/types/kinds.js";
import { isFreeName, isGlobal } from "../../src/types/symbols.js";
import { declareTypeParameters } from "./spell.js";

/** A body as nested choices, however it spells them. */
type Choice = ts.Expression | { readonly test: ts.Expression; readonly yes: Choice; readonly no: Choice };

const ANY_OR_LIST = /^(any|any\[\]|Array<any>)( \| (any|any\[\]|Array<any>))?$/;

export function toListFix(owner: FunctionWithBody, context: Context): Fix | undefined {
  const { checker } = context;
  const [parameter, second] = owner.parameters;
  const name = nameOfFunction(owner);
  if (!name || !parameter?.type || second || parameter.dotDotDotToken || parameter.initializer)
    return undefined;
  const written = parameter.type.getText();
  const isPlain = !ts.isAccessor(owner) && !hasModifier(owner, ts.SyntaxKind.AsyncKeyword);
  if (!isPlain || !ANY_OR_LIST.test(written) || !written.split(" | ").includes("any")) return undefined;
  if (!ANY_OR_LIST.test(owner.type?.getText() ?? "any") || !isFreeName("T", owner.body, checker))
    return undefined;
  const choice = ts.isBlock(owner.body) ? choiceIn(owner.body.statements) : choiceOf(owner.body);
  const absent = choice && absentTypes(choice, parameter.name.getText(), checker);
  if (!absent) return undefined;
  const calls = usesOf(name, context).map((use) => callOn(use) ?? use);
  if (argumentsFor(parameter, checker, calls).some((type) => type && hidesList(type, checker)))
    return undefined;
  const extra = [...new Set(absent)]
    .filter((each) => each !== "undefined" || !parameter.questionToken)
    .toSorted();
  // Otherwise the list would hold an `undefined` that its type does not show.
  if (parameter.questionToken && !absent.includes("undefined")) return undefined;
  return {
    kind: "fix",
    grade: "types-only",
    why: "The result is the list that was given, or a list of the one value.",
    edits: [
      ...declareTypeParameters(owner, ["T"]),
      replace(parameter.type, ["T", "T[]", ...extra].join(" | ")),
      ...annotateResult(owner, "T[]"),
    ],
    changes: signatureChange(owner),
  };
}

/** A list behind a read-only type, a vaguer one or a type parameter would be taken for one item. */
function hidesList(type: ts.Type, checker: ts.TypeChecker): boolean {
  const members = membersOf(type);
  const isReadonly = (each: ts.Type): boolean =>
    !primitiveName(each) && !!each.getProperty("concat") && !each.getProperty("push");
  const isVague = (each: ts.Type): boolean =>
    has(each, ts.TypeFlags.NonPrimitive) || /^(Iterable|ArrayLike)$/.test(each.getSymbol()?.name ?? "");
  const isPaired = (each: ts.Type): boolean =>
    members.some((list) => checker.isArrayType(list) && list.getNumberIndexType() === each);
  // An item that is a list itself, such as a pair, would be taken for the list.
  const isMistaken = (each: ts.Type): boolean =>
    isPaired(each) ? isArrayLike(each, checker) : isGeneric(each);
  return members.some((each) => isReadonly(each) || isVague(each) || isMistaken(each));
}

function choiceOf(value: ts.Expression): Choice {
  const node = unwrap(value);
  return ts.isConditionalExpression(node)
    ? { test: unwrap(node.condition), yes: choiceOf(node.whenTrue), no: choiceOf(node.whenFalse) }
    : node;
}

function choiceIn([first, ...rest]: readonly ts.Statement[]): Choice | undefined {
  if (!first) return undefined;
  if (ts.isBlock(first)) return choiceIn([...first.statements, ...rest]);
  if (ts.isReturnStatement(first)) return first.expression && choiceOf(first.expression);
  if (!ts.isIfStatement(first)) return undefined;
  const yes = choiceIn([first.thenStatement]);
  const no = choiceIn(first.elseStatement ? [first.elseStatement, ...rest] : rest);
  return yes && no && { test: unwrap(first.expression), yes, no };
}

/** The missing values for which the body gives `[]`. Nothing, if it does more than make a list of `name`. */
function absentTypes(choice: Choice, name: string, checker: ts.TypeChecker): string[] | undefined {
  if (!("test" in choice)) return undefined;
  const negated = asNot(choice.test);
  const test = negated ? unwrap(negated.operand) : choice.test;
  const [yes, no] = negated ? [choice.no, choice.yes] : [choice.yes, choice.no];
  const gives = (branch: Choice, text: string): boolean =>
    !("test" in branch) && branch.getText().replace(/\s/g, "") === text;
  const call = methodCall(test);
  if (call?.method === "isArray" && isGlobal(call.object, "Array", checker))
    return call.call.arguments[0]?.getText() === name && gives(yes, name) && gives(no, `[${name}]`)
      ? []
      : undefined;
  const isTruthiness = test.getText() === name;
  const [empty, other] = isTruthiness ? [no, yes] : [yes, no];
  const turnedAway = isTruthiness ? ["null", "undefined"] : missingIn(test, name);
  const later = turnedAway && gives(empty, "[]") ? absentTypes(other, name, checker) : undefined;
  return turnedAway && later && [...turnedAway, ...later];
}

/** The missing values for which a test such as `value == null` is true. */
function missingIn(test: ts.Expression, name: string): string[] | undefined {
  if (!ts.isBinaryExpression(test)) return undefined;
  const [operator, right] = [test.operatorToken.getText(), test.right.getText()];
  if (operator === "||") {
    const [first, second] = [test.left, test.right].map((side) => missingIn(unwrap(side), name));
    return first && second && [...first, ...second];
  }
  if (test.left.getText() !== name || !/^(null|undefined)$/.test(right)) return undefined;
  return operator === "===" ? [right] : operator === "==" ? ["null", "undefined"] : undefined;
}
