// Writes a type as a person would, or declines: there is no `import("...")`, no `any` and no long expansion.
import { ts } from "ts-morph";
import type { ImportRequest } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import { isIdentifierName, quoted, styleOf } from "../syntax/style.js";
import {
  has,
  isCallable,
  isNullish,
  isObjectType,
  isOptional,
  isReference,
  isUndefined,
  membersOf,
  typeArgumentsOf,
} from "./kinds.js";
import { nameOf, type Spelling } from "./names.js";

const F = ts.TypeFlags;
const KEYWORDS =
  F.String |
  F.Number |
  F.Boolean |
  F.BigInt |
  F.ESSymbol |
  F.Void |
  F.Undefined |
  F.Null |
  F.Unknown |
  F.NonPrimitive |
  F.BooleanLiteral |
  F.BigIntLiteral;
const MAX_LENGTH = 80;

export interface PrintOptions {
  /** Types to write under another name, as a generic guard does with its type parameters. */
  readonly renamed?: ReadonlyMap<ts.Type, string>;
}

interface Printer extends PrintOptions {
  readonly at: ts.Node;
  readonly context: Context;
  readonly imports: ImportRequest[];
}

/** Writes the union of these types so that it resolves at `at`. */
export function printType(
  types: readonly ts.Type[],
  at: ts.Node,
  context: Context,
  options: PrintOptions = {},
): Spelling | undefined {
  const printer: Printer = { ...options, at, context, imports: [] };
  const text = printUnion(types, printer, 0);
  return text === undefined || text.length > MAX_LENGTH ? undefined : { text, imports: printer.imports };
}

function all(parts: readonly (string | undefined)[]): string[] | undefined {
  const known = parts.filter((part) => part !== undefined);
  return known.length === parts.length ? known : undefined;
}

function named(
  symbol: ts.Symbol | undefined,
  type: ts.Type,
  printer: Printer,
  depth: number,
): string | undefined {
  const name = symbol && nameOf(symbol, "type", printer.at, printer.context);
  if (!name) return undefined;
  // An alias may stand for an instance of a generic type, and take no arguments itself.
  const isPlainAlias = symbol === type.aliasSymbol && !type.aliasTypeArguments;
  const given = isPlainAlias ? [] : [...typeArgumentsOf(type, printer.context.checker)];
  const declared = symbol.declarations?.flatMap((each) =>
    ts.isTypeAliasDeclaration(each) || ts.isClassLike(each) || ts.isInterfaceDeclaration(each)
      ? [each.typeParameters]
      : [],
  )[0];
  const { checker } = printer.context;
  const parameters = declared?.map((each) => checker.getTypeAtLocation(each)) ?? [];
  // A default may be built from earlier parameters, as in `Internals<Output>`.
  const means = (written: ts.Type, actual: ts.Type | undefined): boolean =>
    (given[parameters.indexOf(written)] ?? written) === actual ||
    (!!actual &&
      isReference(written) &&
      isReference(actual) &&
      written.target === actual.target &&
      typeArgumentsOf(written, checker).every((each, index) =>
        means(each, typeArgumentsOf(actual, checker)[index]),
      ));
  const isDefault = (index: number): boolean => {
    const fallback = declared?.[index]?.default;
    return fallback !== undefined && means(checker.getTypeFromTypeNode(fallback), given[index]);
  };
  while (isDefault(given.length - 1)) given.pop();
  const parts = all(given.map((argument) => print(argument, printer, depth + 1)));
  if (!parts) return undefined;
  printer.imports.push(...name.imports);
  return parts.length > 0 ? `${name.text}<${parts.join(", ")}>` : name.text;
}

function print(type: ts.Type, printer: Printer, depth: number): string | undefined {
  const { checker } = printer.context;
  const renamed = printer.renamed?.get(type);
  if (renamed !== undefined || depth > 3) return renamed;
  const alias = named(type.aliasSymbol, type, printer, depth);
  if (alias) return alias;
  if (has(type, F.EnumLike)) return named(type.getSymbol(), type, printer, depth);
  if (type.isStringLiteral()) return quoted(type.value, styleOf(printer.at.getSourceFile()));
  if (has(type, KEYWORDS | F.NumberLiteral)) return checker.typeToString(type);
  if (type.isUnion()) return printMembers(type, printer, depth);
  if (type.isIntersection())
    return all(type.types.map((part) => print(part, printer, depth + 1)))?.join(" & ");
  if (has(type, F.TypeParameter)) {
    const symbol = type.getSymbol();
    return symbol && symbol.flags & ts.SymbolFlags.TypeParameter
      ? named(symbol, type, printer, depth)
      : undefined;
  }
  if (!isObjectType(type) || type.aliasSymbol) return undefined;
  if (isReference(type) && checker.isArrayType(type)) {
    const [element] = checker.getTypeArguments(type);
    const text = element && print(element, printer, depth + 1);
    const prefix = type.getSymbol()?.name === "ReadonlyArray" ? "readonly " : "";
    return (
      text && `${prefix}${/^readonly |[|&]/.test(text.replace(/<.*>|\{.*\}/, "")) ? `(${text})` : text}[]`
    );
  }
  if (checker.isTupleType(type)) return undefined;
  if (type.objectFlags & ts.ObjectFlags.Anonymous) return printShape(type, printer, depth);
  return named(type.getSymbol(), type, printer, depth);
}

/** A union with no name of its own may still be a named one plus `null` or `undefined`. */
function printMembers(type: ts.UnionType, printer: Printer, depth: number): string | undefined {
  const solid = printer.context.checker.getNonNullableType(type);
  const isNamed = solid !== type && (solid.aliasSymbol !== undefined || has(solid, F.EnumLike));
  const whole = isNamed && solid.aliasSymbol?.name !== "NonNullable";
  return printUnion(whole ? [solid, ...type.types.filter(isNullish)] : type.types, printer, depth);
}

function printUnion(types: readonly ts.Type[], printer: Printer, depth: number): string | undefined {
  const { checker } = printer.context;
  const flat = new Set(types.flatMap(membersOf));
  // `true | false` is `boolean`, and all the members of an enum are the enum.
  const whole = types.map((type) => {
    const base = has(type, F.BooleanLiteral | F.EnumLiteral) ? checker.getBaseTypeOfLiteralType(type) : type;
    return membersOf(base).every((member) => flat.has(member)) ? base : type;
  });
  const parts = all(whole.map((type) => print(type, printer, depth)));
  // A part may be a union itself, and share a member with another.
  const members = parts?.flatMap((part) => (/[<({["'`]/.test(part) ? part : part.split(" | ")));
  return members?.length ? withNullishLast([...new Set(members)]).join(" | ") : undefined;
}

/** The members of a union, in the order in which people write them. */
export function withNullishLast(members: readonly string[]): string[] {
  const rank = (member: string): number => ["null", "undefined"].indexOf(member);
  return members.toSorted((a, b) => rank(a) - rank(b));
}

function printShape(type: ts.ObjectType, printer: Printer, depth: number): string | undefined {
  const { checker } = printer.context;
  const properties = type.getProperties();
  const isPlain = !isCallable(type) && checker.getIndexInfosOfType(type).length === 0;
  if (!isPlain || properties.length === 0 || properties.length > 4) return undefined;
  const parts = properties.map((property) => {
    const value = checker.getTypeOfSymbol(property);
    const optional = isOptional(property);
    const text = optional
      ? printUnion(
          membersOf(value).filter((member) => !isUndefined(member)),
          printer,
          depth + 1,
        )
      : print(value, printer, depth + 1);
    return text && isIdentifierName(property.name)
      ? `${property.name}${optional ? "?" : ""}: ${text}`
      : undefined;
  });
  const known = all(parts);
  return known && `{ ${known.join("; ")} }`;
}
