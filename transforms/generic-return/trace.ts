// Follows a returned expression back to the parameters that it comes from. Any doubt gives no term.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import {
  type Access,
  callOn,
  isAccess,
  isCondition,
  isWritten,
  keyOf,
  methodCall,
} from "../../src/syntax/evaluation.js";
import {
  encloses,
  hasBody,
  hasModifier,
  holder,
  isAnyKeyword,
  isBinary,
  positionOf,
  returnsOf,
  unwrap,
} from "../../src/syntax/nodes.js";
import { declaredNames } from "../../src/syntax/statements.js";
import { itemsStored, removesMember } from "../../src/syntax/stores.js";
import { isInDoubt } from "../../src/types/doubt.js";
import { isAny, isNullish } from "../../src/types/kinds.js";
import { isReshaped } from "../../src/types/reshaped.js";
import {
  constantValue,
  declarationOf,
  isGlobal,
  isReassigned,
  referencesTo,
} from "../../src/types/symbols.js";
import { followGenericCall } from "./generic-call.js";
import { fieldAt } from "./holder.js";
import { followAssign, followObject, isAssign } from "./merge.js";
import { followMethod } from "./methods.js";
import { contentsOf } from "./contents.js";
import { isFalselyVoid, isOnlyRejected, resolvedWith } from "./promise.js";
import {
  alternatives,
  awaited,
  concrete,
  type Hole,
  holesOf,
  mapTerm,
  NOTHING,
  partsOf,
  present,
  readAnnotation,
  type Term,
  union,
  wrap,
} from "./term.js";
import { followTuple, isTuple, keepsPlaces, placeOf } from "./tuple.js";

const K = ts.SyntaxKind;

export interface Tracer {
  readonly owner: FunctionWithBody;
  readonly checker: ts.TypeChecker;
  /** Holes that are called or constructed. Each stands for its result, and its annotation gains a signature. */
  readonly invoked: Map<Hole, ts.CallExpression | ts.NewExpression>;
  /** The annotations of the lists, promises and private fields that the result passes through, each with what it really holds. */
  readonly locals: Map<ts.TypeNode, Term>;
  /** Holes whose value is used where a check has narrowed it, so that the result is more special than they are. */
  readonly narrowed: Set<Hole>;
  /** The reads from a record or a list that the result takes its type from. */
  readonly lookups: Set<Access>;
  /** The promises that are never fulfilled, which the compiler must be told. */
  readonly rejected: Set<ts.NewExpression>;
  readonly visiting: Set<ts.Node>;
}

export function createTracer(owner: FunctionWithBody, checker: ts.TypeChecker): Tracer {
  return {
    owner,
    checker,
    invoked: new Map(),
    locals: new Map(),
    narrowed: new Set(),
    lookups: new Set(),
    rejected: new Set(),
    visiting: new Set(),
  };
}

export function trace(expression: ts.Expression, tracer: Tracer): Term | undefined {
  const node = unwrap(expression);
  const { checker } = tracer;
  if (
    node.kind === K.ThisKeyword &&
    ts.isClassElement(tracer.owner) &&
    checker.getTypeAtLocation(node).isTypeParameter()
  )
    return { kind: "this" };
  if (tracer.visiting.has(node)) return NOTHING;
  const made = constantValue(node, checker) ?? node;
  if (isOnlyRejected(made, checker) && encloses(tracer.owner, made)) {
    tracer.rejected.add(made);
    return wrap("promise", NOTHING);
  }
  const known = concrete(checker.getTypeAtLocation(node), checker);
  if (known && (isInDoubt(node, checker) || isFalselyVoid(made, checker))) return undefined;
  tracer.visiting.add(node);
  const flowing =
    ts.isIdentifier(node) || ts.isObjectLiteralExpression(node) || fieldAt(node, tracer)
      ? follow(node, tracer)
      : undefined;
  const term =
    flowing && partsOf(flowing).some(({ kind }) => kind === "hole")
      ? flowing
      : (known ?? flowing ?? follow(node, tracer));
  if (flowing?.kind === "hole" && ts.isIdentifier(node) && !isAny(checker.getTypeAtLocation(node)))
    tracer.narrowed.add(flowing.hole);
  tracer.visiting.delete(node);
  return term;
}

function follow(node: ts.Expression, tracer: Tracer): Term | undefined {
  const { checker } = tracer;
  const at = (inner: ts.Expression): Term | undefined => trace(inner, tracer);
  if (ts.isIdentifier(node))
    return held(declarationOf(node, checker), tracer) ?? withStores(node, followName(node, tracer), tracer);
  if (ts.isAwaitExpression(node)) return awaited(at(node.expression), checker);
  if (ts.isConditionalExpression(node)) return union([at(node.whenTrue), at(node.whenFalse)]);
  if (ts.isBinaryExpression(node))
    return isBinary(node, K.QuestionQuestionToken, K.BarBarToken)
      ? union([present(at(node.left), checker), at(node.right)])
      : undefined;
  if (ts.isArrayLiteralExpression(node))
    return isTuple(node, tracer.owner, checker)
      ? followTuple(node, at, checker)
      : wrap("array", union(node.elements.map((each) => itemOf(each, tracer))));
  if (ts.isObjectLiteralExpression(node)) return followObject(node, at, checker);
  if (isAssign(node, checker)) return followAssign(node, at, checker);
  if (hasBody(node)) return undefined;
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return followCall(node, tracer);
  if (!isAccess(node)) return undefined;

  const field = fieldAt(node, tracer);
  if (field) return held(field, tracer) ?? annotated(field, checker);

  const key = keyOf(node);
  return mapTerm(at(node.expression), (object) => {
    if (object.kind === "concrete" && isNullish(object.type) && node.questionDotToken)
      return concrete(checker.getUndefinedType(), checker);
    // Read by a fixed name, a record of `any` is a bag of options, whose members share no type.
    if (object.kind === "record" && key !== undefined && holesOf(object).length > 0) return undefined;
    if (object.kind === "record" || (object.kind === "array" && ts.isElementAccessExpression(node))) {
      tracer.lookups.add(node);
      return object.of;
    }
    if (object.kind === "tuple") return key === undefined ? undefined : object.terms[Number(key)];
    if (object.kind === "object") return key === undefined ? undefined : object.fields.get(key);
    if (object.kind !== "hole" || node.questionDotToken) return undefined;
    const index =
      key ?? (ts.isElementAccessExpression(node) ? ownParameter(node.argumentExpression, tracer) : undefined);
    return index === undefined ? undefined : { kind: "keyed", hole: object.hole, key: index };
  });
}

/** The real type of a private list, map or record. Its declaration changes with the signature. */
function held(declaration: ts.Node | undefined, { owner, checker, locals }: Tracer): Term | undefined {
  const contents = declaration && contentsOf(declaration, owner, checker);
  if (contents) for (const hole of contents.holes) locals.set(hole, contents.item);
  return contents?.term;
}

/** What an element or an argument adds to a list. */
function itemOf(node: ts.Expression, tracer: Tracer): Term | undefined {
  return ts.isSpreadElement(node) ? itemsOf(node.expression, tracer) : trace(node, tracer);
}

function itemsOf(list: ts.Expression, tracer: Tracer): Term | undefined {
  const [source] =
    ts.isNewExpression(list) && isGlobal(list.expression, "Set", tracer.checker)
      ? (list.arguments ?? [])
      : [];
  const view = methodCall(list);
  const map = view?.method === "values" ? trace(view.object, tracer) : undefined;
  if (map?.kind === "map" || map?.kind === "set") return map.of;
  return elementOf(trace(source ?? list, tracer), tracer.checker);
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

function elementOf(term: Term | undefined, checker: ts.TypeChecker): Term | undefined {
  return mapTerm(term, (each) => {
    const element = each.kind === "concrete" ? each.type.getNumberIndexType() : undefined;
    return each.kind === "array" || each.kind === "set" ? each.of : element && concrete(element, checker);
  });
}

function ownParameter(node: ts.Expression, { owner, checker }: Tracer): ts.ParameterDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? declarationOf(node, checker) : undefined;
  const isOwn = declaration && ts.isParameter(declaration) && declaration.parent === owner;
  return isOwn && ts.isIdentifier(declaration.name) && !isReassigned(declaration.name, checker)
    ? declaration
    : undefined;
}

function holeAt(node: ts.TypeNode): Term | undefined {
  return isAnyKeyword(node) ? { kind: "hole", hole: node } : undefined;
}

function annotated(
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
    const item = elementOf(trace(loop.expression, tracer), checker);
    return loop.awaitModifier ? awaited(item, checker) : item;
  }
  const assigned = referencesTo(variable.name, checker).filter(isWritten).map(holder);
  const values = assigned.map((each) =>
    ts.isBinaryExpression(each) && isBinary(each, K.EqualsToken) ? trace(each.right, tracer) : undefined,
  );
  if (variable.initializer)
    values.push(
      variable.initializer.getText() === "[]" ? wrap("array", NOTHING) : trace(variable.initializer, tracer),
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
    return elementOf(trace(taker.object, tracer), tracer.checker);
  if (taker.method === "reduce" && positionOf(parameter) < 2)
    return isFirst ? trace(taker.call, tracer) : elementOf(trace(taker.object, tracer), tracer.checker);
  const isFulfilment = isFirst && taker.method === "then" && taker.call.arguments[0] === callback;
  const source = isFulfilment ? trace(taker.object, tracer) : undefined;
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
  return parent.initializer && !parent.type ? placeOf(element, trace(parent.initializer, tracer)) : undefined;
}

function followPromise(node: ts.NewExpression, tracer: Tracer): Term | undefined {
  const { checker } = tracer;
  const value = awaited(
    resolvedWith(node, (each) => trace(each, tracer), checker),
    checker,
  );
  const [declared] = node.typeArguments ?? [];
  if (value && declared && isAnyKeyword(declared)) tracer.locals.set(declared, value);
  return wrap("promise", value);
}

function followCall(call: ts.CallExpression | ts.NewExpression, tracer: Tracer): Term | undefined {
  const { checker, owner } = tracer;
  if (checker.getResolvedSignature(call)?.declaration === owner) return NOTHING;
  if (ts.isNewExpression(call) && isGlobal(call.expression, "Promise", checker))
    return followPromise(call, tracer);
  const member = methodCall(call);
  const known =
    member &&
    followMethod(member, checker, {
      at: (node) => trace(node, tracer),
      itemsOf: (node) => itemsOf(node, tracer),
      resultOf: (node) => resultOf(node, tracer),
    });
  if (known) return known;
  const callee = trace(call.expression, tracer);
  if (callee?.kind === (ts.isNewExpression(call) ? "constructor" : "function") && "of" in callee)
    return callee.of;
  if (callee?.kind === "hole" && !member) {
    if (isOptionalCallee(call.expression, checker)) return undefined;
    tracer.invoked.set(callee.hole, call);
    return callee;
  }
  return followGenericCall(call, checker, (argument) =>
    hasBody(argument) ? wrap("function", resultOf(argument, tracer)) : trace(argument, tracer),
  );
}

/** Whether the code allows for this value not being a function. */
function isOptionalCallee(callee: ts.Expression, checker: ts.TypeChecker): boolean {
  const declaration = declarationOf(callee, checker);
  const uses = declaration ? declaredNames(declaration).flatMap((name) => referencesTo(name, checker)) : [];
  const doubts = (use: ts.Expression): boolean =>
    isCondition(use) ||
    ts.isTypeOfExpression(holder(use)) ||
    ts.isBinaryExpression(holder(use)) ||
    callOn(use)?.questionDotToken !== undefined;
  return uses.some(doubts);
}

function resultOf(callback: ts.Expression, tracer: Tracer): Term | undefined {
  if (hasBody(callback)) {
    const result = union(returnsOf(callback).map((each) => each && trace(each, tracer)));
    return hasModifier(callback, K.AsyncKeyword) ? wrap("promise", awaited(result, tracer.checker)) : result;
  }
  const term = trace(callback, tracer);
  return term?.kind === "function" ? term.of : undefined;
}
