// Some built-ins convert their argument first. A cast that feeds them another type becomes that conversion.
import { ts } from "ts-morph";
import { isThrowCaught } from "../../src/types/caught.js";
import type { Context, Transform } from "../../src/model/transform.js";
import { occurrences } from "../../src/syntax/branches.js";
import { castToCall, replaceExpression } from "../../src/syntax/edits.js";
import { hasEffects, lastName, methodCall } from "../../src/syntax/evaluation.js";
import {
  enclosingFunction,
  holder,
  isBinary,
  isFresh,
  isFunctionValue,
  uncast,
  wrapped,
} from "../../src/syntax/nodes.js";
import { Precedence, precedenceOf } from "../../src/syntax/precedence.js";
import { has, isAny, isGeneric, isNullish, membersOf } from "../../src/types/kinds.js";
import { declarationOf, isFromLibrary, symbolOf } from "../../src/types/symbols.js";
import { giveDefault } from "./defaults.js";

type Conversion = "Number" | "String";

/** `Number.isNaN` and `Number.isFinite` convert nothing, and are not among them. */
const CONVERSIONS = new Map<string, Conversion>([
  ["isNaN", "Number"],
  ["isFinite", "Number"],
  ["parseInt", "String"],
  ["parseFloat", "String"],
  ["encodeURI", "String"],
  ["encodeURIComponent", "String"],
  ["Number.parseInt", "String"],
  ["Number.parseFloat", "String"],
]);

/**
 * Methods that convert their second argument. Not `setProperty`, to which `null` means the empty string,
 * and not those of storage, for which tests put in a plain map. Members such as `textContent` blank a stray `null` too.
 */
const TAKES_TEXT = /^(Element\.setAttribute|URLSearchParams\.(append|set))$/;

const SUBTRACTS_OR_SCALES = [ts.SyntaxKind.MinusToken, ts.SyntaxKind.AsteriskToken, ts.SyntaxKind.SlashToken];

/** A place that converts what it is given. */
interface Converter {
  readonly conversion: Conversion;
  /** The operator that the call takes the place of. */
  readonly operator?: ts.PrefixUnaryExpression;
  /** The place is known to take more than its type says, so a cast there claims nothing of the value. */
  readonly isLenient?: boolean;
}

function converterAround(cast: ts.Expression, { checker, program }: Context): Converter | undefined {
  const parent = holder(cast);
  const isBuiltIn = ({ expression }: ts.CallExpression): boolean =>
    isFromLibrary(symbolOf(expression, checker), program);
  if (ts.isPrefixUnaryExpression(parent) && parent.operator === ts.SyntaxKind.PlusToken)
    return { conversion: "Number", operator: parent, isLenient: true };
  if (ts.isBinaryExpression(parent) && isBinary(parent, ...SUBTRACTS_OR_SCALES)) {
    // The operator converts only once both sides have run, and the right one may set the date.
    const isMentioned = parent.left === wrapped(cast) && occurrences(uncast(cast), parent.right).length > 0;
    if (isMentioned && hasEffects(parent.right, checker)) return undefined;
    const converts = (type: ts.Type): boolean =>
      has(type, ts.TypeFlags.BooleanLike) || type.getSymbol()?.name === "Date";
    const isSure = membersOf(checker.getTypeAtLocation(uncast(cast))).every(converts);
    return isSure ? { conversion: "Number", isLenient: true } : undefined;
  }
  if (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent)) {
    const isSymbol = (type: ts.Type): boolean => has(type, ts.TypeFlags.ESSymbolLike);
    const source = checker.getTypeAtLocation(uncast(cast));
    // A template takes every other type as it is.
    const mayBeSymbol = membersOf(checker.getBaseConstraintOfType(source) ?? source).some(isSymbol);
    return mayBeSymbol ? { conversion: "String", isLenient: true } : undefined;
  }
  const callback =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(cast) : undefined;
  const replacing = callback && isFunctionValue(callback) ? methodCall(holder(callback)) : undefined;
  if (replacing && /^replace(All)?$/.test(replacing.method) && isBuiltIn(replacing.call))
    return { conversion: "String", isLenient: true };
  if (ts.isCallExpression(parent) && parent.arguments[1] === wrapped(cast) && isBuiltIn(parent)) {
    const owner = declarationOf(parent.expression, checker)?.parent;
    const name =
      owner && ts.isInterfaceDeclaration(owner) ? `${owner.name.text}.${lastName(parent.expression)}` : "";
    return TAKES_TEXT.test(name) ? { conversion: "String", isLenient: true } : undefined;
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== wrapped(cast) || !isBuiltIn(parent))
    return undefined;
  const conversion = /^(test|exec)$/.test(methodCall(parent)?.method ?? "")
    ? "String"
    : CONVERSIONS.get(parent.expression.getText());
  // To ask whether a value is a number is not to claim that it is one.
  return conversion && { conversion, isLenient: conversion === "Number" };
}

export const explicitCoercion: Transform = {
  name: "explicit-coercion",
  summary: "Spells out the conversion that `isNaN`, `parseInt` and their kin make of a cast argument.",
  example: { before: "isNaN(input as any)", after: "isNaN(Number(input))" },
  *plan(site, context) {
    if (site.kind !== "cast") return;
    yield* giveDefault(site, context);
    const converter = converterAround(site.node, context);
    if (!converter) return;
    const { checker, program } = context;
    const { conversion, operator, isLenient } = converter;
    if (!isFromLibrary(checker.resolveName(conversion, site.node, ts.SymbolFlags.Value, false), program))
      return;
    const source = checker.getTypeAtLocation(site.operand);
    const wanted = conversion === "Number" ? ts.TypeFlags.NumberLike : ts.TypeFlags.StringLike;
    const others = membersOf(source).filter((each) => !has(each, wanted));
    // Where the cast only denies `undefined`, a conversion would hide the missing value as well as the cast does.
    if (isAny(source) || others.every(isNullish)) return;
    if (conversion === "String" && isFresh(site.operand)) return;
    // Only a test that the types think impossible leads here, and that has told the kind already.
    if (has(source, ts.TypeFlags.Never)) return;
    // A cast to one member of a union may be true, which the tests can show and a guard can check.
    const picksMember =
      others.length < membersOf(source).length && !isAny(checker.getTypeFromTypeNode(site.node.type));
    if (picksMember && !isLenient) return;
    const refused = conversion === "Number" ? ts.TypeFlags.BigIntLike : ts.TypeFlags.ESSymbolLike;
    const mayThrow = others.some((each) => has(each, refused | ts.TypeFlags.Unknown) || isGeneric(each));
    if (mayThrow && isThrowCaught(site.node, context)) return;
    if (operator && precedenceOf(site.operand) === Precedence.comma) return;
    // An object would be spelled `[object Object]`, which is a mistake to mend and not to write down.
    if (conversion === "String" && others.some((each) => has(each, ts.TypeFlags.Object))) return;
    yield {
      kind: "fix",
      grade: "checked",
      why: `The place applies \`${conversion}\` to its value anyway, except that it threw on a ${conversion === "Number" ? "bigint" : "symbol"}.`,
      edits: operator
        ? replaceExpression(operator, {
            text: `Number(${site.operand.getText()})`,
            precedence: Precedence.member,
          })
        : castToCall(site.node, conversion),
    };
  },
};
