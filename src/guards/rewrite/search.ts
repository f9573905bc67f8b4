// `LIST.includes(x as T)` casts only because the search asks for the very type that it is meant to establish.
import { ts } from "ts-morph";
import type { Fix, Outcomes } from "../../model/fix.js";
import type { CastSite, Context } from "../../model/transform.js";
import { governedBy, premisesOf } from "../../syntax/branches.js";
import { dropCast, replaceExpression } from "../../syntax/edits.js";
import { accessOn, isIndex, isRepeatable, lastName, methodCall } from "../../syntax/evaluation.js";
import { collect, holder, isInGuard, isLexical, uncast, wrapped } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { arrowHead, styleOf } from "../../syntax/style.js";
import {
  has,
  isAny,
  isArrayLike,
  isNullish,
  isSame,
  membersOf,
  primitiveName,
  typeArgumentsOf,
} from "../../types/kinds.js";
import { hasFixedKeys, isComplete, SEARCHES, withoutClaims } from "../../types/collections.js";
import { itemName, singular } from "../../types/locals.js";
import { printType } from "../../types/print.js";
import { constantValue } from "../../types/symbols.js";
import { castsIn, freedCasts, freeing } from "../../types/freed.js";
import { negate } from "../test/test.js";
import { requestGuard } from "./function.js";
import { pascalCase } from "./names.js";
import { widenSet, widenValues } from "./widened.js";

interface Search {
  /** The boolean expression, and what it gives for a value that is listed. */
  readonly question: ts.Expression;
  readonly whenFound: boolean;
  readonly list: ts.Expression;
  readonly sought: ts.Expression;
  readonly element: ts.Type;
  /** The same search for `value`, without a cast. */
  readonly body: string;
}

/** The cast is on what is sought, or on the list, as in `(LIST as string[]).includes(x)`. */
export function* searchWithoutCast({ node, file }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  const access = accessOn(node);
  const search = methodCall(holder(access ?? node));
  const [argument, other] = search?.call.arguments ?? [];
  if (!search || !argument || other || !SEARCHES.test(search.method)) return;
  const { call, method } = search;
  if (access ? call.expression !== access : argument !== wrapped(node)) return;
  const [list, sought] = [uncast(search.object), uncast(argument)];
  const source = checker.getTypeAtLocation(sought);
  const collection = checker.getTypeAtLocation(list);
  const asked = method === "indexOf" ? askedOfIndex(call) : { question: call, whenFound: true };
  if (isAny(source) || !asked) return;
  const guard = (element: ts.Type | undefined, body: string, first?: Fix): Outcomes | [] =>
    element && isRepeatable(sought, checker) && isComplete(list, element, checker)
      ? guardFromList(node, { ...asked, list, sought, element, body }, first, context)
      : [];
  // A condition never changes while the cast that it guards stays.
  const alone = (widening: Fix | undefined): Fix[] =>
    widening && castsIn(governedBy(asked.question, asked.whenFound), sought).length === 0
      ? [{ ...widening, edits: [...widening.edits, ...dropCast(node)] }]
      : [];
  if (method === "has") {
    const widening = access ? undefined : widenSet(list, source, context);
    if (!widening) return;
    yield* guard(typeArgumentsOf(collection, checker)[0], `${list.getText()}.has(value)`, widening);
    return yield* alone(widening);
  }
  if (!isArrayLike(collection, checker)) return;
  const item = itemName(call.expression, call, checker);
  const comparing = (name: string): string | undefined =>
    name === item
      ? undefined
      : `${list.getText()}.some(${arrowHead(item, styleOf(file))} ${item} === ${name})`;
  const body = comparing("value");
  if (body) yield* guard(collection.getNumberIndexType(), body);
  yield* alone(widenValues(list, source, context));
  // A cast on the list only widens it, and reads better than a callback.
  const isPlain = !access && method === "includes" && ts.isIdentifier(sought);
  const text = isPlain && isComparable(collection, source) ? comparing(sought.text) : undefined;
  if (!text || !isAnswerOfGuard(call, list, sought, checker)) return;
  const edits = replaceExpression(call, { text, precedence: Precedence.member });
  const why = "A comparison takes any value, and finds the same strings as the search.";
  yield { kind: "fix", grade: "equivalent", why, edits };
}

/** `return LIST.includes(text as Unit)`, in a guard of the project's own. */
function isAnswerOfGuard(
  call: ts.CallExpression,
  list: ts.Expression,
  sought: ts.Expression,
  checker: ts.TypeChecker,
): boolean {
  if (!isInGuard(call) || ts.isOptionalChain(call) || /\n|\/[/*]/.test(call.getText())) return false;
  // What was parsed may be a string, which has `includes` too.
  const isWrittenOut = ts.isArrayLiteralExpression(withoutClaims(constantValue(list, checker) ?? list));
  return isWrittenOut && castsIn(governedBy(call, true), sought).length === 0;
}

/** `===` misses a `NaN` that `includes` finds, and linters object where it holds an enum against a plain string. */
function isComparable(list: ts.Type, sought: ts.Type): boolean {
  const items = list.getNumberIndexType();
  const isFit = (item: ts.Type): boolean =>
    item.isStringLiteral() && (!has(item, ts.TypeFlags.EnumLiteral) || has(sought, ts.TypeFlags.Unknown));
  return !!items && membersOf(items).every(isFit);
}

/** `NAMES.includes(x) ? (x as Name) : …`, where the list is declared wide enough to need no cast. */
export function* guardForSearch({ node, operand }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  const element = checker.getTypeFromTypeNode(node.type);
  for (const { test, outcome, mention } of premisesOf(operand, node)) {
    const search = methodCall(test);
    if (!outcome || !search || isAny(checker.getTypeAtLocation(operand))) continue;
    const { call, object, method } = search;
    const callee = call.expression.getText();
    const takesTable = /^(Object\.hasOwn|Object\.prototype\.hasOwnProperty\.call)$/.test(callee);
    const [list, sought, other] = takesTable ? call.arguments : [object, ...call.arguments];
    if (!list || sought !== mention || other || /\n|\/[/*]/.test(call.getText())) continue;
    const isRight =
      takesTable || method === "hasOwnProperty"
        ? hasFixedKeys(list, element, checker)
        : /^(includes|has)$/.test(method) && isComplete(list, element, checker);
    if (!isRight) continue;
    const body = `${callee}(${takesTable ? `${list.getText()}, ` : ""}value)`;
    yield* guardFromList(
      node,
      { question: call, whenFound: true, list, sought: operand, element, body },
      undefined,
      context,
    );
  }
}

function askedOfIndex(call: ts.CallExpression): Pick<Search, "question" | "whenFound"> | undefined {
  const question = holder(call);
  if (!ts.isBinaryExpression(question) || question.left !== wrapped(call)) return undefined;
  const comparison = question.operatorToken.getText() + question.right.getText();
  const whenFound = /^(!==?-1|>-1|>=0)$/.test(comparison);
  return whenFound || /^(===?-1|<0)$/.test(comparison) ? { question, whenFound } : undefined;
}

/** A type's name, or for `(typeof UNITS)[number]` that of one item, and for `keyof typeof UNITS` that of a key. */
function nounOf(type: ts.TypeNode): string | undefined {
  if (ts.isTypeReferenceNode(type)) return type.getText().split(".").at(-1);
  const [, list, table] = /^(?:\(?typeof (\w+)\)?\[number\]|keyof typeof (\w+))$/.exec(type.getText()) ?? [];
  const name = list ?? table;
  const words = name && name === name.toUpperCase() ? name.toLowerCase() : name;
  return words && (table ? `${singular(words) ?? words} key` : singular(words));
}

/** A numeric enum lists its names among its values, and a table has `404` wherever it has `"404"`. */
function mixesKinds(source: ts.Type, element: ts.Type): boolean {
  const isNumeric = (each: ts.Type): boolean =>
    each.isStringLiteral() ? isIndex(each.value) : has(each, ts.TypeFlags.EnumLike);
  const kinds = new Set(membersOf(element).filter(isNumeric).map(primitiveName));
  return (
    kinds.size > 0 && membersOf(source).some((each) => !isNullish(each) && !kinds.has(primitiveName(each)))
  );
}

/** `first` is a change that the guard's body needs. */
function* guardFromList(
  node: ts.AssertionExpression,
  { question, whenFound, list, sought: operand, element, body }: Search,
  first: Fix | undefined,
  context: Context,
): Outcomes {
  const { checker } = context;
  const file = node.getSourceFile();
  const governed = governedBy(question, whenFound);
  const freed = freedCasts(governed, operand, [element], checker);
  const written = [node, ...freed]
    .map(({ type }) => type)
    .find((type) => nounOf(type) && isSame(checker.getTypeFromTypeNode(type), element, checker));
  const isTopLevel = (root: ts.Node): boolean =>
    collect(root, ts.isIdentifier)
      .filter(isLexical)
      .every(({ text }) => {
        const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;
        return (
          checker.resolveName(text, root, meaning, false) === checker.resolveName(text, file, meaning, false)
        );
      });
  const source = checker.getTypeAtLocation(operand);
  const parameter = mixesKinds(source, element) ? undefined : printType([source], file, context);
  if (freed.length === 0 || !written || !parameter || !isTopLevel(list) || !isTopLevel(written)) return;
  const name = `is${pascalCase(nounOf(written) ?? "")}`;
  const signature = {
    typeParameters: "",
    parameter: parameter.text,
    result: `value is ${written.getText()}`,
  };
  const functions = requestGuard(
    name,
    signature,
    `return ${body}${styleOf(file).semicolon}\n`,
    node,
    context,
  );
  if (!functions) return;
  const call = { text: `${name}(${operand.getText()})`, precedence: Precedence.member };
  const edits = [...(first?.edits ?? []), ...replaceExpression(question, whenFound ? call : negate(call))];
  const why = "The list holds every value of the type, so the search is a guard.";
  const needs = { functions, imports: [...parameter.imports, ...(first?.imports ?? [])] };
  const fix: Fix = { kind: "fix", grade: "equivalent", why, edits, narrows: lastName(operand), ...needs };
  yield* freeing({ ...fix, changes: first?.changes }, castsIn(governed, operand), checker);
}
