// Drops a cast that nothing needs. The compiler decides; the tests here only spare it the hopeless ones,
// and hold back those that would compile while losing type safety.
import { ts } from "ts-morph";
import { isSureToBeNeeded } from "../../src/types/needed.js";
import { type Fix, left, type Outcomes } from "../../src/model/fix.js";
import type { CastSite, Transform } from "../../src/model/transform.js";
import {
  annotateConstruction,
  annotateHolder,
  dropRepeatedArguments,
  isListOfPrimitives,
} from "../../src/syntax/annotations.js";
import { asShorthand, dropCast, dropCastInPlace } from "../../src/syntax/edits.js";
import { isCondition, isJoined, methodCall } from "../../src/syntax/evaluation.js";
import { commentsIn } from "../../src/syntax/lines.js";
import {
  enclosingFunction,
  holder,
  isBinary,
  isConst,
  isFresh,
  isFunctionValue,
  isLexical,
  mentions,
  uncast,
  wrapped,
} from "../../src/syntax/nodes.js";
import { isExported } from "../../src/syntax/statements.js";
import { isEmptyCell, typeEmptyCell } from "../../src/types/cells.js";
import { isInferredFromContext } from "../../src/types/conjured.js";
import { aliasOf, clearCast, constantOf, placesOf } from "../../src/types/constants.js";
import { carrierOf, feedsInference, inferredAt } from "../../src/types/flow.js";
import { hidesAny } from "../../src/types/hidden-any.js";
import { idleMapOf } from "../../src/types/idle-map.js";
import {
  has,
  involves,
  involvesAny,
  isAny,
  isGeneric,
  isNullish,
  isSame,
  mayBeNullish,
  membersOf,
  primitiveName,
  typeArgumentsOf,
} from "../../src/types/kinds.js";
import { isReshaped } from "../../src/types/reshaped.js";
import { inferringDeclaration } from "../../src/types/surface.js";
import { addedMembers, annotationWouldNarrow } from "../../src/types/widening.js";
import { avoidsDeprecated, doubtsMember } from "./compatibility.js";
import { isLastCheck } from "./last-check.js";
import { claimsMembers, isTakenOnTrust, passesUnchecked } from "./lenient.js";
import { typeAtOrigin, typeFilledList } from "./origin.js";
import { repeatsOf } from "./repeats.js";

export const needlessCast: Transform = {
  name: "needless-cast",
  summary: "Drops a cast that the code compiles without, with its parentheses and orphaned imports.",
  example: {
    before: 'if (shape.kind === "circle") draw((shape as Circle).radius);',
    after: 'if (shape.kind === "circle") draw(shape.radius);',
  },
  *plan(site, { checker }) {
    if (site.kind !== "cast") return;
    const source = checker.getTypeAtLocation(site.operand);
    const target = checker.getTypeFromTypeNode(site.node.type);
    const cell = typeEmptyCell(site.node, checker);
    if (cell) {
      const why = "The cell starts empty, so its type argument says the same.";
      yield { kind: "fix", grade: "types-only", why, edits: [cell, ...dropCast(site.node)] };
    }
    yield* typeFilledList(site, checker);
    if (staysFed(site, source, target, checker)) return yield left("feeds-inference");
    // `new Promise(...) as Promise<T>` has nothing else to infer `T` from.
    const isInferred =
      ts.isNewExpression(site.operand) &&
      inferredAt(site.operand, checker) &&
      feedsInference(site.node, checker);
    if (isInferred && source === target) yield* annotateInstead(site, source, target, checker);
    if (losesSafety(site, source, target, checker) || isSureToBeNeeded(site, source, target, checker)) {
      yield* annotateInstead(site, source, target, checker);
      return yield* typeAtOrigin(site, checker);
    }
    if (avoidsDeprecated(site.node, source, target, checker))
      return yield left("lint-error", "Without the cast, the member in use is a deprecated one.");
    if (repeatsOf(site.node, checker).length > 0) return;
    // A comment right behind the type gives the author's reason for the cast.
    if (
      ts.isParenthesizedExpression(site.node.parent) &&
      commentsIn(site.file.text.slice(site.node.end, site.node.parent.end)).length > 0
    )
      return yield left("comment-in-the-way");
    const map = idleMapOf(site.node, checker);
    if (map) {
      const why = "The items have this type already, and the `map` only held the cast.";
      if (map.removal && isSame(source, target, checker))
        yield { kind: "fix", grade: "equivalent", why, edits: [map.removal] };
      return yield left("reads-worse", "Its `map` would be left with nothing to do.");
    }
    if (standsForAnnotation(site, source, target, checker)) {
      yield* annotateInstead(site, source, target, checker);
      return yield left("changes-export");
    }
    // `const dog = pet` would be a second name for nothing.
    if (aliasOf(site.node, checker)) {
      const edits = clearCast(site.node, checker);
      const why = "The code compiles without the cast, and the constant only held that.";
      if (edits) yield { kind: "fix", grade: "equivalent", why, edits };
      else if (checker.isTypeAssignableTo(source, target))
        yield left("reads-worse", "Its constant would be left as an idle alias.");
      if (!isSame(source, target, checker)) yield* annotateInstead(site, source, target, checker);
      return;
    }
    const fix: Fix = {
      kind: "fix",
      grade: "types-only",
      why: "The code compiles without the cast, and emits the same JavaScript.",
      edits: dropCast(site.node),
    };
    const shorthand = asShorthand(site.node);
    if (shorthand)
      yield { ...fix, grade: "equivalent", why: "The code compiles without the cast.", edits: shorthand };
    yield fix;
    yield* annotateInstead(site, source, target, checker);
    yield* typeAtOrigin(site, checker);
  },
};

/** Whether a call would go on taking its type from the place, or leave a variable with one that says nothing. */
function staysFed(
  { node, operand }: CastSite,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  if (isEmptyCell(operand, checker)) return feedsInference(node, checker);
  if (!isInferredFromContext(operand, checker)) return false;
  const place = checker.getContextualType(node);
  if (place) return !has(place, ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  const isLocal = constantOf(node) !== undefined && !isExported(holder(node));
  return (
    !isLocal &&
    checker.isTypeAssignableTo(checker.getNonNullableType(source), target) &&
    feedsInference(node, checker)
  );
}

/** A cast that only widens a variable's type is an annotation in the wrong place. */
function* annotateInstead(
  { node, operand }: CastSite,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): Outcomes {
  const isWidening =
    (!involvesAny(source, checker) || has(target, ts.TypeFlags.Unknown)) &&
    !has(source, ts.TypeFlags.Never) &&
    !isAny(target) &&
    checker.isTypeAssignableTo(source, target);
  // The compiler lets any object pass for a record of `any`, and any string for a key of `T`.
  // Against overloads, it takes the type parameters of a signature for `any`. Any step fits `Step & { from?: number }`.
  const isUnchecked =
    (source.getCallSignatures().length > 1 &&
      target.getCallSignatures().some((each) => each.typeParameters)) ||
    isTakenOnTrust(source, target, checker) ||
    (target.getNonNullableType().isIntersection() && claimsMembers(source, target, checker)) ||
    (isAny(target.getStringIndexType() ?? target) && !source.getStringIndexType()) ||
    (involves(target, (part) => has(part, ts.TypeFlags.Index), checker) &&
      !involves(source, isGeneric, checker));
  if (!isWidening || isUnchecked || isFresh(operand) || annotationWouldNarrow(node, checker)) return;
  if (isInferredFromContext(operand, checker)) return yield left("feeds-inference");
  // Between a pattern and its value, a type of several lines hides both.
  const variable = holder(node);
  const isUnpacked = ts.isVariableDeclaration(variable) && !ts.isIdentifier(variable.name);
  if (isUnpacked && node.type.getText().includes("\n")) return;
  const construction = annotateConstruction(node);
  const annotation = construction?.length ? construction : annotateHolder(node);
  const why = "The value has this type already, so an annotation says the same and is checked.";
  if (!annotation) return;
  const edits = [...annotation, ...dropRepeatedArguments(node), ...dropCastInPlace(node)];
  yield { kind: "fix", grade: "types-only", why, edits };
}

function losesSafety(
  { node, operand }: CastSite,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  if (isAny(source)) return !isAny(target);
  // `never` fits everywhere, so the compiler's consent means nothing.
  if (has(source, ts.TypeFlags.Never)) return true;
  if (
    involvesAny(source, checker) &&
    !involvesAny(target, checker) &&
    !isFunctionValue(operand) &&
    !isFresh(operand)
  )
    return true;
  if (hidesAny(node, source, target, checker) || widensOnPurpose(node, source, target, checker)) return true;
  if (doubtsMember(node, source, target, checker)) return true;
  // A text takes anything, and the cast is the only sign that this one may say "null".
  if (membersOf(source).some(isNullish) && !mayBeNullish(target) && placesOf(node, checker).some(isJoined))
    return true;
  if (passesUnchecked(node, source, checker) || isLastCheck(node, source, target, checker)) return true;
  if (!feedsInference(node, checker)) return false;
  if (!checker.isTypeAssignableTo(source, target) && wasReshaped(operand, checker)) return true;
  // A result that depends on the arguments, which the body's own types cannot say.
  if (ts.isConditionalTypeNode(node.type) && !isGeneric(source)) return true;
  // The `filter` has taken the missing items out, which a predicate can say.
  const [item, wanted] = [source, target].map((type) => type.getNumberIndexType());
  if (
    methodCall(operand)?.method === "filter" &&
    item &&
    wanted &&
    mayBeNullish(item) &&
    !mayBeNullish(wanted)
  )
    return true;
  // `null as any` and `{} as any` keep a place open for what comes later.
  if (has(target, ts.TypeFlags.Any))
    return isNullish(source) || /^(\{\s*\}|\[\s*\])$/.test(operand.getText());
  // What takes its type from here would stop admitting what the author allowed for.
  const admitsMore = (wide: ts.Type | undefined, narrow: ts.Type | undefined): boolean =>
    wide !== undefined &&
    narrow !== undefined &&
    membersOf(wide).some((member) => isNullish(member) && !checker.isTypeAssignableTo(member, narrow));
  const addsNullish =
    admitsMore(target, source) || admitsMore(target.getNumberIndexType(), source.getNumberIndexType());
  const keepsType =
    source === target ||
    isListOfPrimitives(node) ||
    (operand.getText() === "[]" && otherBranchType(node, checker) === target) ||
    (!source.isUnion() && checker.getBaseTypeOfLiteralType(source) === target);
  return addsNullish || (isFresh(operand) && (!keepsType || target.isLiteral()));
}

/** After `Object.assign(draft, text)` the cast tells what `draft` has become, and its own type what it was. */
function wasReshaped(operand: ts.Expression, checker: ts.TypeChecker): boolean {
  const owner = enclosingFunction(operand) ?? operand.getSourceFile();
  const uses = ts.isIdentifier(operand) ? mentions(owner, operand.text).filter(isLexical) : [];
  return uses.some((use) => use.pos < operand.pos && isReshaped(use, checker, new Set([owner])));
}

/** The type that `rows ?? ([] as Row[])` has without its second half. */
function otherBranchType(branch: ts.Expression, checker: ts.TypeChecker): ts.Type | undefined {
  const [parent, slot] = [holder(branch), wrapped(branch)];
  if (ts.isConditionalExpression(parent))
    return checker.getTypeAtLocation(uncast(parent.whenTrue === slot ? parent.whenFalse : parent.whenTrue));
  const isDefault = isBinary(parent, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  return ts.isBinaryExpression(parent) && isDefault && parent.right === slot
    ? checker.getTypeAtLocation(uncast(parent.left)).getNonNullableType()
    : undefined;
}

/** Whether the cast adds a kind of value, such as `undefined`, for the code here to test for. */
function widensOnPurpose(
  cast: ts.AssertionExpression,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const kinds = new Set(membersOf(source).map(primitiveName));
  const isNewKind = (member: ts.Type): boolean => isNullish(member) || !kinds.has(primitiveName(member));
  const parent = holder(cast);
  const added = checker.isTypeAssignableTo(source, target) ? addedMembers(source, target, checker) : [];
  const isVariable =
    ts.isVariableDeclaration(parent) && (!isConst(parent) || has(source, ts.TypeFlags.BooleanLiteral));
  // A flag that the compiler takes for `false` may have been set behind its back.
  const isFlag = isVariable || isCondition(cast);
  if (!added.some((member) => isFlag || isNewKind(member))) return false;
  // A parameter, a result or a member has its declared type whatever it is given. A variable is narrowed.
  if (ts.isVariableDeclaration(parent)) return annotationWouldNarrow(cast, checker);
  if (ts.isElementAccessExpression(parent)) return parent.expression === wrapped(cast);
  if (!ts.isBinaryExpression(parent)) return !checker.getContextualType(cast);
  const next =
    isBinary(parent, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken) && holder(parent);
  if (next && ts.isBinaryExpression(next) && next.left === wrapped(parent)) return true;
  return parent.left === wrapped(cast) || (ts.isIdentifier(parent.left) && !isFresh(uncast(cast)));
}

/** Whether the cast gives an export its type, as in `export const port = value as Port`. */
function standsForAnnotation(
  { node }: CastSite,
  source: ts.Type,
  target: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  const declaration = inferringDeclaration(node);
  // In `export const Theme = createContext(blank as Theme)`, the cast is the type argument.
  const isArgument =
    ts.isCallOrNewExpression(parent) &&
    parent.parent === declaration &&
    typeArgumentsOf(checker.getTypeAtLocation(parent), checker).includes(target);
  const isDirect =
    parent === declaration || isArgument || ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
  // Ahead of a default, a missing value goes no further.
  const choice = holder(node);
  const isDefaulted =
    isBinary(choice, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken) &&
    choice.pos === wrapped(node).pos;
  const given = isDefaulted ? source.getNonNullableType() : source;
  if (!declaration || !isDirect || isAny(target) || isSame(given, target, checker)) return false;
  // Under `as const`, nothing else would widen a literal.
  const isFrozen = ts.isAssertionExpression(carrier) && ts.isConstTypeReference(carrier.type);
  return (
    isExported(declaration, true) && feedsInference(node, checker) && (isFrozen || !isFresh(uncast(node)))
  );
}
