// A test on a reference holds only until something assigns it. The compiler's narrowing outlives calls and waits.
import { ts } from "ts-morph";
import { closure } from "../model/memo.js";
import { occurrences } from "../syntax/branches.js";
import { callOn, isWritten } from "../syntax/evaluation.js";
import { collect, enclosingFunction, holds } from "../syntax/nodes.js";
import { declaredNames, unitOf } from "../syntax/statements.js";
import { declarationOf, referencesTo } from "./symbols.js";

/** Whether the code between `since` and this member of `this` calls a method that assigns it. */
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

/** Whether other code may have assigned the reference since then: a method, a closure, or whatever runs during a wait. */
export function mayHaveChanged(reference: ts.Expression, since: ts.Node, checker: ts.TypeChecker): boolean {
  const isBetween = (node: ts.Node): boolean => since.end < node.end && node.end <= reference.pos;
  const between = (test: (node: ts.Node) => boolean): boolean =>
    holds(unitOf(reference), (node) => isBetween(node) && test(node));
  const waits = (node: ts.Node): boolean => ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  if (!ts.isIdentifier(reference)) return between(waits) || mayBeReplaced(reference, since, checker);
  const declaration = declarationOf(reference, checker);
  const isHere = declaration?.getSourceFile() === reference.getSourceFile();
  const names = declaration && isHere ? declaredNames(declaration) : [];
  const isForeignWrite = (use: ts.Identifier): boolean =>
    isWritten(use) && enclosingFunction(use) !== enclosingFunction(reference);
  return (
    names.some((name) => referencesTo(name, checker).some(isForeignWrite)) &&
    between((node) => waits(node) || ts.isCallExpression(node))
  );
}
