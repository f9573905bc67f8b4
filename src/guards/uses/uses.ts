// What the code does with a value that it has cast. Casts are often false on purpose, so the use decides the rewrite.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { accessOn, callOn, followsAtOnce, isTested, isWritten, keyOf } from "../../syntax/evaluation.js";
import { holder, holds, isCast, isConst, wrapped } from "../../syntax/nodes.js";
import { neighbour, statementOf } from "../../syntax/statements.js";
import { constantOf } from "../../types/constants.js";
import { referencesTo } from "../../types/symbols.js";
import type { View } from "../value.js";
import { isArithmetic, isNanHandled } from "../../types/arithmetic.js";
import { type Probe, probeOn, probeOnPattern, probeOnValue } from "./probe.js";

/** How code fails when an expression is `undefined`. */
export interface Reliance {
  readonly by: "call" | "dereference" | "iteration" | "arithmetic";
  /** The operation that fails. */
  readonly at: ts.Node;
}

export interface Use {
  readonly view: View;
  /**
   * A `probe` copes with a missing member, and a `committed` use cannot work without it. A `tested` value may
   * be cast falsely on purpose, and a `written` one may be made true by that very write.
   */
  readonly kind: "probe" | "committed" | "tested" | "written" | "passed-on";
  /** The member in use, where it is one with a name. */
  readonly key?: string;
  readonly probe?: Probe;
  /** How a committed use fails: on the member if there is a key, and otherwise on the value. */
  readonly reliance?: Reliance;
  /** Whether it throws on `null` and `undefined`, whatever else it does. */
  readonly needsPresence: boolean;
}

export function useOf(view: View, context: Context): Use {
  const { node } = view;
  const direct = directReliance(node, context);
  const base = { view, needsPresence: direct !== undefined && direct.by !== "arithmetic" };
  const access = accessOn(node);
  if (isWritten(access ?? node)) return { ...base, kind: "written" };
  if (access) {
    const key = keyOf(access);
    if (key === undefined) return { ...base, kind: access.questionDotToken ? "tested" : "passed-on" };
    const reliance = access.questionDotToken ? undefined : relianceOn(access, context);
    if (reliance) return { ...base, kind: "committed", key, reliance };
    const probe = probeOn(access, context);
    if (probe) return { ...base, kind: "probe", key, probe };
    return { ...base, kind: access.questionDotToken || isTested(access) ? "tested" : "passed-on", key };
  }
  const parent = holder(node);
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    const relied = relianceOnBinding(parent.name, context);
    if (relied) return { ...base, kind: "committed", ...relied };
    const probed = probeOnPattern(parent.name, node, context);
    return probed ? { ...base, kind: "probe", ...probed } : { ...base, kind: "passed-on" };
  }
  // Behind a further cast or a `!`, a read needs the value to be there, and may well cope with a missing member.
  if (direct)
    return { ...base, kind: direct.by === "dereference" ? "passed-on" : "committed", reliance: direct };
  const probe = probeOnValue(node, context);
  if (probe) return { ...base, kind: "probe", probe };
  const isKey =
    ts.isElementAccessExpression(parent) && (isTested(parent) || accessOn(parent)?.questionDotToken);
  return {
    ...base,
    kind: isTested(node) || isKey || callOn(node)?.questionDotToken ? "tested" : "passed-on",
  };
}

function directReliance(node: ts.Expression, context: Context): Reliance | undefined {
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

const hasDefault = (node: ts.Node): boolean => ts.isBindingElement(node) && node.initializer !== undefined;

/** The first use of a constant, if nothing that could be noticed happens between the two. */
function throughConstant(name: ts.Identifier, context: Context): Reliance | undefined {
  const [first] = referencesTo(name, context.checker);
  const statement = statementOf(name);
  // What its own initializer does comes ahead of the check in any case.
  const isAlone =
    statement &&
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.length === 1 &&
    !holds(statement, hasDefault);
  const start = isAlone ? neighbour(statement, 1) : statement;
  return first && start && followsAtOnce(start, first, context.checker)
    ? directReliance(first, context)
    : undefined;
}

function relianceOn(node: ts.Expression, context: Context): Reliance | undefined {
  const constant = constantOf(node);
  return constant ? throughConstant(constant.name, context) : directReliance(node, context);
}

/** A member that a pattern takes out and that the code then relies on. */
function relianceOnBinding(
  { elements, parent }: ts.ObjectBindingPattern,
  context: Context,
): { key: string; reliance: Reliance } | undefined {
  if (!ts.isVariableDeclaration(parent) || !isConst(parent)) return undefined;
  for (const { name, propertyName = name, initializer, dotDotDotToken } of elements) {
    if (initializer || dotDotDotToken || !ts.isIdentifier(propertyName)) continue;
    const reliance: Reliance | undefined = ts.isIdentifier(name)
      ? throughConstant(name, context)
      : holds(parent, hasDefault)
        ? undefined
        : { by: ts.isObjectBindingPattern(name) ? "dereference" : "iteration", at: parent };
    if (reliance) return { key: propertyName.text, reliance };
  }
  return undefined;
}
