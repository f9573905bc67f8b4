// Where the project spells a member's name, whatever object it is on.
import { ts } from "ts-morph";
import { closure, memoByName } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { occurrences } from "../syntax/branches.js";
import { callOn, isWritten } from "../syntax/evaluation.js";
import { collect, mentions } from "../syntax/nodes.js";
import { unitOf } from "../syntax/statements.js";
import { declarationOf } from "./symbols.js";

export const mentionsAnywhere = memoByName((name, { sources }: Context): readonly ts.Identifier[] =>
  sources.flatMap((file) => mentions(file, name)),
);

/** Every `a.key`. */
export const accessesOf = memoByName((key, context: Context): readonly ts.PropertyAccessExpression[] =>
  mentionsAnywhere(key, context).flatMap((name) =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : [],
  ),
);

export const writesTo = memoByName((key, context: Context): readonly ts.PropertyAccessExpression[] =>
  accessesOf(key, context).filter(isWritten),
);

/** Whether the code between `since` and this member of `this` calls a method that assigns it. Narrowing outlives that. */
export function mayBeReplaced(member: ts.Expression, since: ts.Node, checker: ts.TypeChecker): boolean {
  if (!member.getText().startsWith("this.")) return false;
  const callsIn = (scope: ts.Node): ts.CallExpression[] =>
    collect(scope, ts.isPropertyAccessExpression).flatMap((access) =>
      access.expression.kind === ts.SyntaxKind.ThisKeyword ? (callOn(access) ?? []) : [],
    );
  const methodsOf = (calls: readonly ts.CallExpression[]): ts.Node[] =>
    calls.flatMap(({ expression }) => declarationOf(expression, checker) ?? []);
  const between = callsIn(unitOf(member)).filter(({ end }) => since.end < end && end <= member.pos);
  return [...closure(methodsOf(between), (method) => methodsOf(callsIn(method)))].some(
    (method) =>
      method.getSourceFile() === member.getSourceFile() && occurrences(member, method).some(isWritten),
  );
}
