// What the code does with a value that it has cast. Casts are often false on purpose, so the use decides the rewrite.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { accessOn, callOn, isTested, isWritten, keyOf } from "../../syntax/evaluation.js";
import { holder } from "../../syntax/nodes.js";
import type { View } from "../value.js";
import { type Probe, probeOn, probeOnPattern, probeOnValue } from "./probe.js";
import { directReliance, type Reliance, relianceOn, relianceOnBinding } from "./reliance.js";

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
  if (direct) return { ...base, kind: "committed", reliance: direct };
  const probe = probeOnValue(node, context);
  if (probe) return { ...base, kind: "probe", probe };
  const isKey =
    ts.isElementAccessExpression(parent) && (isTested(parent) || accessOn(parent)?.questionDotToken);
  return {
    ...base,
    kind: isTested(node) || isKey || callOn(node)?.questionDotToken ? "tested" : "passed-on",
  };
}
