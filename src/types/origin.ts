// A value that has lost its type where it was made gets it back there, and the compiler checks what the cast claimed.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import type { CastSite } from "../model/transform.js";
import { dropAnnotation } from "../syntax/annotations.js";
import { dropCast, insert, replace } from "../syntax/edits.js";
import { isWritten, methodCall } from "../syntax/evaluation.js";
import { castAround, collect, holder, holds, isCast, isFunctionValue, uncast } from "../syntax/nodes.js";
import { isExported } from "../syntax/statements.js";
import { feedsInference } from "./flow.js";
import { has, involvesAny, isAny, propertyType } from "./kinds.js";
import { isTakenOnTrust } from "./lenient.js";
import { declarationOf, isGlobal, referencesTo } from "./symbols.js";

const fix = (why: string, edits: Edit[]): Fix => ({ kind: "fix", grade: "types-only", why, edits });

export function* typeAtOrigin(site: CastSite, checker: ts.TypeChecker): Iterable<Fix, void, void> {
  for (const plan of [keepLiteral, annotateVariable, leaveToContext]) yield* plan(site, checker);
}

/** `{ align: "center" as any }`, where the cast only keeps the text from becoming a `string`. */
function keepLiteral({ node }: CastSite, checker: ts.TypeChecker): Fix[] {
  const isKept =
    ts.isAsExpression(node) &&
    ts.isStringLiteralLike(node.expression) &&
    node.type.kind === ts.SyntaxKind.AnyKeyword &&
    ts.isPropertyAssignment(holder(node)) &&
    feedsInference(node, checker);
  return isKept
    ? [fix("`as const` keeps the literal's type without claiming anything.", [replace(node.type, "const")])]
    : [];
}

/** `const style = { position: "absolute" }`, which is read only as `style as Style`. The first cast proposes for all. */
function annotateVariable({ node, operand }: CastSite, checker: ts.TypeChecker): Fix[] {
  const variable = ts.isIdentifier(operand) ? declarationOf(operand, checker) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return [];
  const { name, initializer } = variable;
  const isLiteral =
    initializer && (ts.isObjectLiteralExpression(initializer) || ts.isArrayLiteralExpression(initializer));
  if (!isLiteral || variable.type || isExported(variable, true) || holds(initializer, isCast)) return [];
  const [source, target] = [checker.getTypeAtLocation(name), checker.getTypeFromTypeNode(node.type)];
  const isOpen = has(target, ts.TypeFlags.Unknown | ts.TypeFlags.Never) || involvesAny(target, checker);
  if (isOpen || involvesAny(source, checker) || isTakenOnTrust(source, target, checker)) return [];
  const text = node.type.getText();
  const uses = referencesTo(name, checker);
  const casts = uses.flatMap((use) => castAround(use) ?? []).filter(({ type }) => type.getText() === text);
  const meansTheSame = (each: ts.Identifier): boolean => {
    const [here, there] = [each, variable].map((at) =>
      checker.resolveName(each.text, at, ts.SymbolFlags.All, false),
    );
    return here === there && each.text !== name.text;
  };
  if (casts[0] !== node || casts.length < uses.length || casts.some(isWritten) || text.includes("\n"))
    return [];
  if (!collect(node.type, ts.isIdentifier).every(meansTheSame)) return [];
  const why = "The literal is only ever used under this type, and an annotation has it checked.";
  return [fix(why, [insert(variable, name.end, `: ${text}`), ...casts.flatMap(dropCast)])];
}

/** `addEventListener("keydown", (event: Event) => (event as KeyboardEvent).key)`, where the caller knows better. */
function leaveToContext({ node, operand }: CastSite, checker: ts.TypeChecker): Fix[] {
  const member = ts.isPropertyAccessExpression(operand) ? operand : undefined;
  const root = member?.expression ?? operand;
  const parameter = ts.isIdentifier(root) ? declarationOf(root, checker) : undefined;
  if (!parameter || !ts.isParameter(parameter) || !parameter.type || !isFunctionValue(parameter.parent))
    return [];
  const owner = parameter.parent;
  const place = checker.getContextualType(owner)?.getNonNullableType();
  const [signature, other] = place?.getCallSignatures() ?? [];
  const declared = signature?.parameters[owner.parameters.indexOf(parameter)];
  if (!declared || other || parameter.dotDotDotToken || owner.typeParameters) return [];
  const given = checker.getTypeOfSymbol(declared);
  const value = member ? propertyType(given, member.name.text, checker) : given;
  const target = checker.getTypeFromTypeNode(node.type);
  const isProven =
    value !== undefined &&
    !involvesAny(given, checker) &&
    ![value, target].some(isAny) &&
    checker.isTypeAssignableTo(value, target) &&
    !checker.isTypeAssignableTo(checker.getTypeAtLocation(operand), target);
  const why = "The callback is given that very type, and its annotation only hid it.";
  return isProven
    ? [{ ...fix(why, [...dropAnnotation(parameter.type), ...dropCast(node)]), narrows: root.getText() }]
    : [];
}

/** `new Array(size).fill(0) as number[]`, whose items are `any` only for want of a type argument. */
export function typeFilledList({ node, operand }: CastSite, checker: ts.TypeChecker): Fix[] {
  const filling = methodCall(operand);
  const [item, range] = filling?.call.arguments ?? [];
  if (filling?.method !== "fill" || !item || range || !ts.isArrayTypeNode(node.type)) return [];
  const list = filling.object;
  if (!ts.isCallOrNewExpression(list) || list.typeArguments || !isGlobal(list.expression, "Array", checker))
    return [];
  const { elementType } = node.type;
  const type = ts.isParenthesizedTypeNode(elementType) ? elementType.type : elementType;
  const types = [checker.getTypeAtLocation(uncast(item)), checker.getTypeFromTypeNode(type)];
  if (types.some((each) => involvesAny(each, checker))) return [];
  const why = "A type argument gives the same type, and the compiler checks the item against it.";
  return [fix(why, [insert(list, list.expression.end, `<${type.getText()}>`), ...dropCast(node)])];
}
