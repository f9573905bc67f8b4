// A type that names something in the project's domain says more than any body needs, and that is its job.
import { ts } from "ts-morph";
import type { Context } from "../../src/model/transform.js";
import { isJoined } from "../../src/syntax/evaluation.js";
import { collect } from "../../src/syntax/nodes.js";
import { isCatchBinding } from "../../src/types/caught.js";
import { has, involves, isObjectType, membersOf, primitiveName } from "../../src/types/kinds.js";
import { isFromLibrary } from "../../src/types/symbols.js";
import type { Receiver } from "./receiver.js";

const F = ts.TypeFlags;

/** Whether `Method` would dissolve into `string`, or `Order` into `unknown`, at the top or inside a list. */
export function erasesDomainType(
  annotation: ts.TypeNode,
  added: readonly ts.Type[],
  { checker, program }: Context,
): boolean {
  const gains = (test: (type: ts.Type) => boolean): boolean =>
    added.some((type) => involves(type, test, checker));
  const isOpened = (choice: ts.Type): boolean =>
    has(choice, F.StringLiteral | F.NumberLiteral | F.BigIntLiteral | F.EnumLike | F.TemplateLiteral) &&
    gains((type) => has(type, F.Unknown) || isPrimitiveOf(choice, type));
  if (involves(checker.getTypeFromTypeNode(annotation), isOpened, checker)) return true;
  const isOwn = (name: ts.Identifier): boolean => !isFromLibrary(checker.getSymbolAtLocation(name), program);
  return gains(isShapeless) && collect(annotation, ts.isIdentifier).some(isOwn);
}

/**
 * A path or a key is built from a string, a number or a few words on purpose.
 * Only what was caught is printed whatever it is.
 */
export function erasesPrimitive(
  { annotation, reads }: Receiver,
  added: readonly ts.Type[],
  operand: ts.Expression,
  checker: ts.TypeChecker,
): boolean {
  const own = checker.getTypeFromTypeNode(annotation).getNonNullableType();
  const isWord = (type: ts.Type): boolean => type.isStringLiteral();
  const isOpened =
    added.some((type) => has(type, F.Unknown)) || (membersOf(own).every(isWord) && added.some(isWord));
  if (!isOpened || !membersOf(own).every(primitiveName)) return false;
  return reads.some(isJoined) && !isCatchBinding(operand, checker);
}

function isPrimitiveOf(choice: ts.Type, type: ts.Type): boolean {
  return has(type, F.String | F.Number | F.BigInt) && primitiveName(type) === primitiveName(choice);
}

/** `unknown`, `object`, `Object`, or a record that takes any key. */
function isShapeless(type: ts.Type): boolean {
  if (!isObjectType(type)) return has(type, F.Unknown | F.NonPrimitive);
  return type.getProperties().length === 0 || type.getSymbol()?.name === "Object";
}
