// Follows a call to the arguments, or the callback, that its result comes from.
import { ts } from "ts-morph";
import { callOn, isCondition, methodCall } from "../../src/syntax/evaluation.js";
import { hasBody, hasModifier, holder, isAnyKeyword, returnsOf } from "../../src/syntax/nodes.js";
import { declaredNames } from "../../src/syntax/statements.js";
import { declarationOf, isGlobal, referencesTo } from "../../src/types/symbols.js";
import { followGenericCall } from "./generic-call.js";
import { followMethod } from "./methods.js";
import { resolvedWith } from "./promise.js";
import { awaited, NOTHING, type Term, union, wrap } from "./term.js";
import { itemsOf, type Tracer } from "./tracer.js";

export function followCall(call: ts.CallExpression | ts.NewExpression, tracer: Tracer): Term | undefined {
  const { checker, owner } = tracer;
  if (checker.getResolvedSignature(call)?.declaration === owner) return NOTHING;
  if (ts.isNewExpression(call) && isGlobal(call.expression, "Promise", checker))
    return followPromise(call, tracer);
  const member = methodCall(call);
  const known =
    member &&
    followMethod(member, checker, {
      at: (node) => tracer.at(node),
      itemsOf: (node) => itemsOf(node, tracer),
      resultOf: (node) => resultOf(node, tracer),
    });
  if (known) return known;
  const callee = tracer.at(call.expression);
  if (callee?.kind === (ts.isNewExpression(call) ? "constructor" : "function") && "of" in callee)
    return callee.of;
  if (callee?.kind === "hole" && !member) {
    if (isOptionalCallee(call.expression, checker)) return undefined;
    tracer.invoked.set(callee.hole, call);
    return callee;
  }
  return followGenericCall(call, checker, (argument) =>
    hasBody(argument) ? wrap("function", resultOf(argument, tracer)) : tracer.at(argument),
  );
}

function followPromise(node: ts.NewExpression, tracer: Tracer): Term | undefined {
  const { checker } = tracer;
  const value = awaited(
    resolvedWith(node, (each) => tracer.at(each), checker),
    checker,
  );
  const [declared] = node.typeArguments ?? [];
  if (value && declared && isAnyKeyword(declared)) tracer.locals.set(declared, value);
  return wrap("promise", value);
}

/** Whether the code allows for this value not being a function. */
function isOptionalCallee(callee: ts.Expression, checker: ts.TypeChecker): boolean {
  const declaration = declarationOf(callee, checker);
  const uses = declaration ? declaredNames(declaration).flatMap((name) => referencesTo(name, checker)) : [];
  const doubts = (use: ts.Expression): boolean =>
    isCondition(use) ||
    ts.isTypeOfExpression(holder(use)) ||
    ts.isBinaryExpression(holder(use)) ||
    callOn(use)?.questionDotToken !== undefined;
  return uses.some(doubts);
}

function resultOf(callback: ts.Expression, tracer: Tracer): Term | undefined {
  if (hasBody(callback)) {
    const result = union(returnsOf(callback).map((each) => each && tracer.at(each)));
    return hasModifier(callback, ts.SyntaxKind.AsyncKeyword)
      ? wrap("promise", awaited(result, tracer.checker))
      : result;
  }
  const term = tracer.at(callback);
  return term?.kind === "function" ? term.of : undefined;
}
