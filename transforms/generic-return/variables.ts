// Follows a name to the parameter that it is, or to all that its variable is given.
import { ts } from "ts-morph";
import { isWritten, methodCall } from "../../src/syntax/evaluation.js";
import { encloses, hasBody, holder, isAnyKeyword, isBinary, positionOf } from "../../src/syntax/nodes.js";
import { declaredNames } from "../../src/syntax/statements.js";
import { itemsStored, removesMember } from "../../src/syntax/stores.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { declarationOf, isReassigned, referencesTo } from "../../src/types/symbols.js";
import { contentsOf } from "./contents.js";
import {
  alternatives,
  awaited,
  concrete,
  mapTerm,
  NOTHING,
  readAnnotation,
  type Term,
  union,
  wrap,
} from "./term.js";
import { elementOf, itemOf, type Tracer } from "./tracer.js";
import { keepsPlaces, placeOf } from "./tuple.js";

export function followVariable(name: ts.Identifier, tracer: Tracer): Term | undefined {
  return (
    held(declarationOf(name, tracer.checker), tracer) ?? withStores(name, followName(name, tracer), tracer)
  );
}

/** The real type of a private list, map or record. Its declaration changes with the signature. */
export function held(declaration: ts.Node | undefined, { owner, checker, locals }: Tracer): Term | undefined {
  const contents = declaration && contentsOf(declaration, owner, checker);
  if (contents) for (const hole of contents.holes) locals.set(hole, contents.item);
  return contents?.term;
}

/** The term of a variable, with all that the function puts into it. */
function withStores(name: ts.Identifier, term: Term | undefined, tracer: Tracer): Term | undefined {
  const declaration = declarationOf(name, tracer.checker);
  const [own] = declaration && term ? declaredNames(declaration) : [];
  const uses = own?.getSourceFile() === name.getSourceFile() ? referencesTo(own, tracer.checker) : [];
  const result = mapTerm(term, (each) => {
    if (each.kind === "tuple") return uses.every(keepsPlaces) ? each : undefined;
    if (/^(hole|object|merge|omit)$/.test(each.kind)) return uses.some(removesMember) ? undefined : each;
    if (each.kind !== "array" && each.kind !== "record" && each.kind !== "map" && each.kind !== "set")
      return each;
    if (uses.some((use) => isFilledElsewhere(use, tracer))) return undefined;
    const items = uses.flatMap((use) => itemsStored(use)?.map((item) => itemOf(item, tracer)) ?? [undefined]);
    return wrap(each.kind, union([each.of, ...items]));
  });
  if (!result || !declaration || !isLooseLocal(declaration)) return result;
  // `any[][]` says that the items are lists, which a bare type parameter would not.
  const holdsLists = result.kind === "array" && alternatives(result.of).every(({ kind }) => kind !== "hole");
  if (declaration.type.getText().endsWith("[][]") && !holdsLists) return undefined;
  tracer.locals.set(declaration.type, result);
  return result;
}

/** Whether the list or record goes to a function that puts more into it, by itself or as an option. */
function isFilledElsewhere(use: ts.Expression, { owner, checker }: Tracer): boolean {
  const parent = holder(use);
  if (ts.isCallExpression(parent)) return isReshaped(use, checker, new Set([owner]));
  const call = ts.isObjectLiteralElementLike(parent) ? parent.parent.parent : undefined;
  const callee = call && ts.isCallOrNewExpression(call) && checker.getResolvedSignature(call)?.declaration;
  return !!callee && hasBody(callee);
}

/** `const found: any[] = []`, `let outcome: any`, or `(item: any)` in a list's callback. It takes the type of what it is given. */
function isLooseLocal(
  node: ts.Node,
): node is (ts.VariableDeclaration | ts.ParameterDeclaration) & { readonly type: ts.TypeNode } {
  if (ts.isParameter(node))
    return node.type?.getText() === "any" && methodCall(node.parent.parent) !== undefined;
  if (!ts.isVariableDeclaration(node)) return false;
  const [type = "", value] = [node.type?.getText(), node.initializer?.getText()];
  return type === "any" ? value === undefined : /^any(\[\])+$/.test(type) && value === "[]";
}

export function ownParameter(
  node: ts.Expression,
  { owner, checker }: Tracer,
): ts.ParameterDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  const isOwn = declaration && ts.isParameter(declaration) && declaration.parent === owner;
  return isOwn && ts.isIdentifier(declaration.name) && !isReassigned(declaration.name, checker)
    ? declaration
    : undefined;
}

function holeAt(node: ts.TypeNode): Term | undefined {
  return isAnyKeyword(node) ? { kind: "hole", hole: node } : undefined;
}

export function annotated(
  { type, questionToken }: ts.ParameterDeclaration | ts.PropertyDeclaration,
  checker: ts.TypeChecker,
): Term | undefined {
  const term = type && readAnnotation(type, holeAt, checker);
  return questionToken ? union([term, concrete(checker.getUndefinedType(), checker)]) : term;
}

export function parameterTerm(parameter: ts.ParameterDeclaration, checker: ts.TypeChecker): Term | undefined {
  if (parameter.type) return annotated(parameter, checker);
  return parameter.initializer || parameter.dotDotDotToken ? undefined : { kind: "hole", hole: parameter };
}

/** The methods of a list whose callback takes an item first. */
export const VISITS = /^(map|flatMap|filter|find|findLast|findIndex|forEach|some|every|sort)$/;

function followName(name: ts.Identifier, tracer: Tracer): Term | undefined {
  const { checker, owner } = tracer;
  const parameter = ownParameter(name, tracer);
  if (parameter) return parameterTerm(parameter, checker);
  const variable = declarationOf(name, checker);
  if (variable && ts.isBindingElement(variable)) return followBinding(variable, tracer);
  if (variable && ts.isParameter(variable)) return followCallbackParameter(variable, tracer);
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return undefined;
  if (variable.type && !isLooseLocal(variable)) return undefined;
  if (
    variable.getSourceFile() !== owner.getSourceFile() ||
    variable.pos < owner.pos ||
    variable.end > owner.end
  )
    return undefined;
  const loop = variable.parent.parent;
  if (ts.isForOfStatement(loop)) {
    const item = elementOf(tracer.at(loop.expression), checker);
    return loop.awaitModifier ? awaited(item, checker) : item;
  }
  const assigned = referencesTo(variable.name, checker).filter(isWritten).map(holder);
  const values = assigned.map((each) =>
    ts.isBinaryExpression(each) && isBinary(each, ts.SyntaxKind.EqualsToken)
      ? tracer.at(each.right)
      : undefined,
  );
  if (variable.initializer)
    values.push(
      variable.initializer.getText() === "[]" ? wrap("array", NOTHING) : tracer.at(variable.initializer),
    );
  return values.length > 0 ? union(values) : undefined;
}

/** The item that a list gives to its callback, or the value that a promise does. */
function followCallbackParameter(parameter: ts.ParameterDeclaration, tracer: Tracer): Term | undefined {
  const { parent: callback } = parameter;
  const taker = !parameter.type || isLooseLocal(parameter) ? methodCall(callback.parent) : undefined;
  if (!taker || declaredNames(parameter).some((name) => isReassigned(name, tracer.checker))) return undefined;
  const isFirst = callback.parameters[0] === parameter;
  // Without a seed, a fold starts from an item.
  const takesTwo =
    taker.method === "sort" || (taker.method === "reduce" && taker.call.arguments.length === 1);
  if ((isFirst && VISITS.test(taker.method)) || (takesTwo && positionOf(parameter) < 2))
    return elementOf(tracer.at(taker.object), tracer.checker);
  if (taker.method === "reduce" && positionOf(parameter) < 2)
    return isFirst ? tracer.at(taker.call) : elementOf(tracer.at(taker.object), tracer.checker);
  const isFulfilment = isFirst && taker.method === "then" && taker.call.arguments[0] === callback;
  const source = isFulfilment ? tracer.at(taker.object) : undefined;
  return source?.kind === "promise" ? awaited(source, tracer.checker) : undefined;
}

function followBinding(element: ts.BindingElement, tracer: Tracer): Term | undefined {
  const { owner, checker } = tracer;
  const { parent } = element.parent;
  if (!encloses(owner, element) || (ts.isIdentifier(element.name) && isReassigned(element.name, checker)))
    return undefined;
  if (ts.isBindingElement(parent)) return placeOf(element, followBinding(parent, tracer));
  if (ts.isParameter(parent))
    return parent.parent === owner ? placeOf(element, annotated(parent, checker)) : undefined;
  return parent.initializer && !parent.type ? placeOf(element, tracer.at(parent.initializer)) : undefined;
}
