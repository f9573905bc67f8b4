// Objects that are built from fields and from other objects, by a literal or by `Object.assign`.
import { ts } from "ts-morph";
import { methodCall } from "../../src/syntax/evaluation.js";
import { isCallable, isObjectType } from "../../src/types/kinds.js";
import { isGlobal } from "../../src/types/symbols.js";
import { type Follow, holesOf, type Term } from "./term.js";

export function followObject(node: ts.ObjectLiteralExpression, at: Follow): Term | undefined {
  const layers: (Term | undefined)[] = [];
  let fields: Map<string, Term> | undefined;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      layers.push(at(property.expression));
      fields = undefined;
      continue;
    }
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    const term = value && at(value);
    if (!term || !ts.isIdentifier(property.name)) return undefined;
    if (!fields) layers.push({ kind: "object", fields: (fields = new Map<string, Term>()) });
    fields.set(property.name.text, term);
  }
  return layers.length === 0 ? { kind: "object", fields: new Map() } : merge(layers);
}

export function isAssign(node: ts.Node, checker: ts.TypeChecker): node is ts.CallExpression {
  const call = methodCall(node);
  return call?.method === "assign" && isGlobal(call.object, "Object", checker);
}

export function followAssign(call: ts.CallExpression, at: Follow): Term | undefined {
  const isBlank = (node: ts.Node): boolean =>
    ts.isObjectLiteralExpression(node) && node.properties.length === 0;
  const layer: Follow = (node) => (ts.isObjectLiteralExpression(node) ? followObject(node, at) : at(node));
  return call.arguments.some(ts.isSpreadElement)
    ? undefined
    : merge(call.arguments.filter((each) => !isBlank(each)).map(layer));
}

function merge(layers: readonly (Term | undefined)[]): Term | undefined {
  if (layers.length < 2) return layers[0];
  if (!layers.every(isLayer)) return undefined;
  const term: Term = { kind: "merge", terms: layers };
  return holesOf(term).length > 0 ? term : undefined;
}

/** `Omit` would lose a call signature, and a type without a name would have to be copied out. */
function isLayer(term: Term | undefined): term is Term {
  if (term?.kind !== "concrete") return term?.kind === "hole" || term?.kind === "object";
  const { type } = term;
  if (!isObjectType(type) || isCallable(type)) return false;
  return !!type.aliasSymbol || (type.objectFlags & ts.ObjectFlags.ClassOrInterface) !== 0;
}
