// Writes the type of a member that may be absent.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { constantOf } from "../../src/types/constants.js";
import { has, isEmptyList, isUndefined, membersOf, resolveAlias } from "../../src/types/kinds.js";
import type { Spelling } from "../../src/types/names.js";
import { printType } from "../../src/types/print.js";
import type { Use } from "./member.js";
import { itemType } from "./writes.js";

export interface MemberType extends Spelling {
  /** The text with `| undefined`. */
  readonly orUndefined: string;
  /** The text to put behind `?:`. */
  readonly optional: string;
}

export function spellTypes(
  types: readonly ts.Type[],
  uses: readonly Use[],
  at: ts.Node,
  context: Context,
): MemberType | undefined {
  const { checker, program } = context;
  const defined = types.flatMap((type) => {
    const members = membersOf(type);
    if (!members.some(isUndefined)) return [type];
    const nulls = members.filter((each) => has(each, ts.TypeFlags.Null));
    return isUndefined(type) ? [] : [checker.getNonNullableType(type), ...nulls];
  });
  const [only] = defined.length === 1 ? defined : [];
  const plain =
    only && isEmptyList(only, checker)
      ? printList(itemType(uses, context), at, context)
      : (printType(defined, at, context) ?? (only && printQuery(only, at, context)));
  const spelling = plain ?? (only && printFunction(only, at, context));
  if (!spelling) return undefined;
  const { text } = spelling;
  const orUndefined = text === "unknown" ? text : `${plain ? text : `(${text})`} | undefined`;
  const needsUndefined =
    program.getCompilerOptions().exactOptionalPropertyTypes && types.flatMap(membersOf).some(isUndefined);
  return { ...spelling, orUndefined, optional: needsUndefined ? orUndefined : text };
}

function printList(item: ts.Type | undefined, at: ts.Node, context: Context): Spelling | undefined {
  const spelling = item && printType([item], at, context);
  return spelling && /^[\w.]+$/.test(spelling.text) ? { ...spelling, text: `${spelling.text}[]` } : undefined;
}

/** `typeof name`, for a function, a class or an object literal that the file has under a name. */
function printQuery(type: ts.Type, at: ts.Node, { checker }: Context): Spelling | undefined {
  const made = type.getSymbol()?.valueDeclaration;
  const declaration = made && ts.isExpression(made) ? constantOf(made) : made;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name)) return undefined;
  const symbol = checker.resolveName(name.text, at, ts.SymbolFlags.Value, true);
  const isMeant = symbol && checker.getTypeOfSymbol(resolveAlias(symbol, checker)) === type;
  return isMeant ? { text: `typeof ${name.text}`, imports: [] } : undefined;
}

/** A function with one plain signature and no members. */
function printFunction(type: ts.Type, at: ts.Node, context: Context): Spelling | undefined {
  const { checker } = context;
  const [signature, overload] = type.getCallSignatures();
  if (!signature || overload || type.isUnion() || type.getProperties().length > 0) return undefined;
  if (signature.typeParameters || signature.thisParameter) return undefined;
  const parameters = signature.parameters.flatMap((parameter): Spelling[] => {
    const node = parameter.valueDeclaration;
    if (!node || !ts.isParameter(node) || !ts.isIdentifier(node.name)) return [];
    const own = node.type ? checker.getTypeFromTypeNode(node.type) : checker.getTypeAtLocation(node);
    const spelling = printType([own], at, context);
    const name = node.dotDotDotToken
      ? `...${node.name.text}`
      : `${node.name.text}${checker.isOptionalParameter(node) ? "?" : ""}`;
    return spelling ? [{ ...spelling, text: `${name}: ${spelling.text}` }] : [];
  });
  const result = printType([signature.getReturnType()], at, context);
  if (!result || parameters.length < signature.parameters.length) return undefined;
  return {
    text: `(${parameters.map(({ text }) => text).join(", ")}) => ${result.text}`,
    imports: [...parameters, result].flatMap(({ imports }) => imports),
  };
}
