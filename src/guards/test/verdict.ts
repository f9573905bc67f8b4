// What a test gives for every value of one type, and what type a value has that passes it.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { hasModifier } from "../../syntax/nodes.js";
import {
  has,
  involves,
  isAlwaysTruthy,
  isAny,
  isArrayLike,
  isCallable,
  isGeneric,
  isHidden,
  isNullish,
  isObjectType,
  isOptional,
  isScalar,
  isUndefined,
  literalValue,
  mayBeNullish,
  mayBePrimitive,
  mayHave,
  membersOf,
  primitiveName,
  primitivesOf,
  propertyOf,
  propertyType,
} from "../../types/kinds.js";
import { derivesFrom, hasLookalike, isClassInstance, losesPrototype } from "../../types/owners.js";
import type { Atom, Term, Test } from "./test.js";

/** `invalid` is a test that throws on such a value, or that the compiler refuses. */
export type Verdict = "yes" | "no" | "maybe" | "invalid";

const known = (answer: boolean): Verdict => (answer ? "yes" : "no");

export function verdictOf(test: Test, type: ts.Type, context: Context): Verdict {
  switch (test.kind) {
    case "not": {
      const inner = verdictOf(test.test, type, context);
      return inner === "yes" || inner === "no" ? known(inner === "no") : inner;
    }
    case "all":
    case "any": {
      const decisive = known(test.kind === "any");
      let result = known(test.kind === "all");
      for (const each of test.tests) {
        const verdict = verdictOf(each, type, context);
        if (verdict === decisive || verdict === "invalid") return verdict;
        if (verdict === "maybe") result = verdict;
      }
      return result;
    }
    default:
      return atomVerdict(test, type, context);
  }
}

function atomVerdict(atom: Atom, type: ts.Type, context: Context): Verdict {
  const { checker } = context;
  if (isGeneric(type) || has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
    const constraint = checker.getBaseConstraintOfType(type);
    if (!constraint || constraint === type)
      return atom.kind === "tag" || atom.kind === "key" ? "invalid" : "maybe";
    const verdicts = new Set(membersOf(constraint).map((member) => atomVerdict(atom, member, context)));
    const [only = "maybe"] = verdicts;
    return verdicts.has("invalid") ? "invalid" : verdicts.size === 1 ? only : "maybe";
  }
  switch (atom.kind) {
    case "typeof":
      return typeofVerdict(atom.name, type, checker);
    case "equals":
      return equalsVerdict(atom.value.id, type, checker);
    case "tag": {
      const owner = (atom.via ?? []).reduce(
        (at, key) => at && objectAt(at, key, checker),
        isScalar(type) ? undefined : type,
      );
      const tag = owner && propertyType(owner, atom.key, checker);
      if (!tag) return "invalid";
      const verdicts = new Set(membersOf(tag).map((member) => equalsVerdict(atom.value.id, member, checker)));
      const [only = "no"] = verdicts;
      return verdicts.size > 1 ? "maybe" : only;
    }
    case "enum":
      return has(type, ts.TypeFlags.EnumLike) ? "yes" : "maybe";
    case "array":
      if (isScalar(type) || isArrayLike(type, checker)) return known(!isScalar(type));
      return fitsAnArray(type, checker) ? "maybe" : "no";
    case "instanceof":
      return isScalar(type) ? "no" : instanceVerdict(atom.symbol, type, context);
    case "key":
      return isScalar(type) || mayBePrimitive(type, checker)
        ? "invalid"
        : keyVerdict(atom.key, type, checker);
  }
}

/** The type of a member that is sure to be an object. */
export function objectAt(type: ts.Type, key: string, checker: ts.TypeChecker): ts.Type | undefined {
  const property = propertyOf(type, key, checker);
  const value =
    property && !isOptional(property) && property.flags & ts.SymbolFlags.Property
      ? checker.getTypeOfSymbol(property)
      : undefined;
  return value && !mayBeNullish(value) && !mayBePrimitive(value, checker) ? value : undefined;
}

function typeofVerdict(name: string, type: ts.Type, checker: ts.TypeChecker): Verdict {
  const own = isUndefined(type) ? "undefined" : isNullish(type) ? "object" : primitiveName(type);
  if (own !== undefined) return known(own === name);
  if (isCallable(type)) return known(name === "function");
  if (name === "undefined") return "no";
  const isBare = type.getProperties().every(isOptional);
  if (name === "function") return isBare && !isArrayLike(type, checker) && !isWeak(type) ? "maybe" : "no";
  if (mayBePrimitive(type, checker)) return "maybe";
  return name !== "object" ? "no" : has(type, ts.TypeFlags.NonPrimitive) ? "maybe" : "yes";
}

/** The compiler does not let a function or an array pass for a shape whose members are all optional. */
function isWeak(type: ts.Type): boolean {
  return type.getProperties().length > 0 && type.getProperties().every(isOptional);
}

function equalsVerdict(id: string, type: ts.Type, checker: ts.TypeChecker): Verdict {
  const own = literalValue(type, checker);
  if (own !== undefined) return known(own === id);
  if (isGeneric(type) || has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return "maybe";
  if (id === "null" || id === "undefined") return "no";
  const name = id.startsWith('"') ? "string" : id === "true" || id === "false" ? "boolean" : "number";
  return typeofVerdict(name, type, checker) === "no" ? "no" : "maybe";
}

function fitsAnArray(type: ts.Type, checker: ts.TypeChecker): boolean {
  const array = checker.resolveName("Array", undefined, ts.SymbolFlags.Type, false);
  if (!array || isCallable(type) || isWeak(type)) return !array;
  const members = checker
    .getDeclaredTypeOfSymbol(array)
    .getProperties()
    .map(({ escapedName }) => escapedName);
  return type.getProperties().every((each) => isOptional(each) || members.includes(each.escapedName));
}

function instanceVerdict(symbol: ts.Symbol, type: ts.Type, context: Context): Verdict {
  const { checker } = context;
  const instance = checker.getDeclaredTypeOfSymbol(symbol);
  if (derivesFrom(type, symbol)) {
    if (symbol.valueDeclaration?.getSourceFile().isDeclarationFile) return "yes";
    const parts = type.isIntersection() ? type.types : [type];
    const isReal = parts.some(
      (part) =>
        isClassInstance(part) &&
        derivesFrom(part, symbol) &&
        !hasLookalike(part, context) &&
        !losesPrototype(part, context),
    );
    return isReal ? "yes" : "maybe";
  }
  const overlaps = derivesFrom(instance, type.getSymbol()) || checker.isTypeAssignableTo(instance, type);
  return overlaps || checker.isTypeAssignableTo(type, instance) ? "maybe" : "no";
}

function keyVerdict(key: string, type: ts.Type, checker: ts.TypeChecker): Verdict {
  const property = propertyOf(type, key, checker);
  if (!property) return mayHave(type, key, checker) || type.getProperties().length === 0 ? "maybe" : "no";
  const value = checker.getTypeOfSymbol(property);
  // A class field that nothing assigns may never come to exist.
  const mayBeUnset = property.declarations?.some(
    (each) =>
      ts.isPropertyDeclaration(each) &&
      !each.initializer &&
      (each.exclamationToken !== undefined ||
        hasModifier(each, ts.SyntaxKind.DeclareKeyword) ||
        membersOf(value).some(isUndefined)),
  );
  return isOptional(property) || isHidden(property) || mayBeUnset ? "maybe" : "yes";
}

/** The members for which the test may come out true, and those for which it may come out false. */
export function split(
  test: Test,
  members: readonly ts.Type[],
  context: Context,
): Record<"whenTrue" | "whenFalse", ts.Type[]> {
  const verdicts = members.map((member) => verdictOf(test, member, context));
  // A test that throws on a missing value does not come out at all.
  const comesOut = (member: ts.Type, index: number): boolean =>
    verdicts[index] !== "invalid" || !isNullish(member);
  return {
    whenTrue: members.filter((member, index) => comesOut(member, index) && verdicts[index] !== "no"),
    whenFalse: members.filter((member, index) => comesOut(member, index) && verdicts[index] !== "yes"),
  };
}

/** Whether a predicate can tell the two sides apart. One for `Item` also claims every `Group` that passes for an item. */
export function isCleanSplit(
  { whenTrue, whenFalse }: ReturnType<typeof split>,
  checker: ts.TypeChecker,
): boolean {
  const isClaimed = (member: ts.Type): boolean =>
    whenTrue.includes(member) ||
    (!isNullish(member) && whenTrue.some((each) => checker.isTypeAssignableTo(member, each)));
  return whenTrue.length > 0 && whenFalse.length > 0 && !whenFalse.some(isClaimed);
}

export function truthyMembers(members: readonly ts.Type[], checker: ts.TypeChecker): ts.Type[] {
  return members.filter(
    (member) => !/^(undefined|null|false|0|"")$/.test(literalValue(member, checker) ?? "?"),
  );
}

/** Whether every value of the type passes. Only such a term may go into a predicate, whose `false` is a claim too. */
export function holdsForAll({ key, test }: Term, claimed: ts.Type, context: Context): boolean {
  const { checker } = context;
  const type = key === undefined ? claimed : propertyType(claimed, key, checker);
  if (!type) return false;
  // `Row & { tags: string[] }` gives a member that was `string | string[]` a part `string & string[]`, which no value has.
  const isVoid = (member: ts.Type): boolean =>
    member.isIntersection() &&
    primitiveName(member) !== undefined &&
    member.types.some((part) => checker.isArrayType(part));
  return test === "truthy"
    ? isAlwaysTruthy(type, checker)
    : membersOf(type).every((member) => isVoid(member) || verdictOf(test, member, context) === "yes");
}

export function rejectsUndefined({ test }: Term, context: Context): boolean {
  return test === "truthy" || verdictOf(test, context.checker.getUndefinedType(), context) === "no";
}

/** The key that a term finds with `in`. */
export function keyFoundBy({ key, test }: Term): string | undefined {
  return key === undefined && test !== "truthy" && test.kind === "key" ? test.key : undefined;
}

/** Whether a value of `source` that passes all the terms has every member of `claimed`, each of the right type. */
export function provesMembers(
  terms: readonly Term[],
  source: ts.Type,
  claimed: ts.Type,
  context: Context,
): boolean {
  const { checker } = context;
  const passing = (type: ts.Type, key: string | undefined): readonly ts.Type[] =>
    terms
      .filter((term) => term.key === key)
      .reduce(
        (types, { test }) =>
          test === "truthy" ? truthyMembers(types, checker) : split(test, types, context).whenTrue,
        membersOf(type),
      );
  const isFound = (key: string): boolean =>
    terms.some((term) => keyFoundBy(term) === key || (term.key === key && rejectsUndefined(term, context)));
  const isMet = (owner: ts.Type, property: ts.Symbol): boolean => {
    const { name } = property;
    const wanted = checker.getTypeOfSymbol(property);
    const own = checker
      .getPropertiesOfType(checker.getApparentType(owner))
      .find((each) => each.escapedName === property.escapedName);
    if (own === property) return true;
    if (isHidden(property)) return false;
    if (!isOptional(property) && (!own || isOptional(own)) && !isFound(name)) return false;
    const given = own ? checker.getTypeOfSymbol(own) : checker.getUnknownType();
    return (
      passing(isAny(given) ? checker.getUnknownType() : given, name).every((type) =>
        checker.isTypeAssignableTo(type, wanted),
      ) || terms.some(({ key, test }) => key === name && test !== "truthy" && implies(test, wanted, checker))
    );
  };
  const properties = checker.getPropertiesOfType(claimed);
  const isSolid = membersOf(source).every((type) => isObjectType(type) || type.isIntersection());
  const parts = claimed.isIntersection() ? claimed.types : [claimed];
  const owners = passing(isAny(source) ? checker.getUnknownType() : source, undefined).filter(
    (type) => !isNullish(type),
  );
  return (
    // Finding a member also rules out `null` and `undefined`.
    (properties.some(({ name }) => isFound(name)) ||
      (isSolid && terms.some(({ key }) => key !== undefined))) &&
    owners.length > 0 &&
    owners.every(
      (owner) =>
        parts.every((part) => checker.isTypeAssignableTo(owner, part) || isJustMembers(part, checker)) &&
        properties.every((property) => isMet(owner, property)),
    )
  );
}

/** Whether having its listed members is all there is to being of this type. */
function isJustMembers(type: ts.Type, checker: ts.TypeChecker): boolean {
  return (
    isObjectType(type) &&
    !isCallable(type) &&
    !isArrayLike(type, checker) &&
    !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) &&
    checker.getIndexInfosOfType(type).length === 0 &&
    !(type.objectFlags & ts.ObjectFlags.Mapped && involves(type, isGeneric, checker))
  );
}

/** Whether anything at all that passes the test is of this type. */
export function implies(test: Test, type: ts.Type, checker: ts.TypeChecker): boolean {
  const fits = (found: ts.Type | undefined): boolean =>
    found !== undefined && checker.isTypeAssignableTo(found, type);
  switch (test.kind) {
    case "all":
      return test.tests.some((each) => implies(each, type, checker));
    case "any":
      return test.tests.every((each) => implies(each, type, checker));
    case "typeof":
      return fits(primitivesOf(checker).find((each) => checker.typeToString(each) === test.name));
    case "equals":
      return membersOf(type).some((member) => literalValue(member, checker) === test.value.id);
    case "instanceof":
      return (
        fits(checker.getDeclaredTypeOfSymbol(test.symbol)) &&
        !isAny(checker.getDeclaredTypeOfSymbol(test.symbol))
      );
    case "array":
      return membersOf(type).some(
        (member) =>
          checker.isArrayType(member) && has(member.getNumberIndexType() ?? member, ts.TypeFlags.Unknown),
      );
    default:
      return false;
  }
}
