// What the callers pass: a value on which a generic signature would give a false type, or nothing that it could use.
import { ts } from "ts-morph";
import { groupBy } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { accessOn, callOn, isWritten, keyOf, lastName, methodCall } from "../../src/syntax/evaluation.js";
import { encloses, holder } from "../../src/syntax/nodes.js";
import { argumentsFor, nameOfFunction, usesOf } from "../../src/types/callers.js";
import {
  involvesAny,
  isNullish,
  isOptional,
  membersOf,
  propertyOf,
  propertyType,
} from "../../src/types/kinds.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { isAssign, isMoreThanItsCopy } from "./merge.js";
import { hasRest } from "./rest.js";
import { holesOf, partsOf, type Term } from "./term.js";
import type { Tracer } from "./trace.js";

/** The type that each call passes, in the order of the calls. */
type Given = (parameter: ts.ParameterDeclaration) => (ts.Type | undefined)[];

function callsTo(owner: ts.SignatureDeclaration, context: Context): ts.Expression[] {
  const name = nameOfFunction(owner);
  return (name ? usesOf(name, context) : []).map((use) => callOn(use) ?? use);
}

export function isBeliedByCallers(result: Term, { owner, checker }: Tracer, context: Context): boolean {
  const given: Given = (parameter) => argumentsFor(parameter, checker, callsTo(owner, context));
  return (
    owner.parameters.some(
      (each) => dropsMethods(each, given, checker) || widensMember(each, given, checker),
    ) ||
    partsOf(result).some(
      (part) =>
        (part.kind === "merge" && showsThrough(part.terms, given, checker)) || collapsesUnion(part, given),
    )
  );
}

/** Whether there are callers, and each passes an `any` or has no use for the result. */
export function servesNoCaller(result: Term, owner: ts.SignatureDeclaration, context: Context): boolean {
  const { checker } = context;
  const parameters = owner.parameters.filter((each) => holesOf(result).some((hole) => encloses(each, hole)));
  const isServed = (call: ts.Expression): boolean =>
    !ts.isExpressionStatement(holder(call)) &&
    parameters.some((each) =>
      argumentsFor(each, checker, [call]).some((type) => !type || !involvesAny(type, checker)),
    );
  const calls = callsTo(owner, context);
  return parameters.length > 0 && calls.length > 0 && !calls.some(isServed);
}

/** Whether one object is handed values of different types for this parameter, which makes it a bag of anything. */
export function isGivenMixture(parameter: ts.ParameterDeclaration, context: Context): boolean {
  const { checker } = context;
  const byObject = groupBy(callsTo(parameter.parent, context), (call) => {
    const object = methodCall(call)?.object;
    return object && declarationOf(object, checker);
  });
  return [...byObject].some(([object, calls]) => {
    const types = argumentsFor(parameter, checker, calls).flatMap((type) =>
      type && !isNullish(type) ? checker.getBaseTypeOfLiteralType(type) : [],
    );
    return (
      !!object &&
      types.length > 0 &&
      !types.some((wide) => types.every((type) => checker.isTypeAssignableTo(type, wide)))
    );
  });
}

function givenFor(term: Term, given: Given): (ts.Type | undefined)[] {
  const parameter = term.kind === "hole" ? [term.hole, term.hole.parent].find(ts.isParameter) : undefined;
  return parameter ? given(parameter) : [];
}

/** `Omit` keeps only the keys that all the members of a union have. */
function collapsesUnion(term: Term, given: Given): boolean {
  const omitted =
    term.kind === "omit"
      ? [{ kind: "hole", hole: term.hole } as const]
      : term.kind === "merge"
        ? term.terms.slice(0, -1)
        : [];
  return omitted
    .flatMap((each) => givenFor(each, given))
    .some((type) => type?.getNonNullableType().isUnion());
}

/** The function copies the parameter's own members, and the value is more than those. */
function dropsMethods(parameter: ts.ParameterDeclaration, given: Given, checker: ts.TypeChecker): boolean {
  const isCopied = (use: ts.Expression): boolean => {
    const parent = holder(use);
    if (ts.isCallExpression(parent) && lastName(parent.expression) === "structuredClone") return true;
    if (ts.isVariableDeclaration(parent)) return hasRest(parent.name);
    return ts.isSpreadAssignment(parent) || (isAssign(parent, checker) && parent.arguments[0] !== use);
  };
  const { name } = parameter;
  return (
    (ts.isIdentifier(name) ? referencesTo(name, checker).some(isCopied) : hasRest(name)) &&
    given(parameter).some((type) => type && membersOf(type).some(isMoreThanItsCopy))
  );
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
  const passed = layers.map((layer) => givenFor(layer, given));
  const membersOfLayer = (layer: Term, argument: ts.Type | undefined): [key: string, type: ts.Type][] => {
    if (layer.kind === "object")
      return [...layer.fields].flatMap(([key, field]) =>
        field.kind === "concrete" ? [[key, field.type]] : [],
      );
    const type = layer.kind === "concrete" ? layer.type : argument;
    return type?.getProperties().map((each) => [each.name, checker.getTypeOfSymbol(each)]) ?? [];
  };
  const hides = (later: ts.Type, [key, type]: [string, ts.Type]): boolean => {
    const own = propertyOf(later, key, checker);
    const claimed = own ? isOptional(own) && checker.getTypeOfSymbol(own) : later.getStringIndexType();
    return !!claimed && !checker.isTypeAssignableTo(type, claimed);
  };
  return passed.some((column, index) =>
    column.some(
      (later, call) =>
        later &&
        layers
          .slice(0, index)
          .flatMap((earlier, at) => membersOfLayer(earlier, passed[at]?.[call]))
          .some((member) => membersOf(checker.getWidenedType(later)).some((each) => hides(each, member))),
    ),
  );
}
