// A value that has lost its type where it was made gets it back there, and the compiler checks what the cast claimed.
import { ts } from "ts-morph";
import type { Edit } from "../../src/model/edit.js";
import type { Fix } from "../../src/model/fix.js";
import type { CastSite } from "../../src/model/transform.js";
import { dropAnnotation } from "../../src/syntax/annotations.js";
import { asShorthand, dropCast, dropCastTidily, insert, replace } from "../../src/syntax/edits.js";
import { accessOn, isAccess, isWritten, methodCall } from "../../src/syntax/evaluation.js";
import {
  castAround,
  collect,
  holder,
  holds,
  isCast,
  isFunctionValue,
  mentions,
  positionOf,
  uncast,
} from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { carrierOf, feedsInference } from "../../src/types/flow.js";
import { has, involvesAny, isAny, membersOf, propertyType } from "../../src/types/kinds.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { constantValue, declarationOf, isGlobal, referencesTo } from "../../src/types/symbols.js";
import { isTakenOnTrust } from "./lenient.js";

const fix = (why: string, edits: Edit[]): Fix => ({ kind: "fix", grade: "types-only", why, edits });

export function* typeAtOrigin(site: CastSite, checker: ts.TypeChecker): Iterable<Fix, void, void> {
  for (const plan of [keepLiteral, annotateVariable, leaveToContext, typeElementRef])
    yield* plan(site, checker);
}

/** `{ align: "center" as any }`, where the cast only keeps the text from becoming a `string`. */
function keepLiteral({ node, file }: CastSite, checker: ts.TypeChecker): Fix[] {
  const member = holder(node);
  if (
    !ts.isAsExpression(node) ||
    !ts.isStringLiteralLike(node.expression) ||
    !ts.isPropertyAssignment(member)
  )
    return [];
  const { parent } = carrierOf(node);
  const uses =
    ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
      ? referencesTo(parent.name, checker)
      : [];
  // Through a wider type, the compiler lets any text be written there.
  const mayChange = (): boolean =>
    uses.some((use) => isReshaped(use, checker, new Set([file]))) ||
    mentions(file, member.name.getText()).some(({ parent: access }) => isAccess(access) && isWritten(access));
  const isKept = node.type.kind === ts.SyntaxKind.AnyKeyword && feedsInference(node, checker) && !mayChange();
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
  const edits = [insert(variable, name.end, `: ${text}`), ...casts.flatMap(dropCastTidily)];
  return [{ ...fix(why, edits), grade: casts.some(asShorthand) ? "equivalent" : "types-only" }];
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
  const declared = signature?.parameters[positionOf(parameter)];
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

/** `useRef(null)`, which goes into an element's `ref` and is read as `field.current as HTMLInputElement`. */
function typeElementRef({ node, operand }: CastSite, checker: ts.TypeChecker): Fix[] {
  if (!ts.isPropertyAccessExpression(operand) || operand.name.text !== "current") return [];
  const call = constantValue(operand.expression, checker);
  const variable = call && holder(call);
  if (!call || !ts.isCallExpression(call) || !/^(React\.)?useRef\(null\)$/.test(call.getText())) return [];
  if (!variable || !ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name) || variable.type)
    return [];
  const [type, other] = (ts.isUnionTypeNode(node.type) ? node.type.types : [node.type]).filter(
    (each) => each.getText() !== "null",
  );
  if (!type || other || !/^(HTML|SVG)\w*Element$/.test(type.getText())) return [];
  const uses = referencesTo(variable.name, checker);
  // The compiler would let a `div` fill a ref for an input, which has all of its members.
  const fills = (place: ts.Type): boolean => {
    const element = propertyType(place, "current", checker)?.getNonNullableType();
    return (
      !!element && !isAny(element) && checker.isTypeAssignableTo(element, checker.getTypeFromTypeNode(type))
    );
  };
  const isGiven = (use: ts.Expression): boolean => {
    const place = ts.isJsxExpression(use.parent) ? checker.getContextualType(use) : undefined;
    return !!place && membersOf(place).some(fills);
  };
  const reads = uses.flatMap((use) => accessOn(use) ?? []).filter((read) => !isWritten(read));
  const given = uses.filter(isGiven);
  if (given.length === 0 || given.length + reads.length < uses.length) return [];
  const why = "The element fills the ref, so a type argument can say what it holds.";
  const edits = [insert(call, call.expression.end, `<${type.getText()}>`), ...dropCast(node)];
  return [{ ...fix(why, edits), narrows: variable.name.text }];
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
