// The places at which code gives an object other members than its type has: spreads, merges and unchecked writes.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { type Access, keyOf } from "../../syntax/evaluation.js";
import { isCast, uncast, unwrap } from "../../syntax/nodes.js";
import { argumentsFor, callsOf } from "../../types/callers.js";
import { isAny, isGeneric, isTable, membersOf, propertyOf } from "../../types/kinds.js";
import { isUntyped, landings } from "../../types/landings.js";
import { constantValue, declarationOf } from "../../types/symbols.js";
import { patchBy } from "./patches.js";
import { DEPTH, NONE, sets, type Sign, signs, type Stray, unquoted, UNTYPED } from "./sign.js";

const MERGES =
  /^(Object|Reflect)\.(assign|create|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$|^(lodash\.|[_$]\.)?(merge|extend)$/;

export function atMerge(call: ts.CallExpression, callee: string, context: Context): readonly Sign[] {
  const { checker } = context;
  const patch = patchBy(call, checker);
  // A path, or a key ahead of the patch, leads to a member.
  if (patch) return signs(patch.types, patch.keys.map(sets), call.arguments.length > 1 ? DEPTH : 0);
  if (!MERGES.test(callee)) return NONE;
  const [target, ...others] = call.arguments.map(uncast);
  const changed = target ? typesChangedWith(target, context) : [];
  const sources = others.map((each) => checker.getTypeAtLocation(each));
  return [
    ...signs(changed, ["altered", ...others.filter(ts.isObjectLiteralExpression).flatMap(keysSetBy)]),
    ...(callee === "Object.assign" && sources.some(isUntyped) ? filledUntyped(changed, checker) : NONE),
    ...signs([...sources, ...landings(call, context, true)], ["altered"]),
  ];
}

/** Untyped data goes on into the members that it fills. */
function filledUntyped(types: readonly (ts.Type | undefined)[], checker: ts.TypeChecker): Sign[] {
  const members = types
    .flatMap((type) => (type ? membersOf(checker.getApparentType(type)) : []))
    .flatMap((type) => type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Property))
    .map((property) => checker.getTypeOfSymbol(property));
  return [...signs(types, ["altered"], DEPTH), ...signs(members, UNTYPED, DEPTH - 1)];
}

export function atSpread(
  node: ts.ObjectLiteralExpression | ts.JsxAttributes,
  context: Context,
): readonly Sign[] {
  const properties: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[] = node.properties;
  if (!properties.some(isSpread) || (ts.isJsxAttributes(node) && properties.length === 1)) return NONE;
  const spreads = properties
    .filter(isSpread)
    .map(({ expression }) => context.checker.getTypeAtLocation(uncast(expression)));
  const keys = keysSetBy(node);
  const isMixed =
    spreads.length > 1 || properties.some(({ name }) => name && ts.isComputedPropertyName(name));
  const goesOn = ts.isObjectLiteralExpression(node) && spreads.flatMap(membersOf).some(isOpaque);
  return [
    ...signs(spreads, ["copied", ...keys, ...(isMixed ? (["altered"] as const) : [])]),
    ...(goesOn ? signs(landings(node, context), ["altered", ...keys]) : []),
  ];
}

function keysSetBy({ properties }: { readonly properties: readonly ts.NamedDeclaration[] }): Stray[] {
  return properties.flatMap(({ name }) => (name ? [sets(unquoted(name))] : []));
}

export function atWrite(write: Access, context: Context): readonly Sign[] {
  const { checker } = context;
  const object = unwrap(write.expression);
  const typeOfObject = (): ts.Type => checker.getTypeAtLocation(object);
  const held = isCast(object) ? object : constantValue(object, checker);
  const key = keyOf(write);
  const strays: Stray[] = [key === undefined ? "altered" : sets(key)];
  if (held && (isCast(held) || isAny(typeOfObject()))) {
    const changed = typesChangedWith(uncast(held), context);
    return [
      ...signs(changed, strays),
      ...(copiesUntyped(write, checker) ? filledUntyped(changed, checker) : NONE),
    ];
  }
  if (ts.isIdentifier(object) && isOpenRecord(typeOfObject()))
    return signs(typesChangedWith(object, context), strays);
  const isUnchecked =
    key === undefined
      ? isGeneric(typeOfObject()) || !isTable(typeOfObject())
      : ts.isElementAccessExpression(write) &&
        !isTable(typeOfObject()) &&
        !propertyOf(typeOfObject(), key, checker);
  return isUnchecked ? signs([typeOfObject()], strays) : NONE;
}

/** `this[key] = data[key]`, which fills the members as `Object.assign` does. */
function copiesUntyped({ parent }: Access, checker: ts.TypeChecker): boolean {
  const source = ts.isBinaryExpression(parent) ? unwrap(parent.right) : undefined;
  return (
    !!source &&
    ts.isElementAccessExpression(source) &&
    keyOf(source) === undefined &&
    isUntyped(checker.getTypeAtLocation(source))
  );
}

/** A helper that takes any object changes those that its callers give it. */
function typesChangedWith(object: ts.Expression, context: Context): (ts.Type | undefined)[] {
  const type = context.checker.getTypeAtLocation(object);
  const declaration =
    isOpaque(type) && ts.isIdentifier(object) ? declarationOf(object, context.checker) : undefined;
  return [type, ...(declaration && ts.isParameter(declaration) ? givenFor(declaration, context) : [])];
}

export function givenFor(parameter: ts.ParameterDeclaration, context: Context): (ts.Type | undefined)[] {
  return argumentsFor(parameter, context.checker, callsOf(parameter.parent, context));
}

function isOpaque(type: ts.Type): boolean {
  return isGeneric(type) || type.getProperties().length === 0;
}

/** `any`, or a record that takes any key and any value. */
export function isOpenRecord(type: ts.Type): boolean {
  return isUntyped(type.getStringIndexType() ?? type);
}

function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.JsxSpreadAttribute {
  return ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);
}
