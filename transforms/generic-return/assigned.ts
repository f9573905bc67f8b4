// The values that a private field or a module's variable is given, where its whole type is `any`.
import { ts } from "ts-morph";
import { evidenceOn } from "../../src/guards/evidence/evidence.js";
import type { Context } from "../../src/model/transform.js";
import { accessOn, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import { holder, isBinary } from "../../src/syntax/nodes.js";
import { has, membersOf } from "../../src/types/kinds.js";

const K = ts.SyntaxKind;

/** Nothing, if one of them cannot be seen, or has a type that could not be written down as it is. */
export function valuesAssigned(
  field: ts.PropertyDeclaration | ts.VariableDeclaration,
  uses: readonly ts.Expression[] | undefined,
  checker: ts.TypeChecker,
): { values: ts.Expression[]; mayBeUnset: boolean } | undefined {
  const isSetByKey = (use: ts.Expression): boolean => {
    const access = accessOn(use);
    return !!access && isWritten(access) && keyOf(access) === undefined;
  };
  const plain = uses && !uses.some(isSetByKey) ? plainAssignments(uses) : undefined;
  if (!plain) return undefined;

  const all = [field.initializer ?? [], plain.map(({ right }) => right)].flat();
  const typeOf = (value: ts.Expression): ts.Type => checker.getTypeAtLocation(value);
  const named = all.filter((value) => !ts.isLiteralExpression(value));
  // `"light"` adds nothing to a `Theme`.
  const values = all.filter(
    (value) =>
      named.includes(value) || !named.some((each) => checker.isTypeAssignableTo(typeOf(value), typeOf(each))),
  );
  const isNameless = (value: ts.Expression): boolean =>
    ts.isObjectLiteralExpression(value) || ts.isArrayLiteralExpression(value) || isBareChoice(typeOf(value));
  const isInConstructor = ({ parent: statement }: ts.Node): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isConstructorDeclaration(statement.parent.parent) &&
    statement.parent.parent.parent === field.parent;
  return values.some(isNameless)
    ? undefined
    : { values, mayBeUnset: !field.initializer && !plain.some(isInConstructor) };
}

/** The writes among these uses. Nothing, if one of them is no `=` or `??=`. */
export function plainAssignments(uses: readonly ts.Expression[]): ts.BinaryExpression[] | undefined {
  const writes = uses.filter(isWritten).map(holder);
  const plain = writes
    .filter(ts.isBinaryExpression)
    .filter((each) => isBinary(each, K.EqualsToken, K.QuestionQuestionEqualsToken));
  return plain.length === writes.length ? plain : undefined;
}

function isBareChoice(type: ts.Type): boolean {
  const isChoice = (member: ts.Type): boolean => member.isLiteral() && !has(member, ts.TypeFlags.EnumLike);
  return type.isUnion() && !type.aliasSymbol && membersOf(type).some(isChoice);
}

/** Whether the annotation is a field's, in a class whose instances are also filled from data. */
export function isFilledFromData({ parent: field }: ts.TypeNode, context: Context): boolean {
  if (!ts.isPropertyDeclaration(field) || ts.isPrivateIdentifier(field.name) || !field.parent.name)
    return false;
  const { name } = field.parent;
  const type = context.checker.getTypeAtLocation(field.parent);
  return evidenceOn({ node: field, operand: name, source: type, claimed: type }, [], context).strays.has(
    "altered",
  );
}
