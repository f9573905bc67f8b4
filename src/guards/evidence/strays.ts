// The places at which a value can come to stray from its type. Each asks for a type only once the syntax fits.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { type Suppression, suppressions } from "../../syntax/directives.js";
import {
  type Access,
  accessOn,
  callOn,
  isAccess,
  isWritten,
  keyOf,
  lastName,
} from "../../syntax/evaluation.js";
import { hasBody, isCast, isWholeCast, uncast, unwrap } from "../../syntax/nodes.js";
import { argumentsFor } from "../../types/callers.js";
import {
  has,
  involves,
  isAny,
  isCallable,
  isGeneric,
  isNullish,
  isObjectType,
  mayBePrimitive,
  membersOf,
  primitiveName,
  propertyOf,
} from "../../types/kinds.js";
import { callsOf, isUntyped, landings } from "../../types/landings.js";
import { claimsOnOutside, mayClaimOutside } from "../../types/outside.js";
import { isHollowProxy } from "../../types/proxies.js";
import { constantValue, declarationOf, isFromLibrary, referencesTo } from "../../types/symbols.js";
import { misfitsWithin } from "./literals.js";
import { patchBy } from "./patches.js";

/**
 * `primitive` and `function` may arrive in place of an object, and may even be `falsy`. An `altered` value may have other members than
 * its type has. A `copied` one has lost its prototype. `sets k` has `k` written through a cast, or given anew beside a spread.
 * A `supplied` one is made by a class that is looked up or handed in, or has a package's interface, and so may be a plugin's.
 * An `unlisted` one has members that a read finds and `in` does not.
 */
export type Stray =
  "primitive" | "falsy" | "function" | "altered" | "copied" | "supplied" | "unlisted" | `sets ${string}`;

/** Values of this type may stray, and so may their members down to `depth`. */
export interface Sign {
  readonly type: ts.Type;
  readonly strays: readonly Stray[];
  readonly depth: number;
}

const PARSES =
  /^((JSON5?|[yY]a?ml|YAML|toml|TOML|qs|querystring|superjson|devalue|v8)\.)?(parse|load|loadAll|decode|deserialize|require)$|\.json$|^Object\.fromEntries$/;
const CLONES =
  /^(lodash\.|R\.|_\.|globalThis\.|window\.)?(structuredClone|(deep)?[cC]lone(Deep)?|deepCopy|toJS|toRaw)$/;
const MERGES =
  /^(Object|Reflect)\.(assign|create|definePropert(y|ies)|deleteProperty|set|setPrototypeOf)$|^(lodash\.|[_$]\.)?(merge|extend)$/;
/** Where servers, HTTP clients and database drivers hand over what they have parsed. */
const RECEIVED = /^(req|request|res|response)\.(body|data)$|\.rows$/;
const UNTYPED: readonly Stray[] = ["primitive", "altered"];
const PARSED: readonly Stray[] = [...UNTYPED, "falsy"];
/** How far into the members of a parsed or cloned value its strays are noted. */
const DEPTH = 3;

const ONE_KEY = ts.TypeFlags.StringOrNumberLiteral | ts.TypeFlags.ESSymbolLike;

const NONE: readonly Sign[] = [];

const sets = (key: string): Stray => `sets ${key}`;

function signs(types: readonly (ts.Type | undefined)[], strays: readonly Stray[], depth = 0): Sign[] {
  return types.flatMap((type) => (type ? { type, strays, depth } : []));
}

export function signsAt(node: ts.Node, context: Context): readonly Sign[] {
  const claims = mayClaimOutside(node) ? claimsOnOutside(node, context.checker) : undefined;
  const own = signsOfKind(node, context);
  return claims
    ? [
        ...own,
        ...claims.flatMap(({ type, isAnything }) => signs([type], isAnything ? PARSED : ["altered"], DEPTH)),
      ]
    : own;
}

function signsOfKind(node: ts.Node, context: Context): readonly Sign[] {
  if (isAccess(node)) return isTarget(node) ? atWrite(node, context) : atRead(node, context);
  if (ts.isCallExpression(node)) return atCall(node, context);
  if (ts.isNewExpression(node)) return atNew(node, context);
  if (ts.isObjectLiteralExpression(node)) return [...atSpread(node, context), ...atUnchecked(node, context)];
  if (ts.isJsxAttributes(node)) return atSpread(node, context);
  if (ts.isObjectBindingPattern(node) && node.elements.some(({ dotDotDotToken }) => dotDotDotToken))
    return signs([context.checker.getTypeAtLocation(node)], ["copied"]);
  if ((ts.isVariableDeclaration(node) || ts.isParameter(node)) && saysAny(node.type))
    return atAnyVariable(node, context);
  if (hasBody(node) && saysAny(node.type))
    return signs(
      callsOf(node, context).flatMap((use) => landings(use, context)),
      UNTYPED,
    );
  // A cast that is read from at once goes no further, but the items of a list do.
  const goesOn = isWholeCast(node) && (ts.isArrayTypeNode(node.type) || (!accessOn(node) && !callOn(node)));
  return goesOn ? atCast(node, context) : NONE;
}

function isTarget(node: Access): boolean {
  return (node.parent.pos === node.pos || ts.isDeleteExpression(node.parent)) && isWritten(node);
}

function saysAny(type: ts.TypeNode | undefined): boolean {
  return (type && ts.isArrayTypeNode(type) ? type.elementType : type)?.kind === ts.SyntaxKind.AnyKeyword;
}

function atCall(call: ts.CallExpression, context: Context): readonly Sign[] {
  const { checker } = context;
  const callee = pathOf(call.expression);
  if (PARSES.test(callee)) {
    const type = checker.getAwaitedType(checker.getTypeAtLocation(call));
    const isRaw = type && (involves(type, isUntyped, checker) || isOpenRecord(type));
    return isRaw ? signs(landings(call, context), PARSED, DEPTH) : NONE;
  }
  if (CLONES.test(callee)) return signs(landings(call, context, true), ["copied"], DEPTH);
  const patch = patchBy(call, checker);
  // A path, or a key ahead of the patch, leads to a member.
  if (patch) return signs(patch.types, patch.keys.map(sets), call.arguments.length > 1 ? DEPTH : 0);
  if (!MERGES.test(callee)) return NONE;
  const [target, ...others] = call.arguments.map(uncast);
  const changed = target ? typesChangedWith(target, context) : [];
  const sources = others.map((each) => checker.getTypeAtLocation(each));
  // Untyped data goes on into the members that it fills.
  const depth = callee === "Object.assign" && sources.some(isUntyped) ? DEPTH : 0;
  return [
    ...signs(changed, ["altered"], depth),
    ...signs([...sources, ...landings(call, context, true)], ["altered"]),
  ];
}

function atNew(node: ts.NewExpression, context: Context): readonly Sign[] {
  const isHollow = isHollowProxy(node);
  if (!isHollow && /^([A-Z]|constructor$)/.test(lastName(uncast(node.expression)) ?? "")) return NONE;
  const types = [context.checker.getTypeAtLocation(node), ...landings(node, context, true)];
  return signs(types, isHollow ? ["unlisted", "altered"] : ["supplied"]);
}

function atSpread(node: ts.ObjectLiteralExpression | ts.JsxAttributes, context: Context): readonly Sign[] {
  const properties: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[] = node.properties;
  if (!properties.some(isSpread) || (ts.isJsxAttributes(node) && properties.length === 1)) return NONE;
  const spreads = properties
    .filter(isSpread)
    .map(({ expression }) => context.checker.getTypeAtLocation(uncast(expression)));
  const keys = properties.flatMap(({ name }) => (name ? [sets(unquoted(name))] : []));
  const isMixed =
    spreads.length > 1 || properties.some(({ name }) => name && ts.isComputedPropertyName(name));
  const goesOn = ts.isObjectLiteralExpression(node) && spreads.flatMap(membersOf).some(isOpaque);
  return [
    ...signs(spreads, ["copied", ...keys, ...(isMixed ? (["altered"] as const) : [])]),
    ...(goesOn ? signs(landings(node, context), ["altered", ...keys]) : []),
  ];
}

/** The compiler lets `{ kind: "square", [key]: 3 }` pass for a square, and any literal under a `@ts-` comment. */
function atUnchecked(literal: ts.ObjectLiteralExpression, context: Context): readonly Sign[] {
  const isOpen = ({ name }: ts.ObjectLiteralElementLike): boolean =>
    !!name &&
    ts.isComputedPropertyName(name) &&
    !has(context.checker.getTypeAtLocation(name.expression), ONE_KEY);
  const { properties } = literal;
  const isSuppressed = ({ covers }: Suppression): boolean =>
    covers.start < literal.end && literal.pos < covers.end;
  return (properties.length > 1 && properties.some(isOpen)) ||
    suppressions(literal.getSourceFile()).some(isSuppressed)
    ? signs(landings(literal, context), ["altered"])
    : NONE;
}

function atRead(read: Access, context: Context): readonly Sign[] {
  const { checker } = context;
  const { parent } = read;
  // `.then(JSON.parse)`
  if (keyOf(read) === "parse" && ts.isCallExpression(parent) && !callOn(read) && PARSES.test(pathOf(read)))
    return signs(landings(parent, context), PARSED, DEPTH);
  const isReceived = /^(body|data|rows)$/.test(lastName(read) ?? "") && RECEIVED.test(pathOf(read));
  return isReceived && involves(checker.getTypeAtLocation(read), isAny, checker)
    ? signs(landings(read, context), PARSED, DEPTH)
    : NONE;
}

function atWrite(write: Access, context: Context): readonly Sign[] {
  const { checker } = context;
  const object = unwrap(write.expression);
  const typeOfObject = (): ts.Type => checker.getTypeAtLocation(object);
  const held = isCast(object) ? object : constantValue(object, checker);
  const key = keyOf(write);
  const strays: Stray[] = [key === undefined ? "altered" : sets(key)];
  if (held && (isCast(held) || isAny(typeOfObject())))
    return signs(typesChangedWith(uncast(held), context), strays, copiesUntyped(write, checker) ? DEPTH : 0);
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

function atCast(cast: ts.AssertionExpression, context: Context): readonly Sign[] {
  const { checker } = context;
  const operand = uncast(cast);
  const [source, claimed] = [checker.getTypeAtLocation(operand), checker.getTypeFromTypeNode(cast.type)];
  if (declarationOf(operand, checker)?.getSourceFile().fileName.endsWith(".json"))
    return signs([claimed], ["altered"], DEPTH);
  const isLiteral = ts.isObjectLiteralExpression(operand);
  // A `Partial<T>` may lack anything, its tag and its prototype too.
  const isPartial = isGeneric(source)
    ? isGeneric(claimed)
    : isObjectType(source) && (source.objectFlags & ts.ObjectFlags.Mapped) !== 0;
  const isForced =
    isPartial ||
    isSortedIntoUnion(source, claimed) ||
    isUntyped(claimed) ||
    has(claimed, ts.TypeFlags.Never) ||
    !checker.isTypeAssignableTo(claimed, source);
  if (!isForced && !isLiteral && !isUntyped(source)) return NONE;
  const kinds = membersOf(source);
  const strays: Stray[] = ["altered"];
  if (kinds.some((each) => isNullish(each) || mayBePrimitive(each, checker)) && !isLiteral)
    strays.push("primitive");
  if (kinds.some((each) => primitiveName(each) !== undefined)) strays.push("falsy");
  if (kinds.some(isCallable)) strays.push("function");
  const isMisled = (type: ts.Type): boolean => isUntyped(source) || !checker.isTypeAssignableTo(source, type);
  const misled = landings(cast, context).filter(isMisled);
  const inner = misfitsWithin(constantValue(operand, checker) ?? operand, misled, checker);
  return [...signs(misled, strays), ...signs(inner, ["altered"])];
}

/** `rows as Job[]`, where a row has any text for its tag and any member beside it. */
function isSortedIntoUnion(source: ts.Type, claimed: ts.Type): boolean {
  const [given = [], wanted = []] = [source, claimed].map((type) =>
    membersOf(type.getNumberIndexType() ?? type).filter(isObjectType),
  );
  return given.length > 0 && wanted.length > 1 && !given.some((each) => wanted.includes(each));
}

function atAnyVariable(
  node: ts.VariableDeclaration | ts.ParameterDeclaration,
  context: Context,
): readonly Sign[] {
  const { checker, program } = context;
  const isOwnObject = (type: ts.Type): boolean =>
    has(type, ts.TypeFlags.Object) && !isFromLibrary(type.getSymbol(), program);
  const isLoose = (given: ts.Type | undefined): boolean =>
    given !== undefined &&
    membersOf(given).some((each) => isUntyped(each) || primitiveName(each) !== undefined);
  const uses = ts.isIdentifier(node.name) ? referencesTo(node.name, checker) : [];
  const types = uses.flatMap((use) => landings(use, context));
  const matters = types.some((type) => involves(type, isOwnObject, checker));
  if (!matters) return NONE;
  if (!ts.isParameter(node)) {
    const inner = node.initializer ? misfitsWithin(uncast(node.initializer), types, checker) : [];
    return [...signs(types, UNTYPED), ...signs(inner, ["altered"])];
  }
  const given = givenFor(node, context);
  if (given.some(isLoose)) return signs(types, UNTYPED);
  const isMisled = (type: ts.Type): boolean =>
    given.some((each) => each && !checker.isTypeAssignableTo(each, type));
  return signs(types.filter(isMisled), ["altered"]);
}

/** A helper that takes any object changes those that its callers give it. */
function typesChangedWith(object: ts.Expression, context: Context): (ts.Type | undefined)[] {
  const type = context.checker.getTypeAtLocation(object);
  const declaration =
    isOpaque(type) && ts.isIdentifier(object) ? declarationOf(object, context.checker) : undefined;
  return [type, ...(declaration && ts.isParameter(declaration) ? givenFor(declaration, context) : [])];
}

function givenFor(parameter: ts.ParameterDeclaration, context: Context): (ts.Type | undefined)[] {
  return argumentsFor(parameter, context.checker, callsOf(parameter.parent, context));
}

function isOpaque(type: ts.Type): boolean {
  return isGeneric(type) || type.getProperties().length === 0;
}

/** `any`, or a record that takes any key and any value. */
function isOpenRecord(type: ts.Type): boolean {
  return isUntyped(type.getStringIndexType() ?? type);
}

function isTable(type: ts.Type): boolean {
  return (type.getStringIndexType() ?? type.getNumberIndexType()) !== undefined;
}

function isSpread(node: ts.Node): node is ts.SpreadAssignment | ts.JsxSpreadAttribute {
  return ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node);
}

export const unquoted = (name: ts.Node): string => name.getText().replaceAll(/["']/g, "");

/** The last two names of `a.b.c`. */
function pathOf(expression: ts.Expression): string {
  const object = ts.isPropertyAccessExpression(expression)
    ? `${lastName(expression.expression) ?? "object"}.`
    : "";
  return object + (lastName(expression) ?? "");
}
