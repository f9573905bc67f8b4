// Whether some caller passes a value on which a generic signature would give a false type.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { accessOn, callOn, isWritten, keyOf, lastName } from "../../src/syntax/evaluation.js";
import { holder } from "../../src/syntax/nodes.js";
import { argumentsFor, nameOfFunction, usesOf } from "../../src/types/callers.js";
import { isOptional, membersOf, propertyOf, propertyType } from "../../src/types/kinds.js";
import { referencesTo } from "../../src/types/symbols.js";
import { isAssign } from "./merge.js";
import { hasRest } from "./rest.js";
import { partsOf, type Term } from "./term.js";
import type { Tracer } from "./trace.js";

/** The type that each call passes, in the order of the calls. */
type Given = (parameter: ts.ParameterDeclaration) => (ts.Type | undefined)[];

export function isBeliedByCallers(result: Term, { owner, checker }: Tracer, context: Context): boolean {
  const name = nameOfFunction(owner);
  const given: Given = (parameter) =>
    argumentsFor(
      parameter,
      checker,
      (name ? usesOf(name, context) : []).map((use) => callOn(use) ?? use),
    );
  return (
    owner.parameters.some(
      (each) => dropsMethods(each, given, checker) || widensMember(each, given, checker),
    ) || partsOf(result).some((part) => part.kind === "merge" && showsThrough(part.terms, given, checker))
  );
}

/** The function copies the parameter's own members, and the value is more than those. */
function dropsMethods(parameter: ts.ParameterDeclaration, given: Given, checker: ts.TypeChecker): boolean {
  const isCopied = (use: ts.Expression): boolean => {
    const parent = holder(use);
    if (ts.isCallExpression(parent) && lastName(parent.expression) === "structuredClone") return true;
    if (ts.isVariableDeclaration(parent)) return hasRest(parent.name);
    return ts.isSpreadAssignment(parent) || (isAssign(parent, checker) && parent.arguments[0] !== use);
  };
  // Only a literal is known to have its methods as its own. An interface may stand for a class.
  const isInherited = ({ declarations: [first] = [] }: ts.Symbol): boolean =>
    !!first &&
    (ts.isMethodSignature(first) || ts.isMethodDeclaration(first) || ts.isAccessor(first)) &&
    !ts.isObjectLiteralExpression(first.parent);
  const isMore = (type: ts.Type): boolean =>
    type.getProperties().some((each) => isInherited(each) || isPartOfError(each));
  const { name } = parameter;
  return (
    (ts.isIdentifier(name) ? referencesTo(name, checker).some(isCopied) : hasRest(name)) &&
    given(parameter).some((type) => type && membersOf(type).some(isMore))
  );
}

/** `message` and `stack` are an error's own, and yet no copy has them. */
function isPartOfError({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some(({ parent }) => ts.isInterfaceDeclaration(parent) && parent.name.text === "Error");
}

/** `order.status = text` meets the constraint `{ status: string }`, and not a caller's `"open" | "paid"`. */
function widensMember(parameter: ts.ParameterDeclaration, given: Given, checker: ts.TypeChecker): boolean {
  const uses = ts.isIdentifier(parameter.name) ? referencesTo(parameter.name, checker) : [];
  return uses
    .flatMap((use) => accessOn(use) ?? [])
    .filter(isWritten)
    .some((access) => {
      const write = holder(access);
      const written = ts.isBinaryExpression(write)
        ? checker.getTypeAtLocation(write)
        : checker.getNumberType();
      return given(parameter)
        .flatMap((type) => (type ? membersOf(type) : []))
        .flatMap((type) => propertyType(type, keyOf(access) ?? "", checker) ?? [])
        .some((member) => !checker.isTypeAssignableTo(written, member));
    });
}

/** Where a later layer may lack a key, an earlier one's value stays, though the merged type has only the later one's. */
function showsThrough(layers: readonly Term[], given: Given, checker: ts.TypeChecker): boolean {
  const types = layers.map((layer) => {
    const parameter =
      layer.kind === "hole" ? [layer.hole, layer.hole.parent].find(ts.isParameter) : undefined;
    return parameter ? given(parameter) : [];
  });
  const clashes = (earlier: ts.Type, later: ts.Type): boolean =>
    earlier.getProperties().some((property) => {
      const own = propertyOf(later, property.name, checker);
      const claimed = own ? isOptional(own) && checker.getTypeOfSymbol(own) : later.getStringIndexType();
      return claimed && !checker.isTypeAssignableTo(checker.getTypeOfSymbol(property), claimed);
    });
  return types.some((column, index) =>
    types
      .slice(index + 1)
      .some((others) =>
        column.some((earlier, call) => earlier && others[call] && clashes(earlier, others[call])),
      ),
  );
}
