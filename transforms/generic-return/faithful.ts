// Whether a value comes back with the type that it went in with. The compiler misses the ways in which it may not.
import { ts } from "ts-morph";
import { methodCall } from "../../src/syntax/evaluation.js";
import { collect, holder, isBinary, returnsOf } from "../../src/syntax/nodes.js";
import { isNullish } from "../../src/types/kinds.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { isAssign } from "./merge.js";
import { alternatives, type Hole, holesOf, isWithin, partsOf, type Term } from "./term.js";
import { createTracer, trace } from "./trace.js";
import type { Tracer } from "./tracer.js";
import { parameterTerm } from "./variables.js";

export function isFaithful(result: Term, { owner, checker, narrowed }: Tracer): boolean {
  const holes = new Set(holesOf(result));
  if (holes.size === 0) return true;
  if ([...holes].some((hole) => narrowed.has(hole))) return false;
  const tracer = createTracer(owner, checker);
  const isReturned = (term: Term | undefined): boolean =>
    !!term && holesOf(term).some((hole) => holes.has(hole));
  const values = collect(owner.body, ts.isIdentifier).filter((name) => isReturned(trace(name, tracer)));
  // A merge says what becomes of the target, and nothing runs after a `return`.
  const isMerged = (use: ts.Expression): boolean =>
    partsOf(result).some(({ kind }) => kind === "merge") &&
    returnsOf(owner).some((each) => each === holder(use) && isAssign(each, checker));
  return (
    !values.some(
      (use) =>
        (!isMerged(use) && isReshaped(use, checker, new Set([owner]))) || isSortedByKind(use, result, tracer),
    ) && collect(owner.body, ts.isCallExpression).every((call) => keepsHoles(call, holes, tracer))
  );
}

/** A function that converts some kinds of value never returns those, though its type parameter would say so. */
function isSortedByKind(use: ts.Identifier, result: Term, tracer: Tracer): boolean {
  const test = holder(use);
  const isTested = ts.isTypeOfExpression(test) || isBinary(test, ts.SyntaxKind.InstanceOfKeyword);
  const isOther = (term: Term): boolean => term.kind === "concrete" && !isNullish(term.type);
  const converts = methodCall(test)?.method === "isArray" || (isTested && partsOf(result).some(isOther));
  const term = converts ? trace(use, tracer) : undefined;
  return term !== undefined && alternatives(term).some(({ kind }) => kind === "hole");
}

/** A recursive call that passes a part of a parameter gives a result of another type. */
function keepsHoles(call: ts.CallExpression, holes: ReadonlySet<Hole>, tracer: Tracer): boolean {
  const { owner, checker } = tracer;
  if (checker.getResolvedSignature(call)?.declaration !== owner) return true;
  return call.arguments.every((argument, index) => {
    const parameter = owner.parameters[index] ?? owner.parameters.at(-1);
    const wanted = parameter && parameterTerm(parameter, checker);
    if (!wanted || !holesOf(wanted).some((hole) => holes.has(hole))) return true;
    const given = trace(ts.isSpreadElement(argument) ? argument.expression : argument, tracer);
    return given !== undefined && isWithin(given, wanted);
  });
}
