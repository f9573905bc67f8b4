// The literals and primitives inside a literal that no compiler checks, as in a partial mock behind `as any`.
import { ts } from "ts-morph";
import { uncast } from "../../syntax/nodes.js";
import { membersOf, primitiveName, propertyType } from "../../types/kinds.js";
import { constantValue } from "../../types/symbols.js";
import { type Sign, signs } from "./sign.js";

const MAX_DEPTH = 5;

/** The types that those parts pass for and do not fit, where `value` passes for one of `types`. */
export function misfitsWithin(
  value: ts.Expression,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
  depth = 0,
): Sign[] {
  const within = (part: ts.Expression, typeIn: (type: ts.Type) => ts.Type | undefined): Sign[] => {
    const inner = uncast(constantValue(part, checker) ?? part);
    const isLiteral = ts.isObjectLiteralExpression(inner) || ts.isArrayLiteralExpression(inner);
    const wanted = [...new Set(types.flatMap(membersOf).flatMap((type) => typeIn(type) ?? []))];
    // A call's type is dear to work out.
    if (wanted.length === 0 || ts.isCallOrNewExpression(inner)) return [];
    const own = checker.getTypeAtLocation(inner);
    const given = isLiteral ? [own] : membersOf(own).filter(primitiveName);
    const missed = wanted.filter((type) => given.some((each) => !checker.isTypeAssignableTo(each, type)));
    return isLiteral
      ? [...signs(missed, ["altered"]), ...misfitsWithin(inner, missed, checker, depth + 1)]
      : signs(missed, ["primitive"]);
  };
  if (types.length === 0 || depth === MAX_DEPTH) return [];
  if (ts.isArrayLiteralExpression(value))
    return value.elements.flatMap((each) => within(each, (type) => type.getNumberIndexType()));
  return (ts.isObjectLiteralExpression(value) ? value.properties : []).flatMap((member) => {
    const key = member.name && "text" in member.name ? member.name.text : "";
    const typeIn = (type: ts.Type): ts.Type | undefined =>
      propertyType(type, key, checker) ?? type.getStringIndexType();
    if (ts.isShorthandPropertyAssignment(member)) return within(member.name, typeIn);
    return ts.isPropertyAssignment(member) ? within(member.initializer, typeIn) : [];
  });
}
