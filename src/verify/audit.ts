// Looks for harm that compiles: a value that turns into `any`, or an exported type that changes unannounced.
import { ts } from "ts-morph";
import { contains } from "../model/edit.js";
import { left, type SignatureChange } from "../model/fix.js";
import type { Context } from "../model/transform.js";
import type { Policy } from "../plan/admit.js";
import type { Rejection } from "../plan/proposals.js";
import type { Reach } from "../plan/reach.js";
import { isAccess } from "../syntax/evaluation.js";
import {
  collect,
  encloses,
  hasBody,
  holder,
  isCast,
  isFresh,
  isFunctionValue,
  mentions,
  nodeAt,
  returnsOf,
  uncast,
} from "../syntax/nodes.js";
import { boundNames, declaredNames, isExported } from "../syntax/statements.js";
import { has, involvesAny } from "../types/kinds.js";
import { inferringDeclaration, surfaceOf } from "../types/surface.js";
import type { Candidate } from "./candidates.js";
import { type Comparison, counterpart } from "./comparison.js";
import { dependsOnOrder } from "./order.js";

/** Whether this is an argument of a call that has no overload to choose and nothing to infer. */
function isPlainArgument(node: ts.Node, checker: ts.TypeChecker): boolean {
  const call = node.parent;
  if (!ts.isCallOrNewExpression(call) || call.expression === node) return false;
  const callee = checker.getTypeAtLocation(call.expression).getNonNullableType();
  const [only, other] = ts.isNewExpression(call)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  return !!only && !other && (!only.typeParameters || !!call.typeArguments);
}

/** The values around a mark whose type comes from it. */
function dependentValues(mark: ts.Node, checker: ts.TypeChecker): ts.Node[] {
  const values: ts.Node[] = [];
  const noteParameters = (node: ts.Node): void => {
    const untyped = hasBody(node)
      ? node.parameters.flatMap(({ name, type }) => (type ? [] : boundNames(name)))
      : [];
    // Without `noImplicitAny`, a lookup with a key that has become wider is `any`.
    const lookups = untyped
      .flatMap(({ text }) => mentions(node, text))
      .map(({ parent }) => parent)
      .filter(ts.isElementAccessExpression);
    values.push(...untyped, ...lookups);
  };
  if (isCast(mark)) for (const node of collect(uncast(mark), hasBody)) noteParameters(node);
  for (let at = mark; at.parent && !ts.isStatement(at) && !ts.isFunctionLike(at); at = at.parent) {
    const isCall = ts.isCallExpression(at) || ts.isNewExpression(at);
    if (isAccess(at) || (isCall && !ts.isExpressionStatement(at.parent))) values.push(at);
    if (ts.isCallExpression(at) || ts.isNewExpression(at)) at.arguments?.forEach(noteParameters);
    if (ts.isVariableDeclaration(at)) values.push(...boundNames(at.name));
    if (ts.isForOfStatement(at.parent) && ts.isVariableDeclarationList(at.parent.initializer))
      values.push(...at.parent.initializer.declarations.flatMap(declaredNames));
    if (isPlainArgument(at, checker)) break;
  }
  return values;
}

export function valuesReachedBy({ marks }: Reach, checker: ts.TypeChecker): ts.Node[] {
  return [...new Set(marks.flatMap((mark) => dependentValues(mark, checker)))];
}

/** The names, members and results that code works with. */
function valuesIn(code: ts.Node): ts.Expression[] {
  return collect(code, ts.isExpression).filter(
    (node) =>
      !ts.isPartOfTypeNode(node) && (ts.isIdentifier(node) || isAccess(node) || ts.isCallExpression(node)),
  );
}

/** `new Map()` is a `Map<any, any>` wherever it stands, and what holds it gives it its real type. */
function takesTypeFromPlace(cast: ts.AssertionExpression): boolean {
  const operand = uncast(cast);
  // The variable that holds it is looked at by itself.
  if (cast.type.kind === ts.SyntaxKind.UnknownKeyword && ts.isVariableDeclaration(holder(cast))) return true;
  return isFunctionValue(operand) || (ts.isNewExpression(operand) && isFresh(operand));
}

function turnsToAny({ reach, site, fix }: Candidate, comparison: Comparison): boolean {
  const { before, after } = comparison;
  const isAnyIn = ({ checker }: Context, node: ts.Node | undefined): boolean =>
    node !== undefined && involvesAny(checker.getTypeAtLocation(node), checker);
  const regresses = (now: ts.Node, was: ts.Node): boolean =>
    isAnyIn(after, counterpart(now, comparison)) && !isAnyIn(before, was);
  // An `any` fits every return type, so it would make the new one a cast in disguise.
  const isRetyped =
    site.kind === "any-return" &&
    fix.edits.some((each) => contains(each, site.anchor) && !/^(Promise<|Array<)?unknown\b/.test(each.text));
  // The same goes for an `any` inside a return type, as in `[any, any]`.
  const around =
    site.node.kind === ts.SyntaxKind.AnyKeyword ? ts.findAncestor(site.node, hasBody) : undefined;
  const owner = isRetyped ? site.node : around?.type && encloses(around.type, site.node) ? around : undefined;
  const results = owner ? returnsOf(owner).flatMap((each) => (each ? [uncast(each)] : [])) : [];
  const body = fix.leavesNoAny && around ? counterpart(around.body, comparison) : undefined;
  if (fix.leavesNoAny && (!body || valuesIn(body).some((value) => isAnyIn(after, value)))) return true;
  const needed = (fix.needsTyped ?? []).flatMap(({ file, start, end }) => {
    const source = before.program.getSourceFile(file);
    return (source && ts.findAncestor(nodeAt(source, start), (at) => at.end >= end)) ?? [];
  });
  return (
    [...results, ...needed].some((result) => isAnyIn(after, counterpart(result, comparison))) ||
    reach.casts.some(
      (cast) => !takesTypeFromPlace(cast) && fix.grade === "types-only" && regresses(uncast(cast), cast),
    ) ||
    valuesReachedBy(reach, before.checker).some((value) => regresses(value, value))
  );
}

export interface AuditResult {
  readonly rejection?: Rejection;
  /** The declarations whose inferred type the fix changed. */
  readonly retyped: readonly SignatureChange[];
}

/** How often a printed type has any of these words. */
export const count = (text: string, ...words: readonly string[]): number =>
  text.split(" ").filter((word) => words.includes(word)).length;

/** Whether it is the declaration that the fix sets out to change, or a member of that. */
function isPartOf({ name }: SignatureChange, declaration: ts.Node): boolean {
  return [declaration, declaration.parent].some((each) =>
    declaredNames(each).some(({ text }) => text === name),
  );
}

/** Whether a dropped cast has left the type of its local constant as it was. Any change further on is another's work. */
function staysInConstant({ fix, reach }: Candidate, comparison: Comparison): boolean {
  const { before, after } = comparison;
  const [cast, other] = reach.casts;
  const constant =
    cast && !other && fix.grade === "types-only" && !fix.changes ? inferringDeclaration(cast) : undefined;
  if (!constant || !ts.isVariableDeclaration(constant) || reach.surfaces.includes(constant)) return false;
  const next = counterpart(constant, comparison);
  // A literal may widen under the same spelling, and a boolean may hold a test that narrows.
  const isPlain = has(before.checker.getTypeAtLocation(constant), ts.TypeFlags.String | ts.TypeFlags.Number);
  return isPlain && !!next && surfaceOf(constant, before.checker) === surfaceOf(next, after.checker);
}

export function audit(
  candidate: Candidate,
  comparison: Comparison,
  { sealOn, sealOnName }: Policy,
): AuditResult {
  const refuse = (rejection: Rejection): AuditResult => ({ rejection, retyped: [] });
  if (turnsToAny(candidate, comparison)) return refuse(left("from-any", "A value would become `any`."));
  const retyped: SignatureChange[] = [];
  for (const declaration of candidate.reach.surfaces) {
    const next = counterpart(declaration, comparison);
    const was = surfaceOf(declaration, comparison.before.checker);
    const is = next ? surfaceOf(next, comparison.after.checker) : "";
    if (was === is || staysInConstant(candidate, comparison)) continue;
    const exported = isExported(declaration, true);
    // Where a cast stood in for an annotation, dropping it would weaken the type for users out of sight.
    // So would `in`, which gives a member that is not declared the type `unknown`, or `{}` once it is tested.
    const isVaguer = count(is, "unknown", "{") > count(was, "unknown", "{");
    const { changes, grade, narrows } = candidate.fix;
    const declared = declaredNames(declaration).map(({ text }) => text);
    const names = declared.length > 0 ? declared : ["default"];
    // `unknown` and `never[]` take less than the `any` did, and tell no more.
    const tellsAsMuch = count(is, "unknown", "never") <= count(was, "unknown", "never");
    const isIntended = changes
      ? tellsAsMuch || isPartOf(changes, declaration)
      : grade !== "types-only" && narrows !== undefined && !isVaguer;
    const isTruer = count(is, "any") < count(was, "any") && tellsAsMuch;
    if (exported && !isIntended && !isTruer) return refuse(left("changes-export"));
    const { fileName } = declaration.getSourceFile();
    const seal =
      (exported ? sealOn(fileName) : undefined) ??
      names.map((name) => sealOnName(fileName, name)).find(Boolean);
    if (seal) return refuse(seal);
    retyped.push(...names.map((name) => ({ name, exported })));
  }
  return dependsOnOrder(candidate, comparison)
    ? refuse("A generic call would infer by the order of a union.")
    : { retyped };
}
