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
import { castAround, hasBody, isCast, isWholeCast, uncast, unwrap } from "../../syntax/nodes.js";
import { callsOf } from "../../types/callers.js";
import { carrierOf } from "../../types/flow.js";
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
} from "../../types/kinds.js";
import { firstParameterOf, isUntyped, landings } from "../../types/landings.js";
import { claimsOnOutside, mayClaimOutside } from "../../types/outside.js";
import { isHollowProxy } from "../../types/proxies.js";
import { constantValue, isFromLibrary, referencesTo, symbolOf } from "../../types/symbols.js";
import { atMerge, atSpread, atWrite, givenFor, isOpenRecord } from "./changes.js";
import { misfitsWithin } from "./literals.js";
import { DEPTH, NONE, PARSED, type Sign, signs, type Stray, UNTYPED } from "./sign.js";

const PARSES =
  /^((JSON5?|[yY]a?ml|YAML|toml|TOML|qs|querystring|superjson|devalue|v8)\.)?(parse|load|loadAll|decode|deserialize|require)$|\.json$|^Object\.fromEntries$/;
const CLONES =
  /^(lodash\.|R\.|_\.|globalThis\.|window\.)?(structuredClone|(deep)?[cC]lone(Deep)?|deepCopy|toJS|toRaw)$/;
/** Where servers, HTTP clients and database drivers hand over what they have parsed. */
const RECEIVED = /^(req|request|res|response)\.(body|data)$|\.rows$/;
const ONE_KEY = ts.TypeFlags.StringOrNumberLiteral | ts.TypeFlags.ESSymbolLike;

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
  if (!isWholeCast(node)) return NONE;
  // A cast that is read from at once goes no further, but the items of a list do.
  const goesOn = ts.isArrayTypeNode(node.type) || (!accessOn(node) && !callOn(node));
  return [...(goesOn ? atCast(node, context) : NONE), ...atUncheckedCall(node, context)];
}

/** Whether a fix can take away the signs at this node: a cast, or a declaration that says `any`. */
export function isRemovable(node: ts.Node): node is ts.Node {
  const isTyped = ts.isVariableDeclaration(node) || ts.isParameter(node) || hasBody(node);
  return isTyped ? saysAny(node.type) : isWholeCast(node);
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
  const [first, second] = call.arguments;
  const onRejection = callee.endsWith(".catch") ? first : callee.endsWith(".then") ? second : undefined;
  if (onRejection) return signs(firstParameterOf(onRejection, checker), ["primitive"]);
  // `Array(9).fill(0)` is a list of `any`.
  if (callee.endsWith(".fill") && first && /^(0|false|""|'')$/.test(first.getText()))
    return signs(landings(call, context), ["primitive", "falsy"]);
  return atMerge(call, callee, context);
}

/** Nothing checks the arguments of `(run as any)(mock)` or `(service as any).run(mock)`. */
function atUncheckedCall(cast: ts.AssertionExpression, context: Context): readonly Sign[] {
  const call = callOn(accessOn(cast) ?? cast);
  if (!call || !saysAny(cast.type)) return NONE;
  return call.arguments.filter((each) => !isCast(unwrap(each))).flatMap((each) => unchecked(each, context));
}

function atNew(node: ts.NewExpression, context: Context): readonly Sign[] {
  const isHollow = isHollowProxy(node);
  if (!isHollow && /^([A-Z]|constructor$)/.test(lastName(uncast(node.expression)) ?? "")) return NONE;
  const types = [context.checker.getTypeAtLocation(node), ...landings(node, context, true)];
  return signs(types, isHollow ? ["unlisted", "altered"] : ["supplied"]);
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

function atCast(cast: ts.AssertionExpression, context: Context): readonly Sign[] {
  const { checker } = context;
  const operand = uncast(cast);
  const [source, claimed] = [checker.getTypeAtLocation(operand), checker.getTypeFromTypeNode(cast.type)];
  if (symbolOf(operand, checker)?.valueDeclaration?.getSourceFile().fileName.endsWith(".json"))
    return signs([claimed], ["altered"], DEPTH);
  const isLiteral = ts.isObjectLiteralExpression(operand);
  // `[base, isOn && extra] as Plugin[]`
  const items = ts.isArrayLiteralExpression(operand) ? membersOf(source.getNumberIndexType() ?? source) : [];
  const wanted = claimed.getNumberIndexType();
  if (wanted && items.some((each) => primitiveName(each) && !checker.isTypeAssignableTo(each, wanted)))
    return [...signs([claimed], ["primitive", "falsy"]), ...unchecked(cast, context)];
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
  if (isForced || isLiteral || isUntyped(source)) return unchecked(cast, context);
  // Where `given as Pet` is false, the string that `given` may be goes on as a pet.
  const isSetAside = (member: ts.Type): boolean =>
    primitiveName(member) !== undefined && !checker.isTypeAssignableTo(member, claimed);
  return membersOf(source).some(isSetAside) ? signs([claimed], ["primitive"]) : NONE;
}

/** The types that this value goes on under, and does not fit. */
function unchecked(value: ts.Expression, context: Context): readonly Sign[] {
  const { checker } = context;
  const operand = uncast(value);
  const source = checker.getTypeAtLocation(operand);
  const isLiteral = ts.isObjectLiteralExpression(operand);
  const kinds = membersOf(source);
  const strays: Stray[] = ["altered"];
  if (kinds.some((each) => isNullish(each) || mayBePrimitive(each, checker)) && !isLiteral)
    strays.push("primitive");
  if (kinds.some((each) => primitiveName(each) !== undefined)) strays.push("falsy");
  if (kinds.some(isCallable)) strays.push("function");
  const isMisled = (type: ts.Type): boolean => isUntyped(source) || !checker.isTypeAssignableTo(source, type);
  const misled = landings(value, context).filter(isMisled);
  const inner = misfitsWithin(uncast(constantValue(operand, checker) ?? operand), misled, checker);
  // In `const props = { rows: [{}] as any }`, what lands is the whole that holds the mock.
  const isPart = (isLiteral || ts.isArrayLiteralExpression(operand)) && isMemberOfConstant(value);
  // A function that has lost its type may be given anything.
  const isLoose = kinds.some(isCallable) && (!isCast(value) || isUntyped(checker.getTypeAtLocation(value)));
  return [
    ...signs(misled, strays),
    ...inner,
    ...signs(isPart ? misled : [], ["altered"], DEPTH),
    ...signs(isLoose ? firstParameterOf(value, checker) : [], UNTYPED),
  ];
}

function isMemberOfConstant(value: ts.Expression): boolean {
  const { parent } = carrierOf(value);
  const member = ts.findAncestor(value, (at) => (at === parent ? "quit" : ts.isPropertyAssignment(at)));
  return member !== undefined && ts.isVariableDeclaration(parent) && !parent.type;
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
    return [...signs(types, UNTYPED), ...inner];
  }
  const given = givenFor(node, context);
  if (given.some(isLoose)) return signs(types, UNTYPED);
  const isMisled = (type: ts.Type): boolean =>
    given.some((each) => each && !checker.isTypeAssignableTo(each, type));
  // A member of what is given may be anything.
  const isReadFrom = (use: ts.Expression): boolean => {
    const cast = castAround(use);
    return accessOn(cast && saysAny(cast.type) ? cast : use) !== undefined;
  };
  const members = uses.filter(isReadFrom).flatMap((use) => landings(use, context));
  return [...signs(types.filter(isMisled), ["altered"]), ...signs(members.filter(isMisled), ["primitive"])];
}

/** The last two names of `a.b.c`. */
function pathOf(reference: ts.Expression): string {
  const expression = uncast(reference);
  const object = ts.isPropertyAccessExpression(expression)
    ? `${lastName(uncast(expression.expression)) ?? "object"}.`
    : "";
  return object + (lastName(expression) ?? "");
}
