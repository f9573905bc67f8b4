// A function that files its argument in a record, a map, an object or a closure has one `any` throughout.
// No value is traced here: every `any` becomes the same type parameter, and the compiler proves the rest.
import { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { replace } from "../../src/syntax/edits.js";
import { accessOn } from "../../src/syntax/evaluation.js";
import { collect, encloses, holds, isAnyKeyword, isCast } from "../../src/syntax/nodes.js";
import { boundNames } from "../../src/syntax/statements.js";
import { signatureChange } from "../../src/types/callers.js";
import { isInferredFromContext } from "../../src/types/conjured.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { isFreeName, referencesTo } from "../../src/types/symbols.js";
import { isAssign } from "./merge.js";
import { declareTypeParameters } from "./spell.js";
import { unwrapAnnotation } from "./term.js";

/** `...args: any[]`, which stands for a whole parameter list. */
function isRest({ parent }: ts.Node): boolean {
  const parameter = parent.parent;
  return ts.isArrayTypeNode(parent) && ts.isParameter(parameter) && parameter.dotDotDotToken !== undefined;
}

/** Whether callers give the function values of this type, as opposed to getting them in a callback. */
function isGiven(keyword: ts.Node, owner: FunctionWithBody): boolean {
  return ts.findAncestor(keyword, ts.isParameter)?.parent === owner;
}

/** What a type of the project, or of a package, does with its argument is its own affair. */
function isInNamedType(keyword: ts.Node): boolean {
  return ts.findAncestor(keyword, (at) => ts.isTypeReferenceNode(at) && !unwrapAnnotation(at)) !== undefined;
}

function isThis({ parent }: ts.Node): boolean {
  return ts.isParameter(parent) && parent.name.getText() === "this";
}

function usesOf(
  { name }: ts.VariableDeclaration | ts.ParameterDeclaration,
  checker: ts.TypeChecker,
): ts.Identifier[] {
  return boundNames(name).flatMap((each) => referencesTo(each, checker));
}

/** Whether a container of `any` goes to a function, which may put anything into it. */
function isHandedOn(variable: ts.VariableDeclaration, checker: ts.TypeChecker): boolean {
  const uses = usesOf(variable, checker);
  return (
    holds(variable, isAnyKeyword) &&
    uses.some((use) => ts.isCallExpression(use.parent) && use.parent.expression !== use)
  );
}

/** Whether this part of the body compiles with a type parameter, and proves nothing by that. */
function escapesProof(node: ts.Node, checker: ts.TypeChecker): boolean {
  // A closure may read a variable that nothing has assigned yet.
  if (ts.isVariableDeclaration(node))
    return node.initializer ? isHandedOn(node, checker) : node.type !== undefined;
  // Beside a spread, the compiler does not look at what goes under a computed key.
  if (ts.isComputedPropertyName(node)) return true;
  if (ts.isParameter(node)) {
    const uses = node.dotDotDotToken ? usesOf(node, checker) : [];
    return uses.some(accessOn);
  }
  if (!ts.isCallExpression(node)) return isCast(node);
  // A call that takes its type from its place is a cast in all but name.
  return node.typeArguments !== undefined || isInferredFromContext(node, checker) || isAssign(node, checker);
}

/** A table that is seeded with one value, or with fixed keys, is a bag to which callers add what they like. */
function isBag(owner: FunctionWithBody, source: ts.Node): boolean {
  const isTable = /\b(Record|Map|Set)<|\]\s*:/.test(owner.type?.getText() ?? "");
  const isFilledByHand = (node: ts.Node): boolean =>
    ts.isObjectLiteralElementLike(node) && node.name !== undefined;
  return isTable && (ts.isParameter(source.parent) || holds(owner.body, isFilledByHand));
}

export function uniformFix(owner: FunctionWithBody, { checker, strictNullChecks }: Context): Fix | undefined {
  const keywords = collect(owner, ts.isTypeNode).filter(isAnyKeyword);
  // `value is T` would leave nothing for the other branch.
  const isPredicate = owner.type !== undefined && ts.isTypePredicateNode(owner.type);
  if (!strictNullChecks || isPredicate || keywords.some(isInNamedType)) return undefined;
  const lists = keywords.filter((each) => isRest(each) && each.parent.parent.parent !== owner);
  const values = keywords.filter((each) => !lists.includes(each) && !isThis(each));
  const isReturned = (keyword: ts.Node): boolean => owner.type !== undefined && encloses(owner.type, keyword);
  const [source, second] = values.filter((each) => isGiven(each, owner));
  const [result, other] = values.filter(isReturned);
  const parameter = source && ts.findAncestor(source, ts.isParameter);
  // Two sources would have to be of one type, and of two places in the result, one may be for something else.
  if (!source || !parameter || second || other || isBag(owner, source)) return undefined;
  // A record of `any` takes mixed values.
  if (/Record<|\]\s*:/.test(parameter.getText())) return undefined;
  const takesList = lists.filter((each) => encloses(parameter, each)).length === 1 && lists.some(isReturned);
  const names = [...(takesList ? ["A"] : []), ...(result ? ["T"] : [])];
  const uses = usesOf(parameter, checker);
  const isSound =
    (lists.length > 0 ? takesList : result !== undefined) &&
    uses.length > 0 &&
    names.every((name) => isFreeName(name, owner.body, checker)) &&
    !holds(owner.body, (node) => escapesProof(node, checker)) &&
    !uses.some((use) => isReshaped(use, checker, new Set([owner])));
  if (!isSound) return undefined;
  return {
    kind: "fix",
    grade: "types-only",
    why: "All that the result holds comes from one parameter, so it has that parameter's type.",
    edits: [
      ...keywords.map((each) =>
        lists.includes(each)
          ? replace(each.parent, "A")
          : replace(each, result && !isThis(each) ? "T" : "unknown"),
      ),
      ...declareTypeParameters(
        owner,
        names.map((name) => (name === "A" ? "A extends unknown[]" : name)),
      ),
    ],
    changes: signatureChange(owner),
    leavesNoAny: true,
  };
}
