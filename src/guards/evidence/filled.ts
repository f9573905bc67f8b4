// Whether a default behind a member ever stands in for a value that is there.
import { ts } from "ts-morph";
import type { Context } from "../../model/transform.js";
import { hasBody, holder, isBinary } from "../../syntax/nodes.js";
import { isAlwaysTruthy, mayBeNullish } from "../../types/kinds.js";
import { writesTo } from "../../types/members.js";
import { connectedTo } from "../../types/modules.js";
import { ownersOf } from "../../types/owners.js";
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
  // Parsed or merged data has values that no literal shows.
  if (evidenceOn(cast, [], context).strays.has("altered")) return false;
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
    return [ts.isPropertyDeclaration(member) ? member.initializer : member];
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
