// What the callers pass: a value on which a generic signature would give a false type, or nothing that it could use.
import { ts } from "ts-morph";
import { groupBy } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { accessOn, callOn, isWritten, keyOf, lastName, methodCall } from "../../src/syntax/evaluation.js";
import { encloses, hasBody, holder, isAnyKeyword } from "../../src/syntax/nodes.js";
import { argumentsFor, nameOfFunction, usesOf } from "../../src/types/callers.js";
import {
  involves,
  involvesAny,
  isNullish,
  isOptional,
  isScalar,
  membersOf,
  propertyOf,
  propertyType,
} from "../../src/types/kinds.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { declarationOf, isDeclaredByLibrary, referencesTo } from "../../src/types/symbols.js";
import { isAssign, isMoreThanItsCopy } from "./merge.js";
import { hasRest } from "./rest.js";
import { holesOf, partsOf, type Term } from "./term.js";
import type { Tracer } from "./tracer.js";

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
      (each) =>
        dropsMethods(each, given, checker) ||
        widensMember(each, given, checker) ||
        isGivenRewriter(each, context),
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
    // Under the class's bare name, a parameter would take anything into whichever instance it is given.
    const isAnother = !!object && ts.isParameter(object) && !!object.type;
    const isOfOneType = types.some((wide) => types.every((type) => checker.isTypeAssignableTo(type, wide)));
    return isAnother || (!!object && types.length > 0 && !isOfOneType);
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

/** The function copies the own members of the parameter or of its items, and the value is more than those. */
function dropsMethods(parameter: ts.ParameterDeclaration, given: Given, checker: ts.TypeChecker): boolean {
  const isLost = (type: ts.Type): boolean => membersOf(type).some(isMoreThanItsCopy);
  const loses = (name: ts.BindingName, type: ts.Type): boolean =>
    ts.isIdentifier(name)
      ? referencesTo(name, checker).some((use) => losesAt(use, type))
      : hasRest(name) && isLost(type);
  const losesAt = (use: ts.Expression, type: ts.Type): boolean => {
    const parent = holder(use);
    if (ts.isCallExpression(parent) && lastName(parent.expression) === "structuredClone")
      return isLost(type) || holdsInstance(type, checker);
    if (ts.isVariableDeclaration(parent)) return hasRest(parent.name) && isLost(type);
    const [callback] = callOn(accessOn(use) ?? use)?.arguments ?? [];
    const [item] = callback && hasBody(callback) ? callback.parameters : [];
    const itemType = type.getNumberIndexType();
    if (item && itemType) return loses(item.name, itemType);
    const isCopied =
      ts.isSpreadAssignment(parent) || (isAssign(parent, checker) && parent.arguments[0] !== use);
    return isCopied && isLost(type);
  };
  return given(parameter).some((type) => type && loses(parameter.name, type));
}

/** Whether a member or an item is of a class, which a deep copy turns into a plain object. */
function holdsInstance(type: ts.Type, checker: ts.TypeChecker, depth = 3): boolean {
  const partsOfValue = (each: ts.Type): ts.Type[] =>
    isScalar(each) ? [] : each.getProperties().map((member) => checker.getTypeOfSymbol(member));
  const isInstance = (part: ts.Type): boolean =>
    (!!part.getSymbol()?.declarations?.some(ts.isClassLike) && isMoreThanItsCopy(part)) ||
    (depth > 0 && !isDeclaredByLibrary(part) && holdsInstance(part, checker, depth - 1));
  return membersOf(type)
    .flatMap(partsOfValue)
    .some((part) => involves(part, isInstance, checker));
}

/** A caller's callback takes the value as an `any`, and changes it. */
function isGivenRewriter(parameter: ts.ParameterDeclaration, context: Context): boolean {
  const { checker } = context;
  if (!parameter.type || !ts.isFunctionTypeNode(parameter.type)) return false;
  const isRewritten = ({ name, type, parent }: ts.ParameterDeclaration): boolean =>
    !!type &&
    isAnyKeyword(type) &&
    ts.isIdentifier(name) &&
    referencesTo(name, checker).some((use) => isReshaped(use, checker, new Set([parameter.parent, parent])));
  return argumentsFor(parameter, checker, callsTo(parameter.parent, context))
    .flatMap((type) => type?.getCallSignatures() ?? [])
    .some(
      ({ declaration }) => declaration && hasBody(declaration) && declaration.parameters.some(isRewritten),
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
