// What a `new Promise` is resolved with.
import { ts } from "ts-morph";
import { callOn, methodCall } from "../../src/syntax/evaluation.js";
import { hasBody, holder } from "../../src/syntax/nodes.js";
import { isGlobal, referencesTo } from "../../src/types/symbols.js";
import { concrete, type Follow, type Term, union } from "./term.js";

/** Nothing, if `resolve` goes where its argument cannot be seen. */
export function resolvedWith(node: ts.NewExpression, at: Follow, checker: ts.TypeChecker): Term | undefined {
  const [executor] = node.arguments ?? [];
  const resolve = executor && hasBody(executor) ? executor.parameters[0] : undefined;
  if (!resolve || resolve.type || !ts.isIdentifier(resolve.name)) return undefined;
  const given = (value: ts.Expression | undefined): Term | undefined =>
    !value ? concrete(checker.getVoidType(), checker) : ts.isSpreadElement(value) ? undefined : at(value);
  const values = referencesTo(resolve.name, checker).map((use) => {
    const call = callOn(use);
    if (call) return given(call.arguments[0]);
    const taker = holder(use);
    if (!ts.isCallExpression(taker) || taker.arguments[0] !== use) return undefined;
    if (taker.expression.getText() === "setTimeout") return given(taker.arguments[2]);
    const chained = methodCall(taker);
    const source = chained?.method === "then" ? at(chained.object) : undefined;
    return source?.kind === "promise" ? source : undefined;
  });
  return values.length > 0 ? union(values) : undefined;
}

/** `new Promise<void>`, whose `resolve` is given a value all the same: an `any` passes for `void`. */
export function isFalselyVoid(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isNewExpression(node) || node.typeArguments?.[0]?.kind !== ts.SyntaxKind.VoidKeyword) return false;
  const [executor] = node.arguments ?? [];
  const resolve = executor && hasBody(executor) ? executor.parameters[0]?.name : undefined;
  const uses = resolve && ts.isIdentifier(resolve) ? referencesTo(resolve, checker) : [];
  return uses.some((use) => callOn(use)?.arguments.some((each) => each.getText() !== "undefined"));
}

/** `new Promise((_, reject) => ...)`, as in a race against a timer. */
export function isOnlyRejected(node: ts.Expression, checker: ts.TypeChecker): node is ts.NewExpression {
  if (!ts.isNewExpression(node) || node.typeArguments || !isGlobal(node.expression, "Promise", checker))
    return false;
  const [executor] = node.arguments ?? [];
  const [resolve, reject] = executor && ts.isArrowFunction(executor) ? executor.parameters : [];
  return (
    !!resolve && !!reject && ts.isIdentifier(resolve.name) && referencesTo(resolve.name, checker).length === 0
  );
}
