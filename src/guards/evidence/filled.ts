// Whether a default behind a member ever stands in for a value that is there.
import { ts } from "ts-morph";
import { closure } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { accessOn, callOn } from "../../syntax/evaluation.js";
import { hasBody, holder, holds, isBinary } from "../../syntax/nodes.js";
import { isAlwaysTruthy, mayBeNullish, membersOf, propertyOf } from "../../types/kinds.js";
import { writesTo } from "../../types/members.js";
import { connectedTo } from "../../types/modules.js";
import { ownersOf } from "../../types/owners.js";
import { declarationOf } from "../../types/symbols.js";
import type { Cast } from "../value.js";
import { attributesNamed, evidenceOn } from "./evidence.js";

/**
 * Whether all that the project ever puts under this key is truthy, or at least neither `null` nor `undefined`.
 * Then `a || b`, or `a ?? b`, only asks whether the key is there.
 */
export function isAlwaysFilled(
  key: string,
  wanted: "truthy" | "present",
  cast: Cast,
  context: Context,
): boolean {
  const { checker, strictNullChecks } = context;
  const at = cast.node;
  // A package fills its own types, and a member that admits `null` is given it by someone.
  const isOpen = (property: ts.Symbol | undefined): boolean =>
    property !== undefined &&
    (mayBeNullish(checker.getTypeOfSymbol(property)) ||
      (property.declarations ?? []).some((each) => each.getSourceFile().isDeclarationFile));
  const owners = [cast.source, cast.claimed].flatMap(membersOf);
  if (owners.some((type) => isOpen(propertyOf(type, key, checker)))) return false;
  // Parsed or merged data has values that no literal shows.
  if (evidenceOn(cast, [key], context).strays.has("altered")) return false;
  // A variable may hold a missing item or a parsed `null`, whatever its type says.
  const isFilled = (value: ts.Node | undefined): boolean => {
    if (!value || !isSpelledOut(value)) return false;
    const type = checker.getTypeAtLocation(value);
    return wanted === "truthy" ? isAlwaysTruthy(type, checker) : !mayBeNullish(type);
  };
  const members = ownersOf(key, context, at);
  const made = members.flatMap(({ member }): (ts.Node | undefined)[] => {
    if (ts.isPropertyAssignment(member)) return [member.initializer];
    if (ts.isPropertySignature(member)) return member.questionToken ? [undefined] : [];
    if (ts.isMethodSignature(member)) return [];
    if (!ts.isPropertyDeclaration(member)) return [member];
    return [isInUseEarlier(member, checker) ? undefined : member.initializer];
  });
  const props = attributesNamed(key, at, context).map(({ initializer }) => initializer);
  if (!strictNullChecks || ![...made, ...props].every(isFilled) || made.length === 0) return false;
  return connectedTo(at, writesTo(key, context), context)
    .map(holder)
    .every(
      (write) =>
        ts.isBinaryExpression(write) && isBinary(write, ts.SyntaxKind.EqualsToken) && isFilled(write.right),
    );
}

/** Whether an earlier field, or the making of a base class, hands `this` to code that would find the field unset. */
function isInUseEarlier(field: ts.PropertyDeclaration, checker: ts.TypeChecker): boolean {
  const basesOf = (owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] =>
    (owner.heritageClauses?.[0]?.types ?? [])
      .flatMap(({ expression }) => declarationOf(expression, checker) ?? [])
      .filter(ts.isClassLike);
  const earlier = [
    ...field.parent.members.filter((each) => each.pos < field.pos).filter(ts.isPropertyDeclaration),
    ...[...closure(basesOf(field.parent), basesOf)]
      .flatMap(({ members }) => members)
      .filter((each) => ts.isPropertyDeclaration(each) || ts.isConstructorDeclaration(each)),
  ];
  const handsOn = (node: ts.Node): boolean => {
    if (node.kind !== ts.SyntaxKind.ThisKeyword || !ts.isExpression(node)) return false;
    const access = accessOn(node);
    return !access || callOn(access) !== undefined;
  };
  return earlier.some((member) => holds(member, handsOn));
}

function isSpelledOut(value: ts.Node): boolean {
  return (
    ts.isLiteralExpression(value) ||
    ts.isTemplateExpression(value) ||
    ts.isPrefixUnaryExpression(value) ||
    ts.isArrayLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isNewExpression(value) ||
    hasBody(value) ||
    /^(true|false)$/.test(value.getText())
  );
}
