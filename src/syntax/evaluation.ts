// When and how often an expression is evaluated.
import { ts } from "ts-morph";
import { asNot, holder, holds, isAssignment, isBinary, isCast, uncast, unwrap, wrapped } from "./nodes.js";
import { mayLeave, neighbour } from "./statements.js";

const K = ts.SyntaxKind;

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The key that an access spells out. */
export function keyOf(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = access.argumentExpression;
  return ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : undefined;
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** The access that reads a member of this expression, if that is how it is used. */
export function accessOn(node: ts.Expression): Access | undefined {
  const parent = holder(node);
  return isAccess(parent) && parent.expression === wrapped(node) ? parent : undefined;
}

export function callOn(node: ts.Expression): ts.CallExpression | undefined {
  const parent = holder(node);
  return ts.isCallExpression(parent) && parent.expression === wrapped(node) ? parent : undefined;
}

/** Whether `(object.member as T)` is called, which hands `object` on as `this`. A copy of the member would not. */
export function passesThis(cast: ts.AssertionExpression): boolean {
  let callee = wrapped(cast);
  while (ts.isNonNullExpression(callee.parent)) callee = wrapped(callee.parent);
  let operand = uncast(cast);
  while (ts.isNonNullExpression(operand)) operand = uncast(operand.expression);
  return isAccess(operand) && (callOn(callee) !== undefined || ts.isTaggedTemplateExpression(callee.parent));
}

/** A call `object.method(...)`, taken apart. */
export function methodCall(
  node: ts.Node,
): { call: ts.CallExpression; object: ts.Expression; method: string } | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return { call: node, object: node.expression.expression, method: node.expression.name.text };
}

/** A name or a path such as `this.a[0].b`, spelled one way, so that two mentions compare equal. */
export function referenceKey(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (node.kind === K.ThisKeyword) return "this";
  if (ts.isNonNullExpression(node)) return referenceKey(node.expression);
  if (!isAccess(node)) return undefined;
  const object = referenceKey(node.expression);
  const key = keyOf(node);
  if (object === undefined) return undefined;
  if (key !== undefined) return `${object}.${key}`;
  const index = ts.isElementAccessExpression(node) ? referenceKey(node.argumentExpression) : undefined;
  return index === undefined ? undefined : `${object}[${index}]`;
}

/** `Object.assign` for `(Object as any).assign`, as code that was written for an older library spells it. */
export function textWithoutCasts(expression: ts.Expression): string {
  const node = uncast(expression);
  return ts.isPropertyAccessExpression(node)
    ? `${textWithoutCasts(node.expression)}.${node.name.text}`
    : node.getText();
}

/** The last name in a reference: `b` for `a.b[0]`. */
export function lastName(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isElementAccessExpression(node) || ts.isNonNullExpression(node)
    ? lastName(node.expression)
    : undefined;
}

function isGetter(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!isAccess(node)) return false;
  const key = keyOf(node);
  const objects = [...new Set([node.expression, uncast(node.expression)])]
    .map((each) => checker.getNonNullableType(checker.getTypeAtLocation(each)))
    .flatMap((type) => (type.isUnion() ? type.types : [type]));
  const members = objects.flatMap((type) =>
    key === undefined ? type.getProperties() : (checker.getApparentType(type).getProperty(key) ?? []),
  );
  const named = ts.isPropertyAccessExpression(node) ? checker.getSymbolAtLocation(node.name) : undefined;
  return [...members, named].some((member) => member?.declarations?.some(ts.isGetAccessorDeclaration));
}

/** Whether the expression can be written and evaluated once more, with no effect and no further escape hatch. */
export function isRepeatable(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (referenceKey(node) === undefined || /\n|\/[/*]/.test(node.getText())) return false;
  return !holds(
    node,
    (part) => ts.isNonNullExpression(part) || ts.isOptionalChain(part) || isGetter(part, checker),
  );
}

/** Whether evaluating the node may do more than read. */
export function hasEffects(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  const acts =
    (ts.isCallLikeExpression(node) && !ts.isBinaryExpression(node)) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isClassLike(node) ||
    isStep(node) ||
    (ts.isBinaryExpression(node) && isAssignment(node)) ||
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    ((ts.isForOfStatement(node) || ts.isForInStatement(node)) &&
      !ts.isVariableDeclarationList(node.initializer));
  return (
    acts ||
    isGetter(node, checker) ||
    isCalledInSilence(node, checker) ||
    (ts.forEachChild(node, (child) => hasEffects(child, checker)) ?? false)
  );
}

/** Whether the value goes into a template or a `+`, where it may become part of a text. */
export function isJoined(node: ts.Expression): boolean {
  const parent = holder(node);
  return ts.isTemplateSpan(parent) || isBinary(parent, K.PlusToken, K.PlusEqualsToken);
}

const PLAIN_COLLECTION = /^((Readonly)?(Array|Map|Set)|String|\w+\d\w*Array)$/;

/** Whether the place runs this value's own code without a call: to step through it, to make text of it or to copy it. */
function isCalledInSilence(node: ts.Node, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  const isStepped = ts.isForOfStatement(parent)
    ? parent.expression === node
    : ts.isVariableDeclaration(parent) &&
      parent.initializer === node &&
      ts.isArrayBindingPattern(parent.name);
  const isPrinted = ts.isTemplateSpan(parent) || isBinary(parent, K.PlusToken);
  if (!ts.isExpression(node) || !(isStepped || isPrinted || ts.isSpreadAssignment(parent))) return false;
  const runs = (type: ts.Type): boolean => {
    if (isStepped) return !checker.isTupleType(type) && !PLAIN_COLLECTION.test(type.getSymbol()?.name ?? "");
    const members = isPrinted
      ? [type.getProperty("toString"), type.getProperty("valueOf")]
      : type.getProperties();
    const isCode = isPrinted ? ts.isMethodDeclaration : ts.isGetAccessorDeclaration;
    return members.some((member) => member?.declarations?.some(isCode));
  };
  const type = checker.getApparentType(checker.getTypeAtLocation(uncast(node)).getNonNullableType());
  return (type.isUnion() ? type.types : [type]).some(runs);
}

function isStep(node: ts.Node): boolean {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === K.PlusPlusToken || node.operator === K.MinusMinusToken);
}

/** Whether the expression is assigned to, stepped or deleted, destructuring included. */
export function isWritten(node: ts.Expression): boolean {
  const slot = wrapped(node);
  const { parent } = slot;
  if (isCast(parent) || ts.isNonNullExpression(parent) || ts.isArrayLiteralExpression(parent))
    return isWritten(parent);
  if (ts.isBinaryExpression(parent)) return isAssignment(parent) && parent.left === slot;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === slot;
  if (ts.isSpreadElement(parent)) return isWritten(parent);
  if (ts.isObjectLiteralElementLike(parent) && ts.isObjectLiteralExpression(parent.parent))
    return isWritten(parent.parent);
  return isStep(parent) || ts.isDeleteExpression(parent);
}

const SHORT_CIRCUITS = [
  K.AmpersandAmpersandToken,
  K.BarBarToken,
  K.QuestionQuestionToken,
  K.AmpersandAmpersandEqualsToken,
  K.BarBarEqualsToken,
  K.QuestionQuestionEqualsToken,
];

/** Whether `child` is evaluated exactly once each time that its parent is. */
function runsWithParent(child: ts.Node): boolean {
  const { parent } = child;
  if (ts.isBinaryExpression(parent) && isBinary(parent, ...SHORT_CIRCUITS)) return parent.left === child;
  if (ts.isConditionalExpression(parent)) return parent.condition === child;
  if (ts.isOptionalChain(parent)) return parent.expression === child;
  // A pattern that is assigned to runs after its value, and its defaults may never run.
  if (ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent)) return !isWritten(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.expression === child;
  if (ts.isForStatement(parent)) return parent.initializer === child;
  if (ts.isWhileStatement(parent) || ts.isDoStatement(parent) || ts.isCaseClause(parent)) return false;
  const defers = ts.isFunctionLike(parent) || ts.isClassElement(parent) || ts.isClassLike(parent);
  return !(
    defers ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isDecorator(parent) ||
    ts.isEnumMember(parent)
  );
}

/** The statement that evaluates this node exactly once each time it runs. */
export function unconditionalStatement(node: ts.Node): ts.Statement | undefined {
  if (ts.isStatement(node)) return node;
  return node.parent && runsWithParent(node) ? unconditionalStatement(node.parent) : undefined;
}

/** Whether its statement evaluates nothing with an effect ahead of this node. */
export function isEvaluatedFirst(node: ts.Node, checker: ts.TypeChecker): boolean {
  for (let at = node; !ts.isStatement(at); at = at.parent) {
    const { pos } = at;
    if (ts.forEachChild(at.parent, (sibling) => sibling.end <= pos && hasEffects(sibling, checker)))
      return false;
  }
  return true;
}

/** Whether `node` is sure to be evaluated once `statement` has started, with nothing to notice in between. */
export function followsAtOnce(statement: ts.Node, node: ts.Node, checker: ts.TypeChecker): boolean {
  const last = unconditionalStatement(node);
  if (!last || last.parent !== statement.parent || last.pos < statement.pos) return false;
  for (let at: ts.Node | undefined = statement; at !== last; at = neighbour(at, 1))
    if (!at || mayLeave(at) || ts.isIterationStatement(at, false) || hasEffects(at, checker)) return false;
  return isEvaluatedFirst(node, checker);
}

/** Whether the code tests, compares or defaults this expression. */
export function isTested(node: ts.Expression): boolean {
  const parent = holder(node);
  if (isCondition(node) || ts.isTypeOfExpression(parent) || ts.isSwitchStatement(parent)) return true;
  if (ts.isCallExpression(parent))
    return parent.expression !== wrapped(node) && /(^|\.)is([A-Z]\w*)?$/.test(parent.expression.getText());
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  if (/^([=!]==?|[<>]=?|instanceof)$/.test(operator)) return true;
  return parent.left === wrapped(node) && isBinary(parent, ...SHORT_CIRCUITS);
}

/** Whether only the truthiness of this expression matters. */
export function isCondition(node: ts.Expression): boolean {
  const slot = wrapped(node);
  const { parent } = slot;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent) || asNot(parent))
    return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === slot;
  if (ts.isCallExpression(parent)) return parent.expression.getText() === "Boolean";
  if (!ts.isBinaryExpression(parent) || !isBinary(parent, K.AmpersandAmpersandToken, K.BarBarToken))
    return false;
  if (isCondition(parent) || ts.isExpressionStatement(holder(parent))) return true;
  return isBinary(parent, K.AmpersandAmpersandToken) && parent.left === slot && isDiscardedWhenFalsy(parent);
}

/** Ahead of an `||`, a falsy value goes no further. */
function isDiscardedWhenFalsy(node: ts.Expression): boolean {
  const parent = holder(node);
  if (!ts.isBinaryExpression(parent) || !isBinary(parent, K.BarBarToken, K.AmpersandAmpersandToken))
    return false;
  return (isBinary(parent, K.BarBarToken) && parent.left === wrapped(node)) || isDiscardedWhenFalsy(parent);
}

/** Svelte evaluates the argument of such a rune when it is needed, and again on each change. */
export function isLazyRune(node: ts.Node): boolean {
  return (
    ts.isCallExpression(node) && /^\$(derived|inspect|bindable)$/.test(referenceKey(node.expression) ?? "")
  );
}
