// Code that a cast hides from the recommended rules of ESLint, typescript-eslint and oxlint, or from a stricter one.
import { ts } from "ts-morph";
import type { Fix } from "../model/fix.js";
import { accessOn, callOn, isCondition } from "../syntax/evaluation.js";
import { asNot, holder, isAssignment, isBinary, isFresh, uncast, unwrap, wrapped } from "../syntax/nodes.js";
import { placesOf } from "../types/constants.js";
import { has, isAlwaysTruthy, isAny, mayBeNullish, membersOf, primitiveName } from "../types/kinds.js";

const K = ts.SyntaxKind;

/** The rule that would object to the operand once it stands bare. */
export function ruleBrokenWithout(cast: ts.AssertionExpression, checker: ts.TypeChecker): string | undefined {
  const operand = uncast(cast);
  const slot = wrapped(cast);
  const parent = holder(cast);
  const target = targetOf(slot);
  if (operand.kind === K.ThisKeyword && target && ts.isIdentifier(target)) return "no-this-alias";
  if (target && ts.isBinaryExpression(parent) && target.getText() === operand.getText())
    return "no-self-assign";
  if (mayStopShort(operand) && ts.isNonNullExpression(parent)) return "no-non-null-asserted-optional-chain";
  if (mayStopShort(operand) && needsValue(slot)) return "no-unsafe-optional-chaining";
  if (ts.isNonNullExpression(operand) && ts.isNonNullExpression(parent)) return "no-extra-non-null-assertion";
  if (isTested(slot) && isCoercion(operand)) return "no-extra-boolean-cast";
  if (isTested(slot) && isFresh(operand)) return "no-constant-condition";
  if (isTested(slot) && ts.isBinaryExpression(operand) && isAssignment(operand)) return "no-cond-assign";
  const isPromise = (node: ts.Node): boolean =>
    checker.getTypeAtLocation(node).getProperty("then") !== undefined;
  if (ts.isExpressionStatement(parent) && isPromise(operand) && !isPromise(cast))
    return "no-floating-promises";
  const isText = (node: ts.Node): boolean =>
    membersOf(checker.getTypeAtLocation(node)).every((type) => primitiveName(type) === "string");
  const isInTemplate = ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent);
  if (isInTemplate && isText(cast) && has(checker.getTypeAtLocation(operand), ts.TypeFlags.Unknown))
    return "restrict-template-expressions";
  if (bringsIntoEnum(cast, checker)) return "no-unsafe-enum-comparison";
  if (!ts.isBinaryExpression(parent)) return undefined;
  const isLogical = isBinary(parent, K.AmpersandAmpersandToken, K.BarBarToken, K.QuestionQuestionToken);
  if (isLogical && parent.left === slot && isFresh(operand)) return "no-constant-binary-expression";
  const isEquality = /^[=!]==?$/.test(parent.operatorToken.getText());
  if (isEquality && /^(Number\.)?NaN$/.test(operand.getText())) return "use-isnan";
  return asNot(operand) && parent.left === slot && isBinary(parent, K.InKeyword, K.InstanceOfKeyword)
    ? "no-unsafe-negation"
    : undefined;
}

/** Whether the cast puts a value, or its constant, into the enum that it is compared with. */
function bringsIntoEnum(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const enumsOf = (node: ts.Node): ts.Type[] =>
    membersOf(checker.getTypeAtLocation(node))
      .filter((member) => has(member, ts.TypeFlags.EnumLike))
      .map((member) => checker.getBaseTypeOfLiteralType(member));
  const rivalsOf = (use: ts.Expression): ts.Expression[] => {
    const parent = holder(use);
    if (ts.isSwitchStatement(parent))
      return parent.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
    if (ts.isCaseClause(parent)) return [parent.parent.parent.expression];
    const isCompared =
      ts.isBinaryExpression(parent) && /^([=!]==?|[<>]=?)$/.test(parent.operatorToken.getText());
    return isCompared ? [parent.left === wrapped(use) ? parent.right : parent.left] : [];
  };
  const own = enumsOf(uncast(cast));
  const gained = enumsOf(cast).filter((each) => !own.includes(each));
  return (
    gained.length > 0 &&
    placesOf(cast, checker)
      .flatMap(rivalsOf)
      .flatMap(enumsOf)
      .some((each) => gained.includes(each))
  );
}

/** `const size = box.size as Size`, which without its cast could be a pattern. */
export function leavesNamesake({ edits }: Fix, cast: ts.AssertionExpression): boolean {
  const [variable, operand] = [holder(cast), uncast(cast)];
  if (!ts.isVariableDeclaration(variable) || variable.type || !ts.isPropertyAccessExpression(operand))
    return false;
  const { name } = variable;
  const isKept = !edits.some(({ start, end }) => start < name.end && end >= name.end);
  return isKept && !ts.isOptionalChain(operand) && name.getText() === operand.name.text;
}

/** `if (rows[0] as any)`: by its type, the bare operand would decide the test that it stands in. */
export function hidesSettledTest(cast: ts.AssertionExpression, checker: ts.TypeChecker): boolean {
  const operand = uncast(cast);
  const type = checker.getTypeAtLocation(asNot(operand)?.operand ?? operand);
  if (isAny(type) || !isAny(checker.getTypeFromTypeNode(cast.type))) return false;
  const parent = holder(cast);
  const isLeft = ts.isBinaryExpression(parent) && parent.left === wrapped(cast);
  const asksIfMissing =
    (accessOn(cast) ?? callOn(cast))?.questionDotToken !== undefined ||
    (isLeft &&
      /^(\?\?|[=!]==? (null|undefined)$)/.test(
        `${parent.operatorToken.getText()} ${parent.right.getText()}`,
      ));
  if (asksIfMissing) return !mayBeNullish(type);
  const asksIfTruthy =
    isCondition(cast) || (isLeft && isBinary(parent, K.AmpersandAmpersandToken, K.BarBarToken));
  return asksIfTruthy && isAlwaysTruthy(type, checker);
}

/** What the value is stored in. */
function targetOf(slot: ts.Expression): ts.Node | undefined {
  const { parent } = slot;
  if (ts.isVariableDeclaration(parent)) return parent.name;
  return ts.isBinaryExpression(parent) && isAssignment(parent) && parent.right === slot
    ? parent.left
    : undefined;
}

function mayStopShort(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isAwaitExpression(node)) return mayStopShort(node.expression);
  if (ts.isConditionalExpression(node)) return mayStopShort(node.whenTrue) || mayStopShort(node.whenFalse);
  if (
    ts.isBinaryExpression(node) &&
    isBinary(node, K.BarBarToken, K.QuestionQuestionToken, K.AmpersandAmpersandToken)
  )
    return mayStopShort(node.right);
  return ts.isOptionalChain(node);
}

/** Whether `undefined` would throw here. */
function needsValue(slot: ts.Expression): boolean {
  const { parent } = slot;
  if (
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isCallExpression(parent)
  )
    return parent.expression === slot && !parent.questionDotToken;
  if (ts.isNewExpression(parent) || ts.isForOfStatement(parent) || ts.isSpreadElement(parent))
    return parent.expression === slot;
  if (ts.isVariableDeclaration(parent)) return !ts.isIdentifier(parent.name);
  if (ts.isBinaryExpression(parent))
    return parent.right === slot && isBinary(parent, K.InKeyword, K.InstanceOfKeyword);
  return ts.isTaggedTemplateExpression(parent);
}

/** A whole condition, and not a term of one. */
function isTested(slot: ts.Expression): boolean {
  return isCondition(slot) && !ts.isBinaryExpression(slot.parent);
}

function isCoercion(node: ts.Expression): boolean {
  const inner = asNot(node)?.operand;
  return inner
    ? !!asNot(unwrap(inner))
    : ts.isCallExpression(node) && node.expression.getText() === "Boolean";
}
