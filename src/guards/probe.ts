// Rewrites a read that copes with `undefined` into a test that never throws.
import { ts } from "ts-morph";
import type { Edit } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import type { CastSite } from "../model/transform.js";
import { governedBy } from "../syntax/branches.js";
import { edit, indentOf, replace, replaceExpression, standsAlone, wrapExpression } from "../syntax/edits.js";
import { type Access, hasEffects, isCondition, keyOf, lastName, methodCall } from "../syntax/evaluation.js";
import { asNot, holder, holds, isBinary, isCast, unwrap, wrapped } from "../syntax/nodes.js";
import { atLeast, isHead, Precedence, precedenceOf } from "../syntax/precedence.js";
import { ifStatement, styleOf } from "../syntax/style.js";
import {
  isAlwaysTruthy,
  isAny,
  isCallable,
  mayBeNullish,
  mayBeUndefined,
  mayHave,
  propertyType,
} from "../types/kinds.js";
import type { Condition } from "./condition.js";
import { freedCasts, withFreed } from "./freed.js";
import type { Narrowing } from "./narrowing.js";
import { joinCode } from "./test.js";

const K = ts.SyntaxKind;
const EQUAL = [K.EqualsEqualsEqualsToken, K.EqualsEqualsToken];
const UNEQUAL = [K.ExclamationEqualsEqualsToken, K.ExclamationEqualsToken];
const ORDER = [K.LessThanToken, K.LessThanEqualsToken, K.GreaterThanToken, K.GreaterThanEqualsToken];

/** The read with the `?.` chain that follows it. Nothing, if what follows throws on `undefined`. */
export function wholeRead(access: Access): ts.Expression | undefined {
  if (!isHead(wrapped(access))) return access;
  let read: ts.Node = access.parent;
  if (!ts.isOptionalChain(read) || !("questionDotToken" in read && read.questionDotToken)) return undefined;
  while (ts.isOptionalChain(read.parent) && read.parent.expression === read) read = read.parent;
  return ts.isExpression(read) ? read : undefined;
}

/** A boolean expression around the read, and what it gives when the member is missing. */
interface Question {
  readonly node: ts.Expression;
  readonly whenMissing: boolean;
  /** Whether a member of this type always gives the other answer, so that the guard says it all. */
  readonly isSettledBy?: (type: ts.Type) => boolean;
}

export function questionAround(
  read: ts.Expression,
  checker: ts.TypeChecker,
  strict: boolean,
): Question | undefined {
  const parent = holder(read);
  const isTruthy = (type: ts.Type): boolean => isAlwaysTruthy(type, checker);
  const negation = asNot(parent);
  if (negation) {
    const twice = asNot(holder(negation));
    return { node: twice ?? negation, whenMissing: !twice, isSettledBy: isTruthy };
  }
  if (
    ts.isCallExpression(parent) &&
    /^(Boolean|Array\.isArray|Number\.is(Finite|Integer))$/.test(parent.expression.getText())
  )
    return { node: parent, whenMissing: false, isSettledBy: methodCall(parent) ? undefined : isTruthy };
  if (isCondition(read)) return { node: read, whenMissing: false, isSettledBy: isTruthy };

  const tested = ts.isTypeOfExpression(parent) ? parent : read;
  const node = holder(tested);
  if (!ts.isBinaryExpression(node)) return undefined;
  const isLeft = node.left === wrapped(tested);
  const other = unwrap(isLeft ? node.right : node.left);
  // The other side will run only when the guard passes.
  if (hasEffects(other, checker)) return undefined;
  if (tested === read && (isBinary(node, ...ORDER) || (isLeft && isBinary(node, K.InstanceOfKeyword))))
    return { node, whenMissing: false };
  if (!isBinary(node, ...EQUAL, ...UNEQUAL)) return undefined;
  const isEqual = isBinary(node, ...EQUAL);
  const isLoose = isBinary(node, K.EqualsEqualsToken, K.ExclamationEqualsToken);
  const text = other.getText();
  if (tested !== read) {
    if (!ts.isStringLiteralLike(other)) return undefined;
    if (other.text === "undefined")
      return { node, whenMissing: isEqual, isSettledBy: (type) => !mayBeUndefined(type) };
    return {
      node,
      whenMissing: !isEqual,
      isSettledBy: (type) => other.text === "function" && !type.isUnion() && isCallable(type),
    };
  }
  if (text === "undefined" || (isLoose && text === "null"))
    return {
      node,
      whenMissing: isEqual,
      isSettledBy: (type) => !(isLoose ? mayBeNullish : mayBeUndefined)(type),
    };
  // The type of a cast, a `!` or a lookup does not rule out that both sides are `undefined`.
  const isUnproven = (part: ts.Node): boolean =>
    isCast(part) || ts.isNonNullExpression(part) || ts.isElementAccessExpression(part);
  if (holds(other, isUnproven)) return undefined;
  const type = checker.getTypeAtLocation(other);
  const isDefined =
    text === "null" ||
    ((strict || type.isLiteral() || /^(true|false)$/.test(text)) &&
      !(isLoose ? mayBeNullish : mayBeUndefined)(type));
  return isDefined
    ? {
        node,
        whenMissing: !isEqual,
        isSettledBy: (own) => own.isLiteral() && type.isLiteral() && own.value === type.value,
      }
    : undefined;
}

export interface Probe {
  readonly site: CastSite;
  readonly access: Access;
  readonly read: ts.Expression;
  readonly narrowing: Narrowing;
  readonly condition: Condition;
}

export function* probeFixes(probe: Probe): Iterable<Fix> {
  const { site, access, read, narrowing, condition } = probe;
  const { checker, strictNullChecks } = narrowing.place.context;
  const subject = site.operand.getText();
  const key = keyOf(access);
  const guard = condition.passes(subject);
  const fix = (edits: Edit[]): Fix => ({
    kind: "fix",
    grade: "equivalent",
    why: `Values that fail \`${guard.text}\` have no \`${key}\`, so they gave \`undefined\` before and get the same outcome now.`,
    edits,
    narrows: lastName(site.operand),
    ...condition.needs,
  });
  const always = (test: ((type: ts.Type) => boolean) | undefined): boolean =>
    strictNullChecks &&
    read === access &&
    key !== undefined &&
    test !== undefined &&
    narrowing.kept.every((member) => {
      const type = propertyType(member, key, checker);
      return type !== undefined && test(type);
    });
  const freed = (
    passed: readonly ts.ReadonlyTextRange[],
    failed: readonly ts.ReadonlyTextRange[],
  ): ts.AssertionExpression[] => [
    ...freedCasts(passed, site.operand, narrowing.kept, checker, key),
    ...freedCasts(failed, site.operand, narrowing.dropped, checker),
  ];
  const uncastRead = bareRead(probe);

  const question = questionAround(read, checker, strictNullChecks);
  if (question) {
    const { node, whenMissing } = question;
    const code = whenMissing ? condition.fails(subject) : guard;
    const passed = governedBy(node, !whenMissing);
    if (always(question.isSettledBy)) {
      yield* withFreed(fix(replaceExpression(node, code)), freed(passed, governedBy(node, whenMissing)));
      return;
    }
    const joined = joinCode(whenMissing ? "||" : "&&", [code, { text: "", precedence: Precedence.member }]);
    yield* withFreed(
      fix([...wrapExpression(node, joined.text, "", joined.precedence), ...uncastRead]),
      freed([node, ...passed], []),
    );
    return;
  }

  const parent = holder(read);
  if (ts.isExpressionStatement(parent)) {
    if (!standsAlone(parent) || parent.getText().includes("\n")) return;
    const rest = site.file.text.slice(wrapped(site.node).end, read.end);
    const lines = ifStatement(guard.text, subject + rest, indentOf(parent), styleOf(site.file));
    const isGuarded =
      site.file.text.charAt(parent.getStart() - 1) === ";" && styleOf(site.file).semicolon === "";
    yield fix([
      edit(parent, { start: parent.getStart() - Number(isGuarded), end: parent.end }, lines.trim()),
    ]);
    return;
  }
  const opening = `${atLeast(guard, Precedence.or)} ? `;
  const choose = (node: ts.Expression, after: string): Edit[] => [
    ...wrapExpression(node, opening, after, Precedence.conditional),
    ...uncastRead,
  ];
  if (ts.isBinaryExpression(parent) && parent.left === wrapped(read)) {
    const operator = { start: parent.left.end, end: parent.right.getStart() };
    const otherwise = (text: string): Fix => fix([...choose(parent, ""), edit(parent, operator, text)]);
    const isOr = isBinary(parent, K.BarBarToken);
    const isDefault = isOr
      ? always((type) => isAlwaysTruthy(type, checker))
      : isBinary(parent, K.QuestionQuestionToken) && always((type) => !mayBeNullish(type));
    const [either] = isOr || isBinary(parent, K.QuestionQuestionToken) ? freed([], [parent.right]) : [];
    if (isDefault) {
      yield* withFreed(otherwise(" : "), freed([], [parent.right]));
      return;
    }
    if (either && isMemberOf(parent.right, either, probe)) {
      // The other member is missing where this one is present, so a falsy value here gave `undefined`.
      const both = (text: string): Fix => {
        const base = otherwise(text);
        return { ...base, edits: [...base.edits, replace(wrapped(either), subject)] };
      };
      yield both(` ${parent.operatorToken.getText()} undefined : `);
      yield {
        ...both(" : "),
        grade: "checked",
        why: `\`${guard.text}\` picks the member that is there. An empty \`${key}\` now stands, where it fell through to a false cast.`,
      };
      return;
    }
    if (isOr) {
      yield fix([
        ...wrapExpression(
          read,
          joinCode("&&", [guard, { text: "", precedence: Precedence.member }]).text,
          "",
          Precedence.and,
        ),
        ...uncastRead,
      ]);
      return;
    }
    if (isBinary(parent, K.AmpersandAmpersandToken) && precedenceOf(parent.right) >= Precedence.and) {
      let chain: ts.BinaryExpression = parent;
      while (
        ts.isBinaryExpression(chain.parent) &&
        isBinary(chain.parent, K.AmpersandAmpersandToken) &&
        chain.parent.left === chain
      )
        chain = chain.parent;
      yield* withFreed(fix(choose(chain, " : undefined")), freed([chain], []));
      return;
    }
  }
  // `any` takes everything, which is no sign that the code expects `undefined`.
  const wanted = narrowing.isDowncast ? checker.getContextualType(read) : undefined;
  if (isWelcome(read, checker) && !(wanted && isAny(wanted))) yield fix(choose(read, " : undefined"));
}

/** The read without its cast, and without a `?.` that the guard makes needless. */
function bareRead({ site, access, narrowing }: Probe): Edit[] {
  const edits = [replace(wrapped(site.node), site.operand.getText())];
  const { questionDotToken } = access;
  if (!questionDotToken || !narrowing.place.context.strictNullChecks) return edits;
  return [...edits, replace(questionDotToken, ts.isPropertyAccessExpression(access) ? "." : "")];
}

/** Whether `node` is a plain read through `cast` of a key that no kept member has. */
function isMemberOf(node: ts.Expression, cast: ts.AssertionExpression, { narrowing }: Probe): boolean {
  const access = unwrap(node);
  if (!ts.isPropertyAccessExpression(access) || access.expression !== wrapped(cast)) return false;
  return !narrowing.kept.some((member) => mayHave(member, access.name.text, narrowing.place.context.checker));
}

/** Whether `undefined` may be at home where the value goes. The compiler has the last word. */
function isWelcome(read: ts.Expression, checker: ts.TypeChecker): boolean {
  const parent = holder(read);
  if (
    ts.isTemplateSpan(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent)
  )
    return false;
  if (ts.isBinaryExpression(parent) && isBinary(parent, K.PlusToken, K.PlusEqualsToken)) return false;
  const wanted = checker.getContextualType(read);
  return !wanted || ts.isBinaryExpression(parent) || mayBeUndefined(wanted);
}
