// A private field, or a module's own constant, with an `any` in its type, into which the code only ever puts one type.
import { ts } from "ts-morph";
import { accessOn, callOn, isWritten, keyOf, methodCall } from "../../src/syntax/evaluation.js";
import {
  collect,
  hasModifier,
  holder,
  holds,
  isAnyKeyword,
  isBinary,
  uncast,
} from "../../src/syntax/nodes.js";
import { declaredNames, isExported } from "../../src/syntax/statements.js";
import { itemsStored } from "../../src/syntax/stores.js";
import { isInDoubt } from "../../src/types/doubt.js";
import { isNullish } from "../../src/types/kinds.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { plainAssignments, valuesAssigned } from "./assigned.js";
import { isAssign } from "./merge.js";
import { alternatives, awaited, concrete, type Term, union, unwrapAnnotation, wrap } from "./term.js";

const K = ts.SyntaxKind;

export interface Contents {
  /** The field's real type. */
  readonly term: Term;
  /** The `any`s in its declaration, and what each stands for. */
  readonly holes: readonly ts.TypeNode[];
  readonly item: Term;
}

export function isPrivate(field: ts.PropertyDeclaration): boolean {
  return ts.isPrivateIdentifier(field.name) || hasModifier(field, K.PrivateKeyword);
}

type Field = ts.PropertyDeclaration | ts.VariableDeclaration;

/** Whether no code outside its file can reach it. */
function isClosed(node: ts.Node): node is Field {
  if (ts.isPropertyDeclaration(node))
    return isPrivate(node) && !node.questionToken && !ts.getDecorators(node)?.length;
  const file = node.getSourceFile();
  const isTopLevel =
    ts.isVariableDeclaration(node) && !!node.initializer && node.parent.parent.parent === file;
  return isTopLevel && ts.isIdentifier(node.name) && ts.isExternalModule(file) && !isExported(node, true);
}

/** `owner` is the function that is about to say what it returns, so it may hand out the whole list or map. */
export function contentsOf(field: ts.Node, owner: ts.Node, checker: ts.TypeChecker): Contents | undefined {
  if (!isClosed(field)) return undefined;
  if (field.type && isAnyKeyword(field.type)) {
    const assigned = valuesAssigned(field, usesOfField(field, checker), checker);
    const absent = assigned?.mayBeUnset ? [concrete(checker.getUndefinedType(), checker)] : [];
    const item = assigned && union([oneTypeOf(assigned.values, checker), ...absent]);
    return item && { term: item, holes: [field.type], item };
  }
  const container = containerOf(field);
  const uses = container && usesOfField(field, checker);
  if (!container || !uses || (field.initializer && !isEmpty(field.initializer))) return undefined;
  const stored = oneTypeOf(
    uses.flatMap<ts.Expression | undefined>(
      (use) => valuesStored(use, owner)?.flatMap((value) => newValuesIn(value, uses, checker)) ?? [undefined],
    ),
    checker,
  );
  const holes = [container.inner, constructedItem(field)].flatMap((each) => (each && holeIn(each)) ?? []);
  const isPromised = !isAnyKeyword(container.inner);
  const item = isPromised ? awaited(stored, checker) : stored;
  const term = wrap(container.kind, isPromised ? wrap("promise", item) : item);
  return item && term && { term, holes, item };
}

/** The `any` that is the type of the items, or of what they resolve with. Nothing can be put into a promise. */
function holeIn(items: ts.TypeNode): ts.TypeNode | undefined {
  const wrapper = unwrapAnnotation(items);
  const inner = wrapper?.kind === "promise" ? wrapper.inner : items;
  return isAnyKeyword(inner) ? inner : undefined;
}

/** A local that is read from the container, or else made, has `any` for its type. What it adds is what was made. */
function newValuesIn(
  value: ts.Expression,
  uses: readonly ts.Expression[],
  checker: ts.TypeChecker,
): ts.Expression[] {
  const local = ts.isIdentifier(value) ? declarationOf(value, checker) : undefined;
  if (!local || !ts.isVariableDeclaration(local) || local.type || !local.initializer) return [value];
  const isOwnItem = (node: ts.Expression): boolean => {
    const call = methodCall(node);
    const object = ts.isElementAccessExpression(node)
      ? node.expression
      : call?.method === "get" && call.object;
    return !!object && uses.includes(object);
  };
  const sidesOf = (node: ts.Expression): ts.Expression[] =>
    ts.isBinaryExpression(node) && isBinary(node, K.QuestionQuestionToken, K.BarBarToken)
      ? [...sidesOf(node.left), node.right]
      : [node];
  const [first, ...fallbacks] = sidesOf(local.initializer);
  const plain = plainAssignments(declaredNames(local).flatMap((name) => referencesTo(name, checker)));
  if (!first || !isOwnItem(first) || !plain) return [value];
  const made = [...fallbacks, ...plain.map(({ right }) => right)];
  // Nobody has vouched for a literal's type, and behind the `any` its members may be given anything.
  const isNamed = !made.some(
    (each) => ts.isObjectLiteralExpression(each) || ts.isArrayLiteralExpression(each),
  );
  return isNamed ? made : [value];
}

function oneTypeOf(
  values: readonly (ts.Expression | undefined)[],
  checker: ts.TypeChecker,
): Term | undefined {
  const item = union(
    values.map((each) =>
      each && !ts.isSpreadElement(each) && !isInDoubt(each, checker)
        ? concrete(checker.getTypeAtLocation(each), checker)
        : undefined,
    ),
  );
  const types = (item ? alternatives(item) : []).flatMap((each) =>
    each.kind === "concrete" && !isNullish(each.type) ? [checker.getBaseTypeOfLiteralType(each.type)] : [],
  );
  // Where the type goes by the key, a union would burden every caller.
  return new Set(types).size === 1 ? item : undefined;
}

function containerOf(field: Field): { kind: "array" | "map" | "record"; inner: ts.TypeNode } | undefined {
  const built = constructedItem(field);
  const { kind, inner } = field.type ? (unwrapAnnotation(field.type) ?? {}) : { kind: "map", inner: built };
  const isContainer = kind === "array" || kind === "map" || kind === "record";
  return isContainer && inner && holeIn(inner) ? { kind, inner } : undefined;
}

/** The `V` of `new Map<K, V>()`. */
function constructedItem({ initializer }: Field): ts.TypeNode | undefined {
  return initializer &&
    ts.isNewExpression(initializer) &&
    /^(Weak)?Map$/.test(initializer.expression.getText())
    ? initializer.typeArguments?.[1]
    : undefined;
}

function isEmpty(value: ts.Expression): boolean {
  if (ts.isNewExpression(value))
    return /^(Weak)?Map$/.test(value.expression.getText()) && !value.arguments?.length;
  return /^(\[\]|\{\}|Object\.create\(null\))$/.test(value.getText());
}

/** Nothing, if the field is also reached by destructuring, by brackets or by a merge into its object. */
function usesOfField(field: Field, checker: ts.TypeChecker): ts.Expression[] | undefined {
  if (!ts.isPropertyDeclaration(field))
    return declaredNames(field).flatMap((name) => referencesTo(name, checker));
  const name = field.name.getText();
  const isIndirect = (node: ts.Node): boolean =>
    ts.isBindingElement(node)
      ? (node.propertyName ?? node.name).getText() === name
      : ts.isElementAccessExpression(node) && keyOf(node) === name;
  const isSetUnnamed = (node: ts.Node): boolean =>
    ts.isElementAccessExpression(node)
      ? isWritten(node) && keyOf(node) === undefined && isThis(node.expression)
      : isAssign(node, checker) && isThis(node.arguments[0]);
  const isSealed = ts.isPrivateIdentifier(field.name);
  const scope = isSealed ? field.parent : field.getSourceFile();
  return holds(scope, isIndirect) || (!isSealed && holds(field.parent, isSetUnnamed))
    ? undefined
    : collect(scope, ts.isPropertyAccessExpression).filter((each) => each.name.text === name);
}

function isThis(node: ts.Expression | undefined): boolean {
  return node !== undefined && uncast(node).kind === K.ThisKeyword;
}

const LISTS_CONTENTS = /^(Object\.(keys|values|entries|hasOwn)|Array\.from)$/;

/** Nothing, if the container gets out, since anything may then be put into it. */
function valuesStored(use: ts.Expression, owner: ts.Node): readonly ts.Expression[] | undefined {
  const parent = holder(use);
  if (isWritten(use))
    return ts.isBinaryExpression(parent) && isBinary(parent, K.EqualsToken) && isEmpty(parent.right)
      ? []
      : undefined;
  const access = accessOn(use);
  if (!access) {
    const isHandedOut = ts.isReturnStatement(parent) && ts.findAncestor(parent, ts.isFunctionLike) === owner;
    const isListed = ts.isCallExpression(parent) && LISTS_CONTENTS.test(parent.expression.getText());
    const isAsked = isListed || ts.isForInStatement(parent) || isBinary(parent, K.InKeyword);
    return isHandedOut || isAsked || ts.isForOfStatement(parent) || ts.isSpreadElement(parent)
      ? []
      : undefined;
  }
  const write = holder(access);
  if (isWritten(access) && ts.isBinaryExpression(write))
    return !isBinary(write, K.EqualsToken, K.QuestionQuestionEqualsToken)
      ? undefined
      : keyOf(access) === "length"
        ? []
        : [write.right];
  // `set` returns the map.
  const call = keyOf(access) === "set" ? callOn(access) : undefined;
  return call && !ts.isExpressionStatement(holder(call)) ? undefined : itemsStored(use);
}
