// The declaration that a value is given to, with all that reads it and all that feeds it.
import { ts } from "ts-morph";
import { memoWithin } from "../../src/model/memo.js";
import type { Context } from "../../src/model/transform.js";
import { callOn, isWritten } from "../../src/syntax/evaluation.js";
import {
  castAround,
  collect,
  hasBody,
  holder,
  isBinary,
  mentions,
  positionalParameters,
  positionOf,
  uncast,
  unwrap,
  wrapped,
} from "../../src/syntax/nodes.js";
import { nameOfFunction, usesOf } from "../../src/types/callers.js";
import { declarationOf, referencesTo } from "../../src/types/symbols.js";
import { itemAnnotation, pushAround } from "./list.js";
import { optionOf } from "./options.js";
import { isOurs } from "./ownership.js";

const K = ts.SyntaxKind;

export type Declaration = ts.ParameterDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration;

export interface Receiver {
  readonly declaration: Declaration;
  /** What `annotation` types: all of the declaration, the items of a list, or one member of a pattern. */
  readonly part: "whole" | "item" | "member";
  readonly annotation: ts.TypeNode;
  readonly reads: readonly ts.Expression[];
  /** The arguments, assigned values and initializer. */
  readonly feeds: readonly ts.Expression[];
}

/** Undefined unless the declaration is annotated, and the project alone decides its type. */
export function receiverOf(value: ts.Expression, context: Context): Receiver | undefined {
  const { checker } = context;
  const parent = holder(value);
  if (ts.isPropertyAssignment(parent)) {
    const parameter = destinationOf(parent.parent, checker);
    const shape = parameter && ts.isParameter(parameter) ? parameter.type : undefined;
    const members = shape && ts.isTypeLiteralNode(shape) ? shape.members.filter(ts.isPropertySignature) : [];
    const member = members.find(({ name }) => name.getText() === parent.name.getText());
    return member && options(member, context);
  }
  const push = pushAround(value);
  const list =
    push?.call.arguments.includes(wrapped(value)) &&
    checker.isArrayType(checker.getTypeAtLocation(push.object))
      ? push.object
      : undefined;
  const declaration = list ? declarationOf(list, checker) : destinationOf(value, checker);
  return declaration && isDeclaration(declaration)
    ? (list ? lists : receivers)(declaration, context)
    : undefined;
}

/** All that can be widened in this declaration: the whole, its items and its members. */
export function receiversAt(node: ts.Node, context: Context): Receiver[] {
  if (!isDeclaration(node)) return [];
  const members = node.type && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
  return [
    receivers(node, context),
    lists(node, context),
    ...members.map((member) => (ts.isPropertySignature(member) ? options(member, context) : undefined)),
  ].filter((each) => each !== undefined);
}

function isDeclaration(node: ts.Node): node is Declaration {
  return ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
}

/** `onFocus as EventListener`: the one parameter that is narrower than the cast's, and the type that it will get. */
export function parameterBehind(
  cast: ts.AssertionExpression,
  context: Context,
): { receiver: Receiver; given: ts.Type; casts: ts.AssertionExpression[] } | undefined {
  const { checker } = context;
  const [own, claimed] = [checker.getTypeAtLocation(uncast(cast)), checker.getTypeFromTypeNode(cast.type)];
  const [signature, slot, other] = [...own.getCallSignatures(), ...claimed.getCallSignatures()];
  const owner = signature?.declaration;
  const name = owner && hasBody(owner) ? nameOfFunction(owner) : undefined;
  if (!signature || !slot || other || !name || claimed.getCallSignatures().length !== 1) return undefined;
  const [narrow, second] = signature.parameters.flatMap((parameter, index) => {
    const wide = slot.parameters[index];
    const given = wide && checker.getTypeOfSymbol(wide);
    const isNarrow = given && !checker.isTypeAssignableTo(given, checker.getTypeOfSymbol(parameter));
    return isNarrow ? { declaration: parameter.valueDeclaration, given } : [];
  });
  if (!narrow?.declaration || second || !ts.isParameter(narrow.declaration)) return undefined;
  const receiver = receivers(narrow.declaration, context);
  const casts = usesOf(name, context)
    .flatMap((use) => castAround(use) ?? [])
    .filter(({ type }) => checker.getTypeFromTypeNode(type) === claimed);
  return receiver && { receiver, given: narrow.given, casts };
}

const receivers = memoWithin((each: Declaration, context: Context) => describe(each, context));

/** A list that was made elsewhere has another holder, with the narrow type. */
const lists = memoWithin((declaration: Declaration, context: Context): Receiver | undefined => {
  const whole = ts.isParameter(declaration) ? undefined : receivers(declaration, context);
  const annotation = whole && itemAnnotation(whole.annotation);
  if (!annotation || whole.feeds.length === 0 || whole.feeds.some((feed) => feed.getText() !== "[]"))
    return undefined;
  const isFilled = (use: ts.Expression): boolean => pushAround(use)?.object === use;
  const reads = whole.reads.filter((use) => !isFilled(use));
  const feeds = whole.reads.filter(isFilled).flatMap((use) => pushAround(use)?.call.arguments ?? []);
  return reads.length > 0
    ? { declaration, part: "item", annotation, reads, feeds: feeds.flatMap(branchesOf) }
    : undefined;
});

const options = memoWithin((member: ts.PropertySignature, context: Context): Receiver | undefined => {
  const declaration = member.parent.parent;
  if (!ts.isParameter(declaration)) return undefined;
  const whole = receivers(declaration, context);
  const option = whole && optionOf(declaration, member, whole.feeds, context.checker);
  return option && { ...option, declaration, part: "member", feeds: option.feeds.flatMap(branchesOf) };
});

function destinationOf(value: ts.Expression, checker: ts.TypeChecker): ts.Node | undefined {
  const slot = wrapped(value);
  const { parent } = slot;
  if (ts.isConditionalExpression(parent))
    return parent.condition === slot ? undefined : destinationOf(parent, checker);
  if (ts.isBinaryExpression(parent)) {
    const isStored = isPlainAssignment(parent) && parent.right === slot;
    return isStored ? declarationOf(parent.left, checker) : undefined;
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) return parent;
  if (!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) return undefined;
  const index = parent.arguments?.indexOf(slot) ?? -1;
  if (index < 0 || parent.arguments?.slice(0, index).some(ts.isSpreadElement)) return undefined;
  const callee = checker.getResolvedSignature(parent)?.declaration;
  return callee && hasBody(callee) ? positionalParameters(callee)[index] : undefined;
}

/** An assignment whose own value goes nowhere. */
function isPlainAssignment(node: ts.BinaryExpression): boolean {
  return isBinary(node, K.EqualsToken) && ts.isExpressionStatement(holder(node));
}

function describe(declaration: Declaration, context: Context): Receiver | undefined {
  const { type: annotation, initializer } = declaration;
  if (!annotation || !isOurs(declaration, context)) return undefined;
  const references = referencesOf(declaration, context.checker);
  if (!references) return undefined;
  const reads: ts.Expression[] = [];
  const feeds = [...(initializer ? [initializer] : []), ...argumentsOf(declaration, context)];
  for (const reference of references) {
    const parent = holder(reference);
    if (!isWritten(reference)) reads.push(reference);
    else if (ts.isBinaryExpression(parent) && isPlainAssignment(parent)) feeds.push(parent.right);
    else return undefined;
  }
  // What nothing reads is a hook or a stub, and its type is all that it says.
  return reads.length > 0 || ts.isObjectBindingPattern(declaration.name)
    ? { declaration, part: "whole", annotation, reads, feeds: feeds.flatMap(branchesOf) }
    : undefined;
}

function branchesOf(value: ts.Expression): ts.Expression[] {
  const node = unwrap(value);
  return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(branchesOf) : [node];
}

export function isField(declaration: Declaration): boolean {
  return (
    ts.isPropertyDeclaration(declaration) ||
    (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.ParameterPropertyModifier) !== 0
  );
}

/** Undefined where some may be out of sight. */
function referencesOf(declaration: Declaration, checker: ts.TypeChecker): ts.Expression[] | undefined {
  const { name } = declaration;
  if (ts.isParameter(declaration) && ts.isObjectBindingPattern(name)) return [];
  if (!ts.isMemberName(name)) return undefined;
  const isLocal = ts.isIdentifier(name) && !ts.isPropertyDeclaration(declaration);
  const file = declaration.getSourceFile();
  const isMeant = (node: ts.Node): boolean =>
    checker.getSymbolAtLocation(node)?.valueDeclaration === declaration;
  if (!isField(declaration)) return isLocal ? referencesTo(name, checker) : undefined;

  const isTakenApart = mentions(file, name.text).some(
    ({ parent }) => ts.isBindingElement(parent) || ts.isQualifiedName(parent),
  );
  if (isTakenApart || ['"', "'"].some((quote) => file.text.includes(`[${quote}${name.text}${quote}]`)))
    return undefined;
  const accesses = collect(file, ts.isPropertyAccessExpression).filter(
    (access) => access.name.text === name.text && isMeant(access),
  );
  const locals = isLocal
    ? mentions(declaration.parent, name.text).filter(
        (each) =>
          each !== name &&
          !accesses.some((access) => access.name === each) &&
          declarationOf(each, checker) === declaration,
      )
    : [];
  return [...locals, ...accesses];
}

function argumentsOf(declaration: Declaration, context: Context): ts.Expression[] {
  if (!ts.isParameter(declaration)) return [];
  const owner = declaration.parent;
  const index = positionOf(declaration);
  const name = ts.isConstructorDeclaration(owner) ? owner.parent.name : nameOfFunction(owner);
  return (name ? usesOf(name, context) : []).flatMap((use) => {
    const parent = holder(use);
    const call = ts.isNewExpression(parent) && parent.expression === use ? parent : callOn(use);
    return call?.arguments?.some(ts.isSpreadElement) ? [] : (call?.arguments?.[index] ?? []);
  });
}
