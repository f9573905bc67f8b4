// Follows an untyped value to the declared types under which it goes on. The index does this all over the
// project, so it goes by declarations, and does not have the checker resolve calls.
import { ts } from "ts-morph";
import { memoWithin } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import {
  accessOn,
  callOn,
  isAccess,
  keyOf,
  lastName,
  referenceKey,
  textWithoutCasts,
} from "../syntax/evaluation.js";
import {
  castAround,
  enclosingFunction,
  hasBody,
  holder,
  isCast,
  isFunctionValue,
  positionOf,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { argumentsFor, callsOf, MAX_CALLS, MAX_MENTIONS, usesOf } from "./callers.js";
import { carrierOf } from "./flow.js";
import { has, isAny, isGeneric, typeArgumentsOf } from "./kinds.js";
import { ownersOf } from "./owners.js";
import { constantValue, declarationOf, isFromLibrary, referencesTo } from "./symbols.js";

export const isUntyped = (type: ts.Type): boolean => has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);

/** What the project puts in for a type parameter of its own function or class, as far as that is written down. */
export function instantiations(type: ts.Type, context: Context): readonly ts.Type[] {
  return type.isTypeParameter() ? givenFor(type, context) : [];
}

const givenFor = memoWithin((type: ts.Type, context: Context): readonly ts.Type[] => {
  const { checker } = context;
  const declaration = type.getSymbol()?.declarations?.[0];
  const owner = declaration && ts.isTypeParameterDeclaration(declaration) ? declaration.parent : undefined;
  if (!owner || !(hasBody(owner) || ts.isClassDeclaration(owner))) return [];
  const index = owner.typeParameters?.findIndex((each) => each === declaration) ?? -1;
  const isClass = ts.isClassDeclaration(owner);
  const taker = isClass ? owner.members.find(ts.isConstructorDeclaration) : owner;
  const places = isClass
    ? (owner.name ? usesOf(owner.name, context) : []).map(holder)
    : callsOf(owner, context);
  const isOfType = (parameter: ts.ParameterDeclaration | undefined): boolean =>
    parameter !== undefined && checker.getTypeAtLocation(parameter) === type;
  const value = taker?.parameters.find(isOfType);
  const listener = taker?.parameters.find(
    (each) => each.type && ts.isFunctionTypeNode(each.type) && isOfType(each.type.parameters[0]),
  );
  return places.slice(0, MAX_CALLS).flatMap((place) => {
    const isCall = ts.isCallOrNewExpression(place);
    const isApplied = isCall || ts.isTypeReferenceNode(place) || ts.isExpressionWithTypeArguments(place);
    const written = isApplied ? place.typeArguments?.[index] : undefined;
    if (written) return checker.getTypeFromTypeNode(written);
    if (value && ts.isExpression(place))
      return argumentsFor(value, checker, [place]).flatMap((each) => each ?? []);
    const callback = listener && isCall ? place.arguments?.[positionOf(listener)] : undefined;
    return callback ? firstParameterOf(callback, checker) : [];
  });
});

/** What the parameters at this place are declared as, in each signature that the callee may have. */
function parameterTypes(
  call: ts.CallExpression | ts.NewExpression,
  index: number,
  context: Context,
): ts.Type[] {
  const { checker } = context;
  const named = uncast(call.expression);
  const callees =
    referenceKey(named) === undefined && lastName(named) !== undefined
      ? ownersOf(lastName(named) ?? "", context)
          .slice(0, MAX_MENTIONS)
          .flatMap(({ member }) =>
            ts.isFunctionLike(member) || ts.isPropertySignature(member) ? member : [],
          )
      : ts.isCallExpression(named)
        ? []
        : [...new Set([named, unwrap(call.expression)])];
  const typesIn = (functions: readonly ts.Node[]): ts.Type[] =>
    functions
      .map((callee) => checker.getNonNullableType(checker.getTypeAtLocation(callee)))
      .flatMap((type) =>
        ts.isNewExpression(call) ? type.getConstructSignatures() : type.getCallSignatures(),
      )
      .flatMap(({ parameters }) => parameters[index] ?? parameters.at(-1) ?? [])
      .map((parameter) => checker.getTypeOfSymbol(parameter));
  const declared = typesIn(callees);
  return declared.some(isAny) ? [...declared, ...typesIn(handlersBehind(named, context))] : declared;
}

/** What a table holds, or what overrides or fills a member of the project. Any function fits a slot that takes `any`. */
function handlersBehind(callee: ts.Expression, context: Context): ts.Node[] {
  const { checker } = context;
  if (!isAccess(callee)) return [];
  const table = uncast(constantValue(uncast(callee.expression), checker) ?? callee);
  if (ts.isObjectLiteralExpression(table)) return table.properties.flatMap(({ name }) => name ?? []);
  const slot = declarationOf(callee, checker);
  return slot && !slot.getSourceFile().isDeclarationFile
    ? ownersOf(keyOf(callee) ?? "", context)
        .slice(0, MAX_MENTIONS)
        .flatMap(({ member }) => ts.getNameOfDeclaration(member) ?? [])
    : [];
}

/** The types that the place of an expression asks for. */
function wantedOf(node: ts.Expression, context: Context): ts.Type[] {
  const { checker } = context;
  const carrier = carrierOf(node);
  const call = carrier.parent;
  if (ts.isCallExpression(call) || ts.isNewExpression(call)) {
    const index = call.arguments?.indexOf(carrier) ?? -1;
    const member = holder(node);
    const key = ts.isPropertyAssignment(member) ? member.name.getText() : undefined;
    return (index === -1 ? [] : parameterTypes(call, index, context)).map((type) => {
      const property = key === undefined ? undefined : checker.getNonNullableType(type).getProperty(key);
      return property ? checker.getTypeOfSymbol(property) : type;
    });
  }
  const owner =
    ts.isReturnStatement(call) || ts.isArrowFunction(call) ? enclosingFunction(carrier) : undefined;
  const wanted =
    owner && !owner.type && ts.isCallExpression(owner.parent) ? undefined : checker.getContextualType(node);
  return wanted ? [wanted] : [];
}

const KEEPS_ITEMS = /^(filter|find|findLast|at|slice|concat|flat|sort|toSorted|reverse|catch|finally)$/;
const COLLECTS = /^(Map|Set|Array\.from|Object\.(values|entries)|Promise\.(resolve|all))$/;

export function firstParameterOf(argument: ts.Expression, checker: ts.TypeChecker): ts.Type[] {
  const callback = uncast(argument);
  const annotation = isFunctionValue(callback) ? callback.parameters[0]?.type : undefined;
  if (annotation) return [checker.getTypeFromTypeNode(annotation)];
  const signatures =
    referenceKey(callback) !== undefined ? checker.getTypeAtLocation(callback).getCallSignatures() : [];
  return signatures.flatMap(({ parameters: [first] }) => (first ? checker.getTypeOfSymbol(first) : []));
}

/** `isTyped` is for a call whose result has the type of its argument, as a clone has. */
export function landings(start: ts.Expression, context: Context, isTyped = false): ts.Type[] {
  const { checker } = context;
  const found: ts.Type[] = [];
  const isOpen = (type: ts.Type): boolean =>
    isUntyped(type) ||
    isGeneric(type) ||
    (type.isUnionOrIntersection()
      ? type.types
      : isFromLibrary(type.getSymbol(), context.program)
        ? typeArgumentsOf(type, checker).filter((each) => !checker.isArrayType(each) && !each.isUnion())
        : []
    ).some(isOpen);
  const settles = (types: readonly ts.Type[]): boolean => {
    found.push(...types);
    return types.length > 0 && !types.some(isOpen);
  };
  const follow = (node: ts.Expression, steps: number, hasType = false): void => {
    const parent = holder(node);
    // What is parsed as one type may go on under another of the same shape, such as a class.
    if (isCast(node) && settles([checker.getTypeFromTypeNode(node.type)]) && isCast(start)) return;
    if (hasType && settles([checker.getTypeAtLocation(node)])) return;
    if (isCast(parent) || ts.isAwaitExpression(parent)) return follow(parent, steps);
    const access = accessOn(node);
    const call = access && callOn(castAround(access) ?? access);
    if (call) {
      // The items of a list, or the value of a promise, are handed to the callback.
      found.push(...call.arguments.flatMap((each) => firstParameterOf(each, checker)));
      return KEEPS_ITEMS.test(lastName(access) ?? "") ? follow(call, steps) : undefined;
    }
    if (ts.isCallOrNewExpression(parent) && COLLECTS.test(textWithoutCasts(parent.expression))) {
      const given = (parent.typeArguments ?? []).map((each) => checker.getTypeFromTypeNode(each));
      return settles(given) ? undefined : follow(parent, steps);
    }
    if (access) return follow(access, steps);
    if (settles(wantedOf(node, context)) || steps === 0) return;
    const home = carrierOf(node).parent;
    const variable =
      ts.isForOfStatement(home) && ts.isVariableDeclarationList(home.initializer)
        ? home.initializer.declarations[0]
        : home;
    if (variable && ts.isVariableDeclaration(variable) && ts.isIdentifier(variable.name))
      for (const use of referencesTo(variable.name, checker)) follow(use, steps - 1);
    const owner =
      ts.isReturnStatement(home) || ts.isArrowFunction(home) ? enclosingFunction(node) : undefined;
    if (!owner) return;
    // Only a generic function gives its callers a type of their own.
    for (const use of callsOf(owner, context)) follow(use, steps - 1, owner.typeParameters !== undefined);
    // What a callback gives, `map` and `then` pass on.
    const taker = isFunctionValue(owner) ? holder(owner) : undefined;
    if (
      taker &&
      ts.isCallExpression(taker) &&
      /^(map|flatMap|then|from)$/.test(lastName(uncast(taker.expression)) ?? "")
    )
      follow(taker, steps - 1);
  };
  follow(start, 2, isTyped);
  return found;
}
