// The types that the project stores in a member. A read never counts: its type is only what the reader hopes for.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { type Access, accessOn, isCondition, isWritten } from "../../src/syntax/evaluation.js";
import { encloses, holder, isBinary, uncast, unwrap } from "../../src/syntax/nodes.js";
import { constantOf } from "../../src/types/constants.js";
import { isInDoubt, isUnchecked, valuesStored } from "../../src/types/doubt.js";
import { hasBlankField, involvesAny, isNullish, primitiveName } from "../../src/types/kinds.js";
import { constantValue, referencesTo } from "../../src/types/symbols.js";
import type { Member, Use } from "./member.js";

const K = ts.SyntaxKind;
const STORES = [
  K.EqualsToken,
  K.QuestionQuestionEqualsToken,
  K.BarBarEqualsToken,
  K.AmpersandAmpersandEqualsToken,
];

type Types = readonly ts.Type[] | undefined;

function joined(parts: readonly Types[]): Types {
  return parts.includes(undefined) ? undefined : [...new Set(parts.flatMap((part) => part ?? []))];
}

/** Whether the member's type must allow for this use: it replaces the value, or changes something inside it. */
export function isChange({ access }: Use, checker: ts.TypeChecker): boolean {
  const alias = constantOf(access)?.name;
  return isWrittenInto(access) || (!!alias && isChangedAs(alias, checker));
}

function isWrittenInto(value: ts.Expression): boolean {
  const isCut = (at: ts.Expression | undefined): boolean => !!at && (isWritten(at) || isCut(accessOn(at)));
  return isCut(value) || valuesStored(value).length > 0;
}

/** Whether something inside a value is changed under this other name for it. */
export function isChangedAs(name: ts.Identifier, checker: ts.TypeChecker): boolean {
  return referencesTo(name, checker).some(isWrittenInto);
}

/** Nothing, unless the type of every write is known. */
export function writtenTypes(
  { uses, otherWrites }: Pick<Member, "uses" | "otherWrites">,
  { checker }: Context,
): Types {
  const isRead = (node: ts.Expression): boolean => uses.some(({ access }) => access === uncast(node));
  const typesOf = (expression: ts.Expression): Types => {
    const node = unwrap(expression);
    // To store what the member already holds adds no type.
    if (isRead(node)) return [];
    const held = constantValue(node, checker);
    // A value that is saved and put back came from somewhere else.
    if (held && isRead(held)) return undefined;
    const type = checker.getTypeAtLocation(node);
    if (!involvesAny(type, checker) && isInDoubt(node, checker)) return undefined;
    if (isNullish(type)) return [type];
    if (node.kind === K.ThisKeyword && !involvesAny(type, checker))
      return [checker.getBaseConstraintOfType(type) ?? type];
    if (!involvesAny(type, checker))
      return [checker.getWidenedType(type.aliasSymbol ? type : checker.getBaseTypeOfLiteralType(type))];
    // `const db = g.db ?? new Db()` is `any` only by the cast.
    if (held && ts.isBinaryExpression(held) && isRead(held.left) && constantOf(held) && held.end <= node.pos)
      return typesOf(held);
    if (ts.isConditionalExpression(node)) return joined([typesOf(node.whenTrue), typesOf(node.whenFalse)]);
    if (!ts.isBinaryExpression(node)) return undefined;
    const sides = joined([typesOf(node.left), typesOf(node.right)]);
    if (isBinary(node, K.QuestionQuestionToken, K.BarBarToken)) return sides;
    const isSum = isBinary(node, K.PlusToken) && sides?.every((side) => primitiveName(side) === "number");
    return isSum ? sides : undefined;
  };
  const storedBy = (access: Access): Types => {
    const parent = holder(access);
    if (ts.isDeleteExpression(parent)) return [];
    if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
      return [checker.getNumberType()];
    if (!ts.isBinaryExpression(parent)) return undefined;
    return typesOf(isBinary(parent, ...STORES, K.PlusEqualsToken) ? parent.right : parent);
  };
  const types = joined(uses.flatMap(({ access }) => (isWritten(access) ? [storedBy(access)] : [])));
  const others = joined(otherWrites.map(storedBy));
  if (!types || !others || types.every(isNullish)) return undefined;
  if (types.some((type) => hasBlankField(type, checker))) return undefined;
  const isFilledBlindly = ({ access }: Use): boolean =>
    valuesStored(access).some((each) => !each || (!isRead(each) && isUnchecked(each, checker)));
  if (uses.some(isFilledBlindly)) return undefined;
  const fits = (other: ts.Type): boolean => types.some((type) => checker.isTypeAssignableTo(other, type));
  if (!others.every(fits)) return undefined;
  const isCovered = (type: ts.Type, index: number): boolean =>
    !isNullish(type) &&
    types.some(
      (wider, at) =>
        at !== index &&
        checker.isTypeAssignableTo(type, wider) &&
        (at < index || !checker.isTypeAssignableTo(wider, type)),
    );
  return types.filter((type, index) => !isCovered(type, index));
}

/** The one type that the project puts into a member that starts as `[]`. */
export function itemType(uses: readonly Use[], { checker }: Context): ts.Type | undefined {
  // Under another name, the list could be given anything.
  const staysHere = ({ access }: Use): boolean => {
    const parent = holder(access);
    const isKept = uses.some((each) => isWritten(each.access) && encloses(holder(each.access), access));
    return (
      isKept ||
      !!accessOn(access) ||
      isCondition(access) ||
      ts.isSpreadElement(parent) ||
      ts.isForOfStatement(parent)
    );
  };
  if (!uses.every(staysHere)) return undefined;
  const items = uses.flatMap(({ access }) => valuesStored(access));
  const [only, other] = new Set(
    items.map((item) =>
      item && !ts.isSpreadElement(item) && !ts.isObjectLiteralExpression(item)
        ? checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(item))
        : checker.getAnyType(),
    ),
  );
  return only && !other && !involvesAny(only, checker) && !isNullish(only) ? only : undefined;
}
