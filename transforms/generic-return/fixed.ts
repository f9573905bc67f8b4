// Signatures that a function's own body does not decide: others do, or will.
import { ts } from "ts-morph";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { accessOn } from "../../src/syntax/evaluation.js";
import { encloses, hasModifier, holds, isCast, isFunctionValue } from "../../src/syntax/nodes.js";
import { isOverloadedOrOverridden } from "../../src/types/callers.js";
import { carrierOf, feedsInference } from "../../src/types/flow.js";
import { hasBlankField, involves, isEmptyList, isNullish } from "../../src/types/kinds.js";
import { isInherited } from "../../src/types/owners.js";
import { alternatives, holesOf, partsOf, type Term } from "./term.js";

export function isFixed(node: FunctionWithBody, context: Context): boolean {
  return (
    !!node.asteriskToken ||
    isOverloadedOrOverridden(node, context) ||
    isHiddenByAnnotation(node, context.checker)
  );
}

/** Whether this result would say more than the function's other implementations or later callers can keep to. */
export function isLeftOpen(result: Term, node: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const isGeneric = holesOf(result).some((hole) => encloses(node, hole));
  return (
    (isGeneric && followsItsBase(node, checker)) ||
    holdsPlaceholder(result, checker) ||
    isMadeByItsReceiver(result, node, checker)
  );
}

/** Whether the only list that it returns is `[]`, or a field is only ever `null` or `[]`. Others will fill those. */
function holdsPlaceholder(result: Term, checker: ts.TypeChecker): boolean {
  const terms = alternatives(result);
  const types = terms.flatMap((term) =>
    term.kind === "concrete" && !isNullish(term.type) ? [term.type] : [],
  );
  const isAlone = types.length > 0 && terms.every(({ kind }) => kind === "concrete");
  return (
    isAlone &&
    (types.every((type) => isEmptyList(type, checker)) || types.every((type) => hasBlankField(type, checker)))
  );
}

/** Callers go by the base class or the interface, and would never see a type parameter of the method's own. */
function followsItsBase(node: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const { parent, name } = node;
  if (hasModifier(node, ts.SyntaxKind.OverrideKeyword)) return true;
  return !!name && ts.isClassLike(parent) && isInherited(name.getText(), parent, checker);
}

/** `new this()` in a static method makes whichever subclass it is called on, which the base's name would hide. */
function isMadeByItsReceiver(result: Term, node: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const isOwnClass = (type: ts.Type): boolean => type.getSymbol()?.valueDeclaration === node.parent;
  const isHandedOn = (each: ts.Node): boolean =>
    ts.isExpression(each) && each.kind === ts.SyntaxKind.ThisKeyword && !accessOn(each);
  return (
    hasModifier(node, ts.SyntaxKind.StaticKeyword) &&
    holds(node.body, isHandedOn) &&
    partsOf(result).some((part) => part.kind === "concrete" && involves(part.type, isOwnClass, checker))
  );
}

/** Whether callers see the annotation of what holds the function, or a cast on it, and not its own signature. */
function isHiddenByAnnotation(node: FunctionWithBody, checker: ts.TypeChecker): boolean {
  const value = isFunctionValue(node) ? node : node.parent;
  if (!isFunctionValue(value) && !ts.isObjectLiteralExpression(value)) return false;
  const { parent } = carrierOf(value);
  const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  return isCast(parent) || (isDeclared && !feedsInference(value, checker));
}
