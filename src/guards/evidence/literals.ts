// The literals inside one that no compiler checks, as in a partial mock behind `as any`.
import { ts } from "ts-morph";
import { uncast } from "../../syntax/nodes.js";
import { membersOf, propertyType } from "../../types/kinds.js";
import { constantValue } from "../../types/symbols.js";

const MAX_DEPTH = 5;

/** The types that those literals pass for and do not fit, where `value` passes for one of `types`. */
export function misfitsWithin(
  value: ts.Expression,
  types: readonly ts.Type[],
  checker: ts.TypeChecker,
  depth = 0,
): ts.Type[] {
  const within = (part: ts.Expression, typeIn: (type: ts.Type) => ts.Type | undefined): ts.Type[] => {
    const inner = uncast(constantValue(part, checker) ?? part);
    if (!ts.isObjectLiteralExpression(inner) && !ts.isArrayLiteralExpression(inner)) return [];
    const wanted = new Set(types.flatMap(membersOf).flatMap((type) => typeIn(type) ?? []));
    const missed = [...wanted].filter(
      (type) => !checker.isTypeAssignableTo(checker.getTypeAtLocation(inner), type),
    );
    return [...missed, ...misfitsWithin(inner, missed, checker, depth + 1)];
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
