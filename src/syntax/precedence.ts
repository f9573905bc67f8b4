// Every decision about parentheses is made here.
import { ts } from "ts-morph";
import { isAssignment } from "./nodes.js";

const K = ts.SyntaxKind;

export const Precedence = {
  comma: 0,
  assignment: 1,
  conditional: 2,
  coalesce: 3,
  or: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  equality: 9,
  relational: 10,
  shift: 11,
  additive: 12,
  multiplicative: 13,
  power: 14,
  unary: 15,
  postfix: 16,
  member: 17,
} as const;

/** Source text of an expression, with how tightly it binds. */
export interface Code {
  readonly text: string;
  readonly precedence: number;
}

const OPERATORS: readonly (readonly [number, ...ts.SyntaxKind[]])[] = [
  [Precedence.comma, K.CommaToken],
  [Precedence.coalesce, K.QuestionQuestionToken],
  [Precedence.or, K.BarBarToken],
  [Precedence.and, K.AmpersandAmpersandToken],
  [Precedence.bitOr, K.BarToken],
  [Precedence.bitXor, K.CaretToken],
  [Precedence.bitAnd, K.AmpersandToken],
  [Precedence.equality, K.EqualsEqualsToken, K.ExclamationEqualsToken],
  [Precedence.equality, K.EqualsEqualsEqualsToken, K.ExclamationEqualsEqualsToken],
  [Precedence.shift, K.LessThanLessThanToken, K.GreaterThanGreaterThanToken],
  [Precedence.shift, K.GreaterThanGreaterThanGreaterThanToken],
  [Precedence.additive, K.PlusToken, K.MinusToken],
  [Precedence.multiplicative, K.AsteriskToken, K.SlashToken, K.PercentToken],
  [Precedence.power, K.AsteriskAsteriskToken],
];

export function precedenceOf(node: ts.Node): number {
  if (ts.isBinaryExpression(node)) {
    if (isAssignment(node)) return Precedence.assignment;
    const row = OPERATORS.find(([, ...kinds]) => kinds.includes(node.operatorToken.kind));
    return row?.[0] ?? Precedence.relational;
  }
  if (ts.isArrowFunction(node) || ts.isYieldExpression(node)) return Precedence.assignment;
  if (ts.isConditionalExpression(node)) return Precedence.conditional;
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) return Precedence.relational;
  if (isPrefixed(node)) return Precedence.unary;
  if (ts.isPostfixUnaryExpression(node) || ts.isExpressionWithTypeArguments(node)) return Precedence.postfix;
  return ts.isNewExpression(node) && !node.arguments ? Precedence.postfix : Precedence.member;
}

function isPrefixed(node: ts.Node): boolean {
  return (
    ts.isPrefixUnaryExpression(node) ||
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isDeleteExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isTypeAssertionExpression(node)
  );
}

/** Whether `slot` is the object, callee or tag of its parent. */
export function isHead(slot: ts.Node): boolean {
  const { parent } = slot;
  if (ts.isTaggedTemplateExpression(parent)) return parent.tag === slot;
  const hasHead =
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isNewExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isExpressionWithTypeArguments(parent) ||
    ts.isDecorator(parent);
  return hasHead && parent.expression === slot;
}

/** Whether an expression of this precedence needs parentheses to take the place of `slot`. */
export function needsParentheses(precedence: number, slot: ts.Node): boolean {
  const { parent } = slot;
  if (isHead(slot)) return precedence < Precedence.member;
  if (isPrefixed(parent) || ts.isPostfixUnaryExpression(parent)) return precedence < Precedence.unary;
  // `a + b as T` is legal, but reads as if only `b` were cast.
  if (ts.isAsExpression(parent) || ts.isSatisfiesExpression(parent)) return precedence < Precedence.unary;
  if (ts.isConditionalExpression(parent) && parent.condition === slot)
    return precedence <= Precedence.coalesce;
  if (ts.isConditionalExpression(parent) && parent.whenTrue === slot)
    return precedence <= Precedence.conditional;
  const isSpread =
    ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent);
  if (ts.isArrowFunction(parent) || isSpread)
    return precedence === Precedence.comma || precedence === Precedence.conditional;
  if (!ts.isBinaryExpression(parent) || isAssignment(parent)) return precedence === Precedence.comma;

  const outer = precedenceOf(parent);
  const isLeft = parent.left === slot;
  if (outer === Precedence.power)
    return precedence <= (isLeft ? Precedence.unary : Precedence.multiplicative);
  const isLogical = (level: number): boolean => level >= Precedence.coalesce && level <= Precedence.and;
  if (isLogical(outer) && isLogical(precedence)) return outer !== precedence;
  if (outer === Precedence.equality && precedence === Precedence.relational) return true;
  // Bit operations are written with their parentheses, needed or not.
  const isBitwise = (outer >= Precedence.bitOr && outer <= Precedence.bitAnd) || outer === Precedence.shift;
  if (isBitwise && precedence < Precedence.unary && precedence !== outer) return true;
  return isLeft ? precedence < outer : precedence <= outer;
}

/** The statement, arrow function or `export default` whose expression begins with this node. */
export function ledBy(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isExportAssignment(parent)) return parent;
  if (ts.isArrowFunction(parent)) return parent.body === node ? parent : undefined;
  return ts.isExpression(parent) && parent.getStart() === node.getStart() ? ledBy(parent) : undefined;
}

/** Whether this very expression needs parentheses in `slot`, which precedence alone does not tell. */
export function needsParenthesesAt(expression: ts.Expression, slot: ts.Node): boolean {
  const { parent } = slot;
  const precedence = precedenceOf(expression);
  if (needsParentheses(precedence, slot)) return true;
  // Regrouping `a && (b && c)` is harmless, but it is not the same JavaScript.
  if (ts.isBinaryExpression(parent) && parent.right === slot && precedence === precedenceOf(parent))
    return !isAssignment(parent);
  if (isHead(slot)) {
    const continuesChain = "questionDotToken" in parent && parent.questionDotToken !== undefined;
    if (ts.isOptionalChain(expression) && !continuesChain) return true;
    if (ts.isNumericLiteral(expression) || ts.isFunctionExpression(expression)) return true;
    if (ts.isDecorator(parent)) return !/^[\w$.]+$/.test(expression.getText());
    if (isUnderNew(slot) && hasCallInHead(expression)) return true;
  }
  const leader = ledBy(slot);
  if (!leader) return false;
  const opening = expression.getText().slice(0, 20);
  if (ts.isArrowFunction(leader))
    return (
      opening.startsWith("{") ||
      (leader === parent && ts.isBinaryExpression(expression) && isAssignment(expression))
    );
  if (ts.isExportAssignment(leader)) return /^(async\s+)?(function|class)\b/.test(opening);
  return (
    /^(\{|(async\s+)?(function|class)\b)/.test(opening) ||
    (ts.isStringLiteral(expression) && leader === parent)
  );
}

export function isUnderNew(slot: ts.Node): boolean {
  return (
    isHead(slot) &&
    (ts.isNewExpression(slot.parent) || (!ts.isCallExpression(slot.parent) && isUnderNew(slot.parent)))
  );
}

function hasCallInHead(node: ts.Expression): boolean {
  const isAccess =
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isNonNullExpression(node);
  return isAccess ? hasCallInHead(node.expression) : ts.isCallExpression(node);
}

/** The code's text, in parentheses if it binds less tightly than `precedence`. */
export function atLeast(code: Code, precedence: number): string {
  return code.precedence < precedence ? `(${code.text})` : code.text;
}
