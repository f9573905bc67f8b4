// The single tests that could tell a type from others, best first.
import { ts } from "ts-morph";
import type { Context } from "../model/transform.js";
import { quoted, styleOf } from "../syntax/style.js";
import {
  has,
  isArrayLike,
  isCallable,
  isHidden,
  isNullish,
  isOptional,
  literalValue,
  membersOf,
  primitiveName,
  propertyType,
} from "../types/kinds.js";
import { isReadyAt, nameOf } from "../types/names.js";
import { isClassInstance } from "../types/owners.js";
import { isFromLibrary } from "../types/symbols.js";
import { type Atom, combine, type Literal, type Test } from "./test.js";

/** Where a test will be written, and what the code there goes on to do. */
export interface Place {
  readonly at: ts.Node;
  readonly context: Context;
  /** The member that the code reads. Testing for that very key rejects nothing that worked. */
  readonly keyInUse?: string;
  /** Allows `instanceof` with classes from outside the project, which fails across frames and package copies. */
  readonly anyClass?: boolean;
}

export function literalOf(type: ts.Type, { at, context }: Place): Literal | undefined {
  const id = literalValue(type, context.checker);
  if (id === undefined) return undefined;
  if (!has(type, ts.TypeFlags.EnumLiteral)) {
    const text = type.isStringLiteral() ? quoted(type.value, styleOf(at.getSourceFile())) : id;
    return { id, text, imports: [] };
  }
  const symbol = type.getSymbol();
  // The type of the only member of an enum carries the enum's symbol.
  const member = symbol?.exports?.size === 1 ? [...symbol.exports.values()][0] : symbol;
  const name = member && isReadyAt(member, at, context) ? nameOf(member, "value", at, context) : undefined;
  return name && { id, ...name };
}

const MAX_TAG_VALUES = 4;
const USUAL_TAGS = ["kind", "type", "_tag", "tag"];

export function tagTest(
  type: ts.Type,
  key: string,
  others: readonly ts.Type[],
  place: Place,
): Test | undefined {
  const { checker, strictNullChecks } = place.context;
  const tag = propertyType(type, key, checker);
  if (!tag || membersOf(tag).length > MAX_TAG_VALUES || membersOf(tag).every(isNullish)) return undefined;
  const isFlag =
    strictNullChecks &&
    [type, ...others].every((each) => {
      const other = propertyType(each, key, checker);
      return !other || has(other, ts.TypeFlags.BooleanLike);
    });
  const atoms: Atom[] = [];
  for (const member of membersOf(tag)) {
    const value = literalOf(member, place);
    if (!value) return undefined;
    atoms.push({ kind: "tag", key, value, isFlag });
  }
  return combine("any", atoms);
}

export function publicKeys(type: ts.Type): string[] {
  const rank = (key: string): number => Number(!USUAL_TAGS.includes(key));
  const visible = type.getProperties().filter((each) => !isHidden(each));
  return visible.map(({ name }) => name).toSorted((a, b) => rank(a) - rank(b));
}

export function instanceTest(type: ts.Type, { at, context, anyClass }: Place): Atom | undefined {
  const symbol = type.getSymbol();
  const home = symbol?.valueDeclaration?.getSourceFile();
  if (!symbol || !home || type.getConstructSignatures().length > 0) return undefined;
  if (home.isDeclarationFile) {
    const isConstructor = context.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
    // Any thenable passes for a promise, and `Object` and `Function` say nothing.
    const isLoose =
      /^(Promise|Object|Function|Array)$/.test(symbol.name) && isFromLibrary(symbol, context.program);
    if (!anyClass || isLoose || !(isConstructor || isClassInstance(type))) return undefined;
  } else if (!isClassInstance(type)) return undefined;
  const name = isReadyAt(symbol, at, context) ? nameOf(symbol, "value", at, context) : undefined;
  return name && { kind: "instanceof", name, symbol };
}

export const TEST_KINDS = ["tag", "typeof", "equals", "instanceof", "key"] as const;

/** The tests of one kind that hold for this type. Whether they fail for others is for the caller to see. */
export function testsFor(
  kind: (typeof TEST_KINDS)[number],
  type: ts.Type,
  others: readonly ts.Type[],
  place: Place,
): Test[] {
  const { checker } = place.context;
  const primitive = primitiveName(type);
  const isObject = primitive === undefined && !isNullish(type);
  switch (kind) {
    case "tag":
      if (!isObject || (isArrayLike(type, checker) && !checker.isTupleType(type))) return [];
      return publicKeys(type).flatMap((key) =>
        key === "length" ? [] : (tagTest(type, key, others, place) ?? []),
      );
    case "typeof":
      if (primitive !== undefined) return [{ kind, name: primitive }];
      if (isCallable(type)) return [{ kind, name: "function" }];
      return isArrayLike(type, checker) ? [{ kind: "array" }] : [];
    case "equals": {
      const value = literalOf(type, place);
      return value ? [{ kind, value }] : [];
    }
    case "instanceof": {
      const test = isObject ? instanceTest(type, place) : undefined;
      return test ? [test] : [];
    }
    case "key": {
      if (!isObject) return [];
      const keys = type
        .getProperties()
        .filter((each) => !isOptional(each) && !isHidden(each))
        .map(({ name }) => name);
      const ranked = keys.toSorted((a, b) => Number(b === place.keyInUse) - Number(a === place.keyInUse));
      return ranked.map((key) => ({ kind, key }));
    }
  }
}
