// Says why a site is left when no transform had a fix or a reason for it.
import { ts } from "ts-morph";
import { left, type Refusal } from "../model/fix.js";
import type { CastSite, Context, Site } from "../model/transform.js";
import { someOf } from "../model/words.js";
import { accessOn, isWritten, keyOf } from "../syntax/evaluation.js";
import { holder, unwrap } from "../syntax/nodes.js";
import { hidesAny } from "../types/hidden-any.js";
import {
  has,
  involves,
  involvesAny,
  isAny,
  isGeneric,
  isHidden,
  isTable,
  isUnresolved,
  mayBePrimitive,
  membersOf,
  missingMembers,
  primitiveName,
  propertyOf,
  typeArgumentsOf,
} from "../types/kinds.js";
import { isOutsideData } from "../types/outside.js";
import { isGivenByUnresolved } from "../types/unresolved.js";
import { isPropIdiom } from "./component-rules.js";

const F = ts.TypeFlags;

/** A reason not to ask any transform at all. */
export function ruleOut(site: Site, { checker }: Context): Refusal | undefined {
  if (site.kind !== "cast" && site.kind !== "own-check") return undefined;
  if (isPropIdiom(site)) return left("framework-rule", "It tells Vue the type of a prop.");
  const types =
    site.kind === "cast"
      ? [checker.getTypeAtLocation(site.operand), checker.getTypeFromTypeNode(site.node.type)]
      : [checker.getTypeAtLocation(site.receiver)];
  if (types.some((type) => involves(type, isUnresolved, checker)))
    return left(
      site.kind === "cast" && isReadByAnyKey(site.operand, checker) ? "dynamic-key" : "unresolved-type",
    );
  if (types.some(isAny) && site.kind === "cast" && isGivenByUnresolved(site.operand, checker))
    return left("unresolved-type");
  if (site.kind !== "cast") return undefined;
  const claimsNothing =
    types.every(isAny) ||
    site.node.type.kind === ts.SyntaxKind.UnknownKeyword ||
    (types[0] === types[1] && ts.isIdentifier(site.operand));
  return !claimsNothing && isOutsideData(site.operand, checker) ? left("outside-data") : undefined;
}

/** Without `noImplicitAny`, a key that the object's type does not cover gives what looks like an unresolved type. */
function isReadByAnyKey(operand: ts.Expression, checker: ts.TypeChecker): boolean {
  const node = unwrap(operand);
  const isResolved = (each: ts.Node): boolean =>
    !involves(checker.getTypeAtLocation(each), isUnresolved, checker);
  return (
    ts.isElementAccessExpression(node) &&
    keyOf(node) === undefined &&
    !isResolved(node) &&
    [node.expression, node.argumentExpression].every(isResolved) &&
    !isTable(checker.getTypeAtLocation(node.expression))
  );
}

export function diagnose(site: Site, context: Context, rejection: string | undefined): Refusal {
  const found = site.kind === "cast" ? diagnoseCast(site, context) : undefined;
  if (found) return { ...found, detail: found.detail ?? rejection };
  return rejection ? left("compiler-rejected", rejection) : left("not-selected");
}

function diagnoseCast(site: CastSite, { checker }: Context): Refusal | undefined {
  const source = checker.getTypeAtLocation(site.operand);
  const target = checker.getTypeFromTypeNode(site.node.type);
  if (isAny(source)) return left("from-any");
  const access = accessOn(site.node);
  const key = access && keyOf(access);
  const isEscape = has(target, F.Any | F.Never | F.Unknown);
  const addsMembers = isEscape || target.isIntersection() || ts.isTypeLiteralNode(site.node.type);
  if (access && (addsMembers || !checker.isTypeAssignableTo(target, source))) {
    if (key === undefined) return left("dynamic-key");
    // No declaration can give `unknown` a member.
    if (has(source, F.Unknown)) return left("from-unknown");
    const property = propertyOf(checker.getNonNullableType(source), key, checker);
    if (!property) return left("missing-member", `\`${key}\` is not declared.`);
    if (isHidden(property) || (isWritten(access) && isReadonly(property))) return left("hidden-member");
  }
  if (ts.isElementAccessExpression(holder(site.node)) && key === undefined) return left("dynamic-key");
  if (isEscape) return left("silences-mismatch");
  const missing = ts.isObjectLiteralExpression(site.operand) ? missingMembers(source, target, checker) : [];
  if (missing.length > 0) return left("incomplete-literal", `Missing: ${someOf(missing)}.`);
  const wouldSpread = (): boolean =>
    (involvesAny(source, checker) && !involvesAny(target, checker)) ||
    hidesAny(site.node, source, target, checker);
  if (checker.isTypeAssignableTo(source, target) && wouldSpread()) return left("from-any");
  if (checker.isTypeAssignableTo(source, target)) return left("widens-type");
  if (involves(target, isGeneric, checker)) return left("to-type-parameter");
  // A test for `null` turns `unknown` into `{}`, which says as little, and so does a bare `T`.
  const isOpen = !source.isUnion() && !primitiveName(source) && mayBePrimitive(source, checker);
  if (has(source, F.Unknown) || (isOpen && primitiveName(target))) return left("from-unknown");
  const overlaps = membersOf(target).some((member) => checker.isTypeAssignableTo(member, source));
  if (!overlaps) return left("unrelated-types");
  const [from, to] = [checker.getNonNullableType(source), checker.getNonNullableType(target)];
  if (membersOf(to).every((member) => primitiveName(member) !== undefined)) return left("to-literals");
  if (typeArgumentsOf(to, checker).length > 0 && from.getSymbol() === to.getSymbol())
    return left("to-type-arguments");
  if (checker.isArrayType(to)) return left("to-subtype");
  const isForeign = to.getSymbol()?.valueDeclaration?.getSourceFile().isDeclarationFile;
  return left(isForeign ? "to-foreign-class" : "to-subtype");
}

function isReadonly({ valueDeclaration }: ts.Symbol): boolean {
  return (
    !valueDeclaration ||
    ts.isGetAccessor(valueDeclaration) ||
    (ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Readonly) !== 0
  );
}
