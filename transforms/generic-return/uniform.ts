// A function that files its argument in a record, a map, an object or a closure has one `any` throughout.
// No value is traced here: every `any` becomes the same type parameter, and the compiler proves the rest.
import { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import type { Context, FunctionWithBody } from "../../src/model/transform.js";
import { replace } from "../../src/syntax/edits.js";
import { collect, encloses, holds, isCast } from "../../src/syntax/nodes.js";
import { boundNames } from "../../src/syntax/statements.js";
import { signatureChange } from "../../src/types/callers.js";
import { isInferredFromContext } from "../../src/types/conjured.js";
import { isFreeName, referencesTo } from "../../src/types/symbols.js";
import { isReshaped } from "./faithful.js";
import { declareTypeParameters } from "./spell.js";
import { isAnyKeyword, unwrapAnnotation } from "./term.js";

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

export function uniformFix(owner: FunctionWithBody, { checker }: Context): Fix | undefined {
  const keywords = collect(owner, ts.isTypeNode).filter(isAnyKeyword);
  if (keywords.some(isInNamedType)) return undefined;
  const lists = keywords.filter((each) => isRest(each) && each.parent.parent.parent !== owner);
  const values = keywords.filter((each) => !lists.includes(each));
  const [source, second] = values.filter((each) => isGiven(each, owner));
  const parameter = source && ts.findAncestor(source, ts.isParameter);
  const isReturned = (keyword: ts.Node): boolean => owner.type !== undefined && encloses(owner.type, keyword);
  // With two sources, callers would have to give both the same type. A record of `any` takes mixed values.
  if (!parameter || second || /Record<|\]\s*:/.test(parameter.getText())) return undefined;
  const takesList = lists.filter((each) => encloses(parameter, each)).length === 1 && lists.some(isReturned);
  const isPassedOn = values.some(isReturned);
  if (lists.length > 0 ? !takesList : !isPassedOn) return undefined;
  // A call that takes its type from its place is a cast in all but name.
  const isClaim = (node: ts.Node): boolean =>
    isCast(node) ||
    (ts.isCallExpression(node) && (!!node.typeArguments || isInferredFromContext(node, checker)));
  if (holds(owner, isClaim) || !["A", "T"].every((name) => isFreeName(name, owner.body, checker)))
    return undefined;
  const uses = boundNames(parameter.name).flatMap((name) => referencesTo(name, checker));
  if (uses.some((use) => isReshaped(use, checker, new Set([owner])))) return undefined;
  return {
    kind: "fix",
    grade: "types-only",
    why: "All that the result holds comes from one parameter, so it has that parameter's type.",
    edits: [
      ...lists.map(({ parent }) => replace(parent, "A")),
      ...values.map((each) => replace(each, isPassedOn ? "T" : "unknown")),
      ...declareTypeParameters(owner, [
        ...(takesList ? ["A extends unknown[]"] : []),
        ...(isPassedOn ? ["T"] : []),
      ]),
    ],
    changes: signatureChange(owner),
    leavesNoAny: true,
  };
}
