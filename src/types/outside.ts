// Recognises values that come from outside the program.
import { ts } from "ts-morph";
import { isAccess, lastName, methodCall, textWithoutCasts } from "../syntax/evaluation.js";
import { hasBody, uncast } from "../syntax/nodes.js";
import { namesAny } from "./flow.js";
import { has, isAny, typeArgumentsOf } from "./kinds.js";
import { constantValue, isDeclaredByLibrary } from "./symbols.js";

/** Parsed text, a response body, or a part of either. */
export function isOutsideData(expression: ts.Expression, checker: ts.TypeChecker, depth = 0): boolean {
  const node = uncast(expression);
  if (depth > 8) return false;
  if (ts.isAwaitExpression(node) || ts.isNonNullExpression(node))
    return isOutsideData(node.expression, checker, depth + 1);
  const type = checker.getTypeAtLocation(node);
  const isUntyped = has(checker.getAwaitedType(type) ?? type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const call = methodCall(node);
  if (call)
    return (
      /^JSON5?\.parse$/.test(textWithoutCasts(call.call.expression)) ||
      (isUntyped && /^(json|parse|load)$/.test(call.method))
    );
  if (
    ts.isPropertyAccessExpression(node) &&
    isUntyped &&
    /^(req|request|res|response)\.(body|data)$/.test(node.getText())
  )
    return true;
  const source = isAccess(node) ? isUntyped && node.expression : constantValue(node, checker);
  return source ? isOutsideData(source, checker, depth + 1) : false;
}

/** A type that the project puts on what a library hands it, where no cast shows that this is only a claim. */
export interface Claim {
  readonly type: ts.Type;
  /** Anyone can send the value, so it may not even be an object. */
  readonly isAnything: boolean;
}

const LISTENS = /^(on|once|add\w*Listener|subscribe|handle|listen)$/;
/** A body is `""` where there is none, and text where it is no JSON. */
const HTTP = /^(get|post|put|patch|delete|request|axios|\$?fetch|isAxiosError)$/;
const ENVELOPE = /^([\w.]*(Response|Request|RequestHandler)|MessageEvent|AxiosError)</;
const FAKES = /mock|stub|fake|partial/i;

/** What a stream is given: the first of `chunk`, `encoding` and `callback`. */
function isChunk(parameter: ts.ParameterDeclaration): boolean {
  const { name, parameters } = parameter.parent;
  return (
    parameters[0] === parameter &&
    parameters.length === 3 &&
    /^_?(transform|write)$/.test(name?.getText() ?? "")
  );
}

/** It asks for no type. */
export function mayClaimOutside(node: ts.Node): node is ts.CallExpression | ts.ParameterDeclaration {
  if (ts.isParameter(node)) return !!node.type && (ENVELOPE.test(node.type.getText()) || isChunk(node));
  if (!ts.isCallExpression(node)) return false;
  const name = lastName(node.expression) ?? "";
  return node.typeArguments ? node.arguments.length > 0 || FAKES.test(name) : LISTENS.test(name);
}

export function claimsOnOutside(
  node: ts.CallExpression | ts.ParameterDeclaration,
  checker: ts.TypeChecker,
): Claim[] {
  const claims = (types: readonly ts.Type[], isAnything: boolean): Claim[] =>
    types.map((type) => ({ type, isAnything }));
  if (ts.isParameter(node)) {
    const type = checker.getTypeAtLocation(node);
    if (isChunk(node)) return claims([type], false);
    const isForeign = type.getSymbol()?.name === "MessageEvent" || isDeclaredByLibrary(type);
    return isForeign ? claims(typeArgumentsOf(type, checker), true) : [];
  }
  return node.typeArguments
    ? claims(
        uncheckedTypeArguments(node, checker).map((each) => checker.getTypeFromTypeNode(each)),
        HTTP.test(lastName(node.expression) ?? ""),
      )
    : claims(uncheckedParameters(node, checker), true);
}

/** The `User` in `fetchJson<User>(url)` or in `mock<User>()`, which no argument vouches for. */
function uncheckedTypeArguments(
  { expression, arguments: given, typeArguments }: ts.CallExpression,
  checker: ts.TypeChecker,
): ts.TypeNode[] {
  const signatures = checker.getTypeAtLocation(expression).getNonNullableType().getCallSignatures();
  const declarations = signatures.flatMap(({ declaration }) =>
    declaration && ts.isFunctionLike(declaration) && !hasBody(declaration) ? declaration : [],
  );
  const name = lastName(expression) ?? "";
  const isUnchecked = (index: number): boolean =>
    declarations.some(({ typeParameters, parameters }) => {
      const own = typeParameters?.[index];
      if (!own || FAKES.test(name) || HTTP.test(name)) return own !== undefined;
      return !parameters.slice(0, given.length).some(({ type }) => namesAny(type, [own]));
    });
  return (typeArguments ?? []).filter((_, index) => isUnchecked(index));
}

/** The types that a listener gives its parameters, where the emitter says `any` or has no type. */
function uncheckedParameters(call: ts.CallExpression, checker: ts.TypeChecker): ts.Type[] {
  const parametersOf = (type: ts.Type): ts.Type[] =>
    type.getCallSignatures()[0]?.parameters.map((each) => checker.getTypeOfSymbol(each)) ?? [];
  const listener = call.arguments.at(-1);
  if (!listener) return [];
  const own = hasBody(listener)
    ? listener.parameters.flatMap(({ type }) => (type ? checker.getTypeFromTypeNode(type) : []))
    : parametersOf(checker.getTypeAtLocation(listener));
  if (own.length === 0) return [];
  const declared = checker.getContextualType(listener);
  if (!declared || isAny(declared)) return own;
  const [first] = parametersOf(declared);
  return first && isAny(first.getNumberIndexType() ?? first) ? own : [];
}
