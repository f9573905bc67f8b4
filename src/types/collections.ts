// Lists, sets and tables: what they are sure to hold, and how they are searched.
import { ts } from "ts-morph";
import { accessOn, isWritten, methodCall } from "../syntax/evaluation.js";
import {
  castAround,
  enclosingFunction,
  holder,
  isBinary,
  isConst,
  returnsOf,
  uncast,
  unwrap,
} from "../syntax/nodes.js";
import { isExported } from "../syntax/statements.js";
import { isArrayLike, isSame, literalValue, membersOf, typeArgumentsOf } from "./kinds.js";
import { constantValue, declarationOf, isGlobal, referencesTo, symbolOf } from "./symbols.js";

export const SEARCHES = /^(includes|indexOf|has)$/;

/** Whether the list is sure to hold every value of the type and no other, so that the search is right both ways. */
export function isComplete(list: ts.Expression, element: ts.Type, checker: ts.TypeChecker): boolean {
  const holdsAll = (items: readonly ts.Type[]): boolean => areAllOf(items, element, checker);
  const values = methodCall(list);
  if (values?.method === "values" && isGlobal(values.object, "Object", checker)) {
    const [argument] = values.call.arguments;
    const symbol = argument && symbolOf(argument, checker);
    const isEnum = symbol !== undefined && (symbol.flags & ts.SymbolFlags.Enum) !== 0;
    if (isEnum) return isSame(checker.getDeclaredTypeOfSymbol(symbol), element, checker);
    const members = argument && tableValues(argument, checker);
    return !!members && holdsAll(members.map((each) => checker.getTypeAtLocation(each)));
  }
  if (ts.isArrayLiteralExpression(list))
    return holdsAll(list.elements.map((each) => checker.getTypeAtLocation(each)));
  const origin = constantValue(list, checker);
  const type = checker.getTypeAtLocation(list);
  if (!origin) return false;
  const isFrozen = isArrayLike(type, checker) && !type.getProperty("push");
  if (isFrozen && checker.isTupleType(type)) return holdsAll(typeArgumentsOf(type, checker));
  if (!isFrozen && !isOnlySearched(declarationOf(list, checker), checker)) return false;
  const items = ts.isNewExpression(origin) ? origin.arguments?.[0] : origin;
  const literal = items && uncast(items);
  if (!literal || (!ts.isArrayLiteralExpression(literal) && !ts.isNewExpression(origin))) return false;
  return isComplete(literal, element, checker);
}

/** The values of a constant that stands for an enum: `{ … } as const` or a frozen literal, with all of them written out. */
function tableValues(name: ts.Expression, checker: ts.TypeChecker): ts.Expression[] | undefined {
  const value = constantValue(name, checker);
  const freezing = value && methodCall(value);
  const isFrozen = freezing?.method === "freeze" && isGlobal(freezing.object, "Object", checker);
  const made = isFrozen ? freezing.call.arguments[0] : value;
  const literal = made && withoutClaims(made);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const { parent, properties } = literal;
  const isReadonly = isFrozen || (ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type));
  const values = properties.filter(ts.isPropertyAssignment).map(({ initializer }) => initializer);
  return isReadonly && values.length === properties.length ? values : undefined;
}

/** Whether the list or set is written out with strings and numbers, and nothing is ever added to it. */
export function holdsOnlyLiterals(list: ts.Expression, checker: ts.TypeChecker): boolean {
  const origin = isOnlySearched(declarationOf(list, checker), checker) ? constantValue(list, checker) : list;
  const made = origin && withoutClaims(origin);
  const items = made && ts.isNewExpression(made) ? made.arguments?.[0] : made;
  return (
    items !== undefined && ts.isArrayLiteralExpression(items) && items.elements.every(ts.isLiteralExpression)
  );
}

function areAllOf(items: readonly ts.Type[], element: ts.Type, checker: ts.TypeChecker): boolean {
  const listed = items.map((each) => literalValue(each, checker));
  const wanted = membersOf(element).map((each) => literalValue(each, checker));
  return (
    listed.every((each) => each !== undefined && wanted.includes(each)) &&
    wanted.every((each) => listed.includes(each))
  );
}

/** Whether the table is a literal whose own keys are the values of the type, and whose file only looks into it. */
export function hasFixedKeys(table: ts.Expression, element: ts.Type, checker: ts.TypeChecker): boolean {
  const declaration = declarationOf(table, checker);
  const value = constantValue(table, checker);
  const literal = value && withoutClaims(value);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return false;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return false;
  const keys = literal.properties.flatMap(({ name }) =>
    name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) && name.text !== "__proto__" ? name.text : [],
  );
  const isLookedInto = (use: ts.Identifier): boolean => {
    const access = accessOn(use);
    if (access) return !isWritten(access);
    const callee = methodCall(holder(use))?.call.expression.getText() ?? "";
    return (
      ts.isTypeQueryNode(use.parent) ||
      isBinary(use.parent, ts.SyntaxKind.InKeyword) ||
      /^Object\.(keys|values|entries|hasOwn|prototype\.hasOwnProperty\.call)$/.test(callee)
    );
  };
  return (
    keys.length === literal.properties.length &&
    areAllOf(
      keys.map((key) => checker.getStringLiteralType(key)),
      element,
      checker,
    ) &&
    !isExported(declaration) &&
    referencesTo(declaration.name, checker).every(isLookedInto)
  );
}

export function withoutClaims(node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node);
  return isWrapper ? withoutClaims(node.expression) : node;
}

export function isOnlySearched(declaration: ts.Node | undefined, checker: ts.TypeChecker): boolean {
  return (
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    ts.isIdentifier(declaration.name) &&
    isConst(declaration) &&
    !isExported(declaration) &&
    referencesTo(declaration.name, checker).every((use) =>
      SEARCHES.test(methodCall(holder(accessOn(castAround(use) ?? use) ?? use))?.method ?? ""),
    )
  );
}

/** The result of a callback to a list's `some`, `filter` and their like, which ask only whether it is truthy. */
export function decidesOnItem(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const callback = enclosingFunction(read);
  const search = callback && methodCall(callback.parent);
  if (!search || callback.type || ts.getModifiers(callback)?.length || callback.asteriskToken) return false;
  return (
    /^(some|every|filter|find(Last)?(Index)?)$/.test(search.method) &&
    returnsOf(callback).some((each) => each && unwrap(each) === read) &&
    isArrayLike(checker.getNonNullableType(checker.getTypeAtLocation(search.object)), checker)
  );
}
