// Up to version 6, the compiler orders a union's members by when it first met them, and infers from the first
// that fits. So a call can pass in one check and fail in the next, which no single verdict shows.
// A project on version 7 is spared none of this, since its linter and its editors may still run on 6.
import { ts } from "ts-morph";
import { groupBy } from "../model/memo.js";
import { encloses, enclosingFunction, holder, isFunctionValue, returnsOf } from "../syntax/nodes.js";
import { inferredAt } from "../types/flow.js";
import { membersOf, typeArgumentsOf } from "../types/kinds.js";
import type { Candidate } from "./candidates.js";
import { type Comparison, counterpart } from "./comparison.js";

/** The callback whose result this cast helps to make, if a generic call infers from that result. */
function callbackAround(cast: ts.Node, checker: ts.TypeChecker): ts.Node | undefined {
  const owner = enclosingFunction(cast);
  if (!owner || !isFunctionValue(owner) || owner.type) return undefined;
  const call = holder(owner);
  const isResult = returnsOf(owner).some((result) => result && encloses(result, cast));
  return isResult && ts.isCallExpression(call) && inferredAt(call, checker) ? owner : undefined;
}

/** The forms of one generic type that a function returns side by side, such as `Task<void> | Task<string>`. */
function rivalResults(callback: ts.Node, checker: ts.TypeChecker): string {
  const result = checker.getTypeAtLocation(callback).getCallSignatures()[0]?.getReturnType();
  const generics = (result ? membersOf(result) : []).filter(
    (each) => typeArgumentsOf(each, checker).length > 0,
  );
  return [...groupBy(generics, (each) => each.aliasSymbol ?? each.getSymbol()).values()]
    .flatMap((forms) => (forms.length > 1 ? forms : []))
    .map((each) => checker.typeToString(each))
    .toSorted()
    .join();
}

/** Whether the fix leaves a call to choose between rival results that it did not have before. */
export function dependsOnOrder({ reach }: Candidate, comparison: Comparison): boolean {
  const { before, after } = comparison;
  return reach.casts.some((cast) => {
    const callback = callbackAround(cast, before.checker);
    const call = callback && ts.findAncestor(callback, ts.isCallExpression);
    const next = call && counterpart(call, comparison);
    if (!callback || !call || !next || !ts.isCallExpression(next)) return false;
    const argument = next.arguments[call.arguments.findIndex((each) => encloses(each, callback))];
    const rivals = argument && rivalResults(argument, after.checker);
    return Boolean(rivals) && rivals !== rivalResults(callback, before.checker);
  });
}
