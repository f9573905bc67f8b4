// How code fails when an expression is `undefined`.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { accessOn, callOn, followsAtOnce } from "../../syntax/evaluation.js";
import { holder, isCast, isConst, wrapped } from "../../syntax/nodes.js";
import { statementOf } from "../../syntax/statements.js";
import { constantOf } from "../../types/constants.js";
import { referencesTo } from "../../types/symbols.js";
import { isArithmetic, isNanHandled } from "./arithmetic.js";

export interface Reliance {
  readonly by: "call" | "dereference" | "iteration" | "arithmetic";
  /** The operation that fails. */
  readonly at: ts.Node;
}

export function directReliance(node: ts.Expression, context: Context): Reliance | undefined {
  const at = holder(node);
  if (isCast(at) || ts.isNonNullExpression(at)) return directReliance(at, context);
  const call = callOn(node);
  if (call) return call.questionDotToken ? undefined : { by: "call", at };
  if (ts.isNewExpression(at) && at.expression === wrapped(node)) return { by: "call", at };
  const access = accessOn(node);
  if (access) return access.questionDotToken ? undefined : { by: "dereference", at };
  if (ts.isVariableDeclaration(at) && !ts.isIdentifier(at.name))
    return { by: ts.isObjectBindingPattern(at.name) ? "dereference" : "iteration", at };
  if (ts.isSpreadElement(at) || ts.isForOfStatement(at)) return { by: "iteration", at };
  return isArithmetic(at, context.checker) && !isNanHandled(at, context)
    ? { by: "arithmetic", at }
    : undefined;
}

/** The first use of a constant, if nothing that could be noticed happens between the two. */
function throughConstant(name: ts.Identifier, context: Context): Reliance | undefined {
  const [first] = referencesTo(name, context.checker);
  const statement = statementOf(name);
  return first && statement && followsAtOnce(statement, first, context.checker)
    ? directReliance(first, context)
    : undefined;
}

export function relianceOn(node: ts.Expression, context: Context): Reliance | undefined {
  const constant = constantOf(node);
  return constant ? throughConstant(constant.name, context) : directReliance(node, context);
}

/** A member that a pattern takes out and that the code then relies on. */
export function relianceOnBinding(
  { elements, parent }: ts.ObjectBindingPattern,
  context: Context,
): { key: string; reliance: Reliance } | undefined {
  if (!ts.isVariableDeclaration(parent) || !isConst(parent)) return undefined;
  for (const { name, propertyName = name, initializer, dotDotDotToken } of elements) {
    if (initializer || dotDotDotToken || !ts.isIdentifier(propertyName)) continue;
    const reliance = ts.isIdentifier(name) ? throughConstant(name, context) : undefined;
    if (reliance) return { key: propertyName.text, reliance };
  }
  return undefined;
}
