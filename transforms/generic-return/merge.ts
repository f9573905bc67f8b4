// Objects that are built from fields and from other objects, by a literal or by `Object.assign`.
import { ts } from "ts-morph";
import { methodCall } from "../../src/syntax/evaluation.js";
import { isCallable, isObjectType } from "../../src/types/kinds.js";
import { constantValue, isGlobal } from "../../src/types/symbols.js";
import { type Follow, holesOf, type Term } from "./term.js";

export function followObject(
  node: ts.ObjectLiteralExpression,
  at: Follow,
  checker: ts.TypeChecker,
): Term | undefined {
  const layers: (Term | undefined)[] = [];
  let fields: Map<string, Term> | undefined;
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      layers.push(layerOf(property.expression, at, checker));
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

export function followAssign(call: ts.CallExpression, at: Follow, checker: ts.TypeChecker): Term | undefined {
  const isBlank = (node: ts.Node): boolean =>
    ts.isObjectLiteralExpression(node) && node.properties.length === 0;
  const layer: Follow = (node) =>
    ts.isObjectLiteralExpression(node) ? followObject(node, at, checker) : layerOf(node, at, checker);
  return call.arguments.some(ts.isSpreadElement)
    ? undefined
    : merge(call.arguments.filter((each) => !isBlank(each)).map(layer));
}

/** `typeof DEFAULTS` says what a constant at the top of the file holds. */
function layerOf(node: ts.Expression, at: Follow, checker: ts.TypeChecker): Term | undefined {
  const term = at(node);
  const isCopied = !ts.isCallExpression(node.parent) || node.parent.arguments[0] !== node;
  if (isCopied && term?.kind === "concrete" && isMoreThanItsCopy(term.type)) return undefined;
  const value = ts.isIdentifier(node) ? constantValue(node, checker) : undefined;
  const isShared = value?.getSourceFile() === node.getSourceFile() && !ts.findAncestor(value, ts.isBlock);
  return term?.kind === "concrete" && !isLayer(term) && isShared && ts.isObjectLiteralExpression(value)
    ? { ...term, constant: node.getText() }
    : term;
}

function merge(layers: readonly (Term | undefined)[]): Term | undefined {
  if (layers.length < 2) return layers[0];
  const terms = layers.filter((layer) => layer !== undefined).filter(isLayer);
  if (terms.length < layers.length) return undefined;
  const term: Term = { kind: "merge", terms };
  return holesOf(term).length > 0 ? term : undefined;
}

/** `Omit` would lose a call signature, and a type without a name would have to be copied out. */
function isLayer(term: Term): boolean {
  if (term.kind !== "concrete") return term.kind === "hole" || term.kind === "object";
  const { type } = term;
  if (!isObjectType(type) || isCallable(type)) return false;
  return !!term.constant || !!type.aliasSymbol || (type.objectFlags & ts.ObjectFlags.ClassOrInterface) !== 0;
}

/** Only a literal is known to have its methods as its own. An interface may stand for a class. */
export function isMoreThanItsCopy(type: ts.Type): boolean {
  const isInherited = ({ declarations: [first] = [] }: ts.Symbol): boolean =>
    !!first &&
    (ts.isMethodSignature(first) || ts.isMethodDeclaration(first) || ts.isAccessor(first)) &&
    !ts.isObjectLiteralExpression(first.parent);
  return type.getProperties().some((each) => isInherited(each) || isPartOfError(each));
}

/** `message` and `stack` are an error's own, and yet no copy has them. */
function isPartOfError({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some(({ parent }) => ts.isInterfaceDeclaration(parent) && parent.name.text === "Error");
}
