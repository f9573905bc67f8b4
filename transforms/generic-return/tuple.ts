// Lists in which each place has a type of its own.
import { ts } from "ts-morph";
import type { FunctionWithBody } from "../../src/model/transform.js";
import { accessOn, isWritten } from "../../src/syntax/evaluation.js";
import { holder, returnsOf } from "../../src/syntax/nodes.js";
import { restOf } from "./rest.js";
import { concrete, type Follow, mapTerm, type Term, tuple } from "./term.js";

/** Whether a literal is declared as a tuple, or is the one result of a function that only says `any`. */
export function isTuple(
  node: ts.ArrayLiteralExpression,
  owner: FunctionWithBody,
  checker: ts.TypeChecker,
): boolean {
  if (node.elements.some(ts.isSpreadElement)) return false;
  if (declaredPlaces(node, checker)) return true;
  const [only, second] = owner.type?.kind === ts.SyntaxKind.AnyKeyword ? returnsOf(owner) : [];
  return only === node && !second && node.elements.length > 1;
}

function declaredPlaces(node: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const wanted = checker.getContextualType(node);
  const members = wanted?.isUnion() ? wanted.types : wanted ? [wanted] : [];
  return members.find((each) => checker.isTupleType(each));
}

/** A place that is declared with a real type keeps it. */
export function followTuple(
  node: ts.ArrayLiteralExpression,
  at: Follow,
  checker: ts.TypeChecker,
): Term | undefined {
  const declared = declaredPlaces(node, checker);
  return tuple(
    node.elements.map((each, index) => {
      const place = declared?.getProperty(String(index));
      return (place && concrete(checker.getTypeOfSymbol(place), checker)) ?? at(each);
    }),
  );
}

/** What one name of a pattern takes from `source`. */
export function placeOf(element: ts.BindingElement, source: Term | undefined): Term | undefined {
  const { parent } = element;
  if (ts.isObjectBindingPattern(parent)) return restOf(element, source);
  if (element.initializer) return undefined;
  const index = parent.elements.indexOf(element);
  return mapTerm(source, (each) => {
    if (each.kind === "array") return element.dotDotDotToken ? each : each.of;
    if (each.kind !== "tuple") return undefined;
    return element.dotDotDotToken ? tuple(each.terms.slice(index)) : each.terms[index];
  });
}

/** The compiler lets `reverse`, `sort` or a callee move a tuple's items to places of another type. */
export function keepsPlaces(use: ts.Expression): boolean {
  const access = accessOn(use);
  if (access) return ts.isElementAccessExpression(access) && !isWritten(access);
  const parent = holder(use);
  return (
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name))
  );
}
