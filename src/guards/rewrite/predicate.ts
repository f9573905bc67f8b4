// A boolean helper or callback that is a guard all along gets its predicate. That of `filter` or `find` need only
// be right when it is true.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Fix, Grade, Outcomes } from "../../model/fix.js";
import type { CastSite, Context, FunctionWithBody } from "../../model/transform.js";
import { annotateResult } from "../../syntax/annotations.js";
import { governedBy, occurrences, premisesOf } from "../../syntax/branches.js";
import { insert, replace, wrapExpression } from "../../syntax/edits.js";
import { accessOn, hasEffects, lastName, methodCall } from "../../syntax/evaluation.js";
import { hasBody, hasModifier, isBinary, isFunctionValue, soleResult, unwrap } from "../../syntax/nodes.js";
import { Precedence } from "../../syntax/precedence.js";
import { isOverloadedOrOverridden, signatureChange } from "../../types/callers.js";
import { constantOf } from "../../types/constants.js";
import { listOf } from "../../types/indirect.js";
import { has, isAny, isArrayLike, membersOf } from "../../types/kinds.js";
import { itemName } from "../../types/locals.js";
import type { Spelling } from "../../types/names.js";
import { printType } from "../../types/print.js";
import { constantValue, declarationOf, isGlobal } from "../../types/symbols.js";
import { claimOf } from "../test/claim.js";
import {
  readTerm,
  readTest,
  remainingAfter,
  type Requirement,
  requirementsIn,
  requirementsOf,
} from "../test/read.js";
import { provingTest } from "../test/subtype.js";
import { type Term, type Test, testId } from "../test/test.js";
import { holdsForAll, isCleanSplit, provesMembers, split, truthyMembers } from "../test/verdict.js";
import { castsIn, freedCasts, freeing } from "../../types/freed.js";
import { mayBeInherited } from "../../types/inherited.js";
import { ownCheck } from "../../types/own-checks.js";
import { type Cast, readCast } from "../value.js";
import { isMarker } from "./premise.js";

interface Selection {
  readonly call: ts.CallExpression;
  readonly callback: ts.Expression;
  readonly element: ts.Type;
  readonly isFilter: boolean;
}

/** The list whose items `[...new Set(list)].sort()` has. */
function sourceOfItems(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const member = methodCall(node);
  if (member && /^(sort|toSorted|reverse|toReversed|slice)$/.test(member.method))
    return sourceOfItems(member.object);
  const isCopy =
    ts.isCallOrNewExpression(node) &&
    !node.typeArguments &&
    /^(Set|Array\.from)$/.test(node.expression.getText());
  const [only, other] = isCopy
    ? (node.arguments ?? [])
    : ts.isArrayLiteralExpression(node)
      ? node.elements
      : [];
  if (!only || other) return node;
  return ts.isSpreadElement(only) === isCopy
    ? node
    : sourceOfItems(ts.isSpreadElement(only) ? only.expression : only);
}

function asSelection(expression: ts.Expression, checker: ts.TypeChecker): Selection | undefined {
  const source = sourceOfItems(expression);
  const member = methodCall(source);
  if (member?.method !== "filter" && source !== unwrap(expression)) return undefined;
  const [callback] = member?.call.arguments ?? [];
  if (!member || !callback || !/^(filter|find|findLast)$/.test(member.method)) return undefined;
  const list = checker.getNonNullableType(checker.getTypeAtLocation(member.object));
  const element = isArrayLike(list, checker) ? list.getNumberIndexType() : undefined;
  return element && !isAny(element)
    ? { call: member.call, callback: unwrap(callback), element, isFilter: member.method === "filter" }
    : undefined;
}

/** The `filter` whose result the cast's operand is an item of, at once or through a constant. */
function upstreamFilter(operand: ts.Expression, checker: ts.TypeChecker): Selection | undefined {
  const list = listOf(operand, checker);
  const selection = list && asSelection(constantValue(list, checker) ?? list, checker);
  const isAnnotated = [operand, list].some((each) => {
    const declaration = each && ts.isIdentifier(each) ? declarationOf(each, checker) : undefined;
    return (
      declaration &&
      (ts.isParameter(declaration) || ts.isVariableDeclaration(declaration)) &&
      declaration.type
    );
  });
  return selection?.isFilter && !isAnnotated ? selection : undefined;
}

export function* predicateForCallback({ node, operand }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  if (ts.isPropertyAccessExpression(operand)) return yield* predicateOnMember(node, operand, context);
  const target = checker.getNonNullableType(checker.getTypeFromTypeNode(node.type));
  const direct = asSelection(operand, checker);
  const selection = direct ?? upstreamFilter(operand, checker);
  const wanted = direct?.isFilter ? target.getNumberIndexType() : target;
  // Any number passes for a numeric enum, so there a predicate would only be the cast in disguise.
  if (!selection || !wanted || isAny(wanted) || checker.isTypeAssignableTo(selection.element, wanted)) return;
  const fix = predicateFix(selection, { node, operand, source: selection.element, claimed: wanted }, context);
  if (!fix) return;
  const body = direct ? undefined : ts.findAncestor(node, ts.isFunctionLike);
  yield* freeing(fix, [node, ...freedCasts(body ? [body] : [], operand, [wanted], checker)], checker);
}

/** `.filter((user) => user.email).map((user) => user.email as string)` */
function* predicateOnMember(
  cast: ts.AssertionExpression,
  member: ts.PropertyAccessExpression,
  context: Context,
): Outcomes {
  const { checker } = context;
  const selection = member.questionDotToken ? undefined : upstreamFilter(member.expression, checker);
  const inline = selection && inlineTest(selection.callback);
  const own = selection && inline && printType([selection.element], selection.call, context);
  if (!inline || !own || !/^[\w.]+$/.test(own.text) || !ts.isIdentifier(member.name)) return;
  const key = member.name.text;
  const wanted = checker.getTypeFromTypeNode(cast.type);
  const members = membersOf(checker.getTypeAtLocation(member));
  const passing = remainingAfter(inline.body, true, `${inline.item.text}.${key}`, members, context);
  const isProven =
    passing.length > 0 &&
    passing.length < members.length &&
    passing.every((each) => checker.isTypeAssignableTo(each, wanted)) &&
    // Without a cast that also widens, the result would be narrower than it was.
    checker.isTypeAssignableTo(wanted, checker.getTypeAtLocation(member));
  const type = isProven && !isAny(wanted) ? printType([wanted], selection.call, context) : undefined;
  if (!type || hasEffects(inline.body, checker)) return;
  const claim = {
    text: `${own.text} & { ${key}: ${type.text} }`,
    imports: [...own.imports, ...type.imports],
  };
  const body = ts.findAncestor(cast, ts.isFunctionLike) ?? cast;
  // An item that is spread or returned would carry the new type on, and so would a list that is kept.
  const mentions = occurrences(member.expression, body).filter(
    (each) => each.parent !== declarationOf(each, checker),
  );
  if (!mentions.every(accessOn) || constantOf(selection.call)) return;
  yield* freeing(annotated(inline, claim, checker), freedCasts([body], member, passing, checker), checker);
}

interface InlineTest {
  readonly callback: ts.ArrowFunction | ts.FunctionExpression;
  readonly item: ts.Identifier;
  readonly body: ts.Expression;
}

/** A callback that is written in place, returns one expression, and has no predicate yet. */
function inlineTest(callback: ts.Expression): InlineTest | undefined {
  if (!isFunctionValue(callback) || hasModifier(callback, ts.SyntaxKind.AsyncKeyword)) return undefined;
  const [item, body] = [callback.parameters[0]?.name, soleResult(callback)];
  const isPlain = !callback.type || callback.type.kind === ts.SyntaxKind.BooleanKeyword;
  return item && body && isPlain && ts.isIdentifier(item) ? { callback, item, body } : undefined;
}

function claiming({ text, imports }: Spelling, grade: Grade, edits: Edit[]): Fix {
  return {
    kind: "fix",
    grade,
    why: `The callback is true only for ${text}, so its type can say so.`,
    edits,
    imports,
  };
}

function annotated({ callback, item, body }: InlineTest, claim: Spelling, checker: ts.TypeChecker): Fix {
  const edits = annotateResult(callback, `${item.text} is ${claim.text}`);
  const isBoolean = (node: ts.Expression): boolean =>
    membersOf(checker.getTypeAtLocation(node)).every((member) => has(member, ts.TypeFlags.BooleanLike));
  if (isBoolean(body)) return claiming(claim, "types-only", edits);
  const isChain = ts.isBinaryExpression(body) && isBinary(body, ts.SyntaxKind.AmpersandAmpersandToken);
  const loose = isChain && isBoolean(body.left) ? body.right : body;
  const conversion = ts.isParenthesizedExpression(loose)
    ? [insert(loose, loose.getStart(), "Boolean")]
    : wrapExpression(loose, "Boolean(", ")", Precedence.member);
  return claiming(claim, "equivalent", [...edits, ...conversion]);
}

function predicateFix({ call, callback, element }: Selection, cast: Cast, context: Context): Fix | undefined {
  const { checker } = context;
  const wanted = cast.claimed;
  const fits = (members: readonly ts.Type[]): boolean =>
    members.length > 0 && members.every((member) => checker.isTypeAssignableTo(member, wanted));
  const claim = printType([wanted], call, context);
  if (!claim) return undefined;
  if (isGlobal(callback, "Boolean", checker)) {
    const name = itemName(call.expression, call, checker);
    return fits(truthyMembers(membersOf(element), checker))
      ? claiming(claim, "equivalent", [
          replace(callback, `(${name}): ${name} is ${claim.text} => Boolean(${name})`),
        ])
      : undefined;
  }
  if (!isFunctionValue(callback)) {
    const upgrade = upgradeHelper(callback, 0, cast, context);
    return upgrade && fits(upgrade.whenTrue) ? upgrade.fix : undefined;
  }
  const inline = inlineTest(callback);
  if (!inline) return undefined;
  const { item, body } = inline;
  // The claim would rest on a cast that stays.
  if (castsIn([body], item).length > 0) return undefined;
  const name = item.text;
  const requirements = requirementsOf(body);
  const isProven =
    fits(remainingAfter(body, true, name, membersOf(element), context)) ||
    requirements.some(([part, outcome]) => outcome && singlesOut(part, name, cast, context)) ||
    (!hasEffects(body, checker) && provesEachMember(termsOn(item, requirements, context), cast, context));
  return isProven ? annotated(inline, claim, checker) : undefined;
}

/** Whether the condition on `name` is the test for the claimed subtype, or asks for a key that marks it. */
function singlesOut(condition: ts.Expression, name: string, cast: Cast, context: Context): boolean {
  const { node, source, claimed } = cast;
  const check = ts.isCallExpression(condition) ? ownCheck(condition, context.checker) : undefined;
  const key = check?.receiver.getText() === name ? check.key.text : undefined;
  const test: Test | undefined =
    check && key !== undefined && !mayBeInherited(key, check.receiver, [source, claimed], context)
      ? { kind: "key", key }
      : readTest(condition, name, context);
  if (!test) return false;
  const own = provingTest(source, claimed, node, context);
  return (own !== undefined && testId(test) === testId(own.test)) || isMarker(test, cast, context);
}

function termsOn(item: ts.Identifier, requirements: readonly Requirement[], context: Context): Term[] {
  return requirements.flatMap(([test, outcome]) => readTerm(test, outcome, item, context) ?? []);
}

/** `draft.title !== undefined && draft.body !== undefined`, on a `Partial<Post>`. */
function provesEachMember(terms: readonly Term[], { source, claimed }: Cast, context: Context): boolean {
  return (
    context.strictNullChecks &&
    terms.length > 0 &&
    !claimed.isUnion() &&
    provesMembers(terms, source, claimed, context)
  );
}

/** Whether the helper proves each member, and asks for nothing that a value of the claimed type could fail. */
function asksForEachMember(
  helper: FunctionWithBody,
  item: ts.Identifier,
  cast: Cast,
  context: Context,
): boolean {
  const requirements = requirementsIn(helper) ?? [];
  const terms = termsOn(item, requirements, context);
  return (
    claimOf(cast, context.checker) === "subtype" &&
    terms.length === requirements.length &&
    terms.every((term) => holdsForAll(term, cast.claimed, context)) &&
    provesEachMember(terms, cast, context)
  );
}

interface Upgrade {
  readonly fix: Fix;
  readonly whenTrue: readonly ts.Type[];
  readonly whenFalse: readonly ts.Type[];
}

/** The fix that gives the function behind `callee` a predicate on its parameter at `index`. */
function upgradeHelper(
  callee: ts.Expression,
  index: number,
  cast: Cast,
  context: Context,
): Upgrade | undefined {
  const { checker } = context;
  const wanted = cast.claimed;
  const [signature, overload] = checker.getTypeAtLocation(callee).getCallSignatures();
  const helper = overload ? undefined : signature?.declaration;
  if (!helper || !hasBody(helper) || (helper.type && helper.type.kind !== ts.SyntaxKind.BooleanKeyword))
    return undefined;
  const parameter = helper.parameters[index];
  const body = soleResult(helper);
  if (
    !parameter ||
    !ts.isIdentifier(parameter.name) ||
    parameter.initializer ||
    isOverloadedOrOverridden(helper, context)
  )
    return undefined;
  const test = body && readTest(body, parameter.name.text, context);
  const accepted = checker.getTypeAtLocation(parameter);
  const { whenTrue = [], whenFalse = [] } = test ? split(test, membersOf(accepted), context) : {};
  const isExact = test !== undefined && isCleanSplit({ whenTrue, whenFalse }, checker);
  const asked = { ...cast, source: accepted };
  const isRight =
    isExact ||
    (body !== undefined && singlesOut(body, parameter.name.text, asked, context)) ||
    asksForEachMember(helper, parameter.name, asked, context);
  if (!isRight) return undefined;
  const isWanted =
    !isExact ||
    (membersOf(wanted).length === whenTrue.length &&
      membersOf(wanted).every((member) => whenTrue.includes(member)));
  const claim = printType(isWanted ? [wanted] : whenTrue, helper.body, context);
  if (!claim) return undefined;
  const fix: Fix = {
    kind: "fix",
    grade: "types-only",
    why: `\`${callee.getText()}\` is true exactly for ${claim.text}, so its type can say so.`,
    edits: annotateResult(helper, `${parameter.name.text} is ${claim.text}`),
    imports: claim.imports,
    changes: signatureChange(helper),
  };
  return { fix, whenTrue: isExact ? whenTrue : [wanted], whenFalse: isExact ? whenFalse : [] };
}

export function* predicateForHelper({ node, operand }: CastSite, context: Context): Outcomes {
  const { checker } = context;
  for (const { test, mention } of premisesOf(operand, node)) {
    if (!ts.isCallExpression(test)) continue;
    const upgrade = upgradeHelper(
      test.expression,
      test.arguments.indexOf(mention),
      readCast(node, checker),
      context,
    );
    if (!upgrade) continue;
    const freed = [
      ...freedCasts(governedBy(test, true), operand, upgrade.whenTrue, checker),
      ...freedCasts(governedBy(test, false), operand, upgrade.whenFalse, checker),
    ];
    if (freed.includes(node)) yield* freeing({ ...upgrade.fix, narrows: lastName(operand) }, freed, checker);
  }
}
