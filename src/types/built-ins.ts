// The language's own kinds of value, which share many members, and fit types that name none of them.
import { ts } from "ts-morph";
import { isIndex } from "../syntax/evaluation.js";
import {
  has,
  isAny,
  isCallable,
  isGeneric,
  isNullish,
  isOptional,
  membersOf,
  primitiveName,
} from "./kinds.js";

/** Each is known by its name, and by its prototype for its members. */
const PRIMITIVES = [String, Number, BigInt];
const OBJECTS = [Array, Function, Date, Set, RegExp, Uint8Array];

export interface BuiltIn {
  readonly name: string;
  readonly prototype: object;
}

export const BUILT_INS: readonly BuiltIn[] = [...PRIMITIVES, ...OBJECTS];

export function hasMember({ prototype }: BuiltIn, key: string): boolean {
  return (isIndex(key) ? "at" : key) in prototype;
}

/** The kinds that a value of this type may be of, without the type saying so: as `{}`, `object` or `T` lets in a list. */
export function builtInsUnder(type: ts.Type, checker: ts.TypeChecker): readonly BuiltIn[] {
  const bound = isGeneric(type) ? checker.getBaseConstraintOfType(type) : type;
  if (!bound || isGeneric(bound) || has(bound, ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return BUILT_INS;
  if (bound.isUnion()) return membersOf(bound).flatMap((member) => builtInsUnder(member, checker));
  const values = bound.getStringIndexType();
  if (isNullish(bound) || primitiveName(bound) || isCallable(bound) || (values && !isAny(values))) return [];
  const properties = bound.getProperties();
  const required = properties.filter((each) => !isOptional(each) && !each.name.startsWith("__@"));
  // A type whose members are all optional takes no value that has none of them.
  if (properties.length > 0 && properties.every(isOptional)) return [];
  const kinds: readonly BuiltIn[] = has(bound, ts.TypeFlags.NonPrimitive) ? OBJECTS : BUILT_INS;
  return kinds.filter((kind) => required.every(({ name }) => hasMember(kind, name)));
}
