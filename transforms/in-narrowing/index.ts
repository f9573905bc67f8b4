// `x.hasOwnProperty("k")` becomes `"k" in x`, which the compiler follows.
import { ts } from "ts-morph";
import { evidenceOn, mayRunGetter } from "../../src/guards/evidence/evidence.js";
import { castsIn, freedCasts, freeing } from "../../src/types/freed.js";
import { nameTest, narrowingBy } from "../../src/guards/rewrite/premise.js";
import { combine, IS_PRESENT, joinCode, negate } from "../../src/guards/test/test.js";
import { split } from "../../src/guards/test/verdict.js";
import { readCast } from "../../src/guards/value.js";
import type { Edit } from "../../src/model/edit.js";
import { type Fix, left, type Outcomes } from "../../src/model/fix.js";
import type { Context, OwnCheckSite, Transform } from "../../src/model/transform.js";
import { governedBy, occurrences } from "../../src/syntax/branches.js";
import { edit, replaceExpression } from "../../src/syntax/edits.js";
import {
  accessOn,
  isCondition,
  isRepeatable,
  keyOf,
  lastName,
  referenceKey,
} from "../../src/syntax/evaluation.js";
import {
  anyEncloses,
  collect,
  enclosingFunction,
  holder,
  holds,
  isConst,
  uncast,
} from "../../src/syntax/nodes.js";
import { type Code, Precedence } from "../../src/syntax/precedence.js";
import { statementOf, unitOf } from "../../src/syntax/statements.js";
import { isIdentifierName, stringValue, styleOf } from "../../src/syntax/style.js";
import { isKeptAsCondition } from "../../src/types/constants.js";
import { mayBeInherited } from "../../src/types/inherited.js";
import { isAny, isHidden, isNullish, mayBePrimitive, membersOf, propertyOf } from "../../src/types/kinds.js";
import { ownCheck } from "../../src/types/own-checks.js";
import { type Answer, answerAround, isInOpaqueChain } from "./answer.js";
import { typeOfParameter } from "./parameter.js";

export const inNarrowing: Transform = {
  name: "in-narrowing",
  summary:
    'Turns an own-property check on a literal key into `"key" in value`, and drops the casts that this frees.',
  example: {
    before: 'if (entry.hasOwnProperty("headline")) show((entry as Story).headline);',
    after: 'if ("headline" in entry) show(entry.headline);',
  },
  *plan(site, context) {
    if (site.kind === "own-check") yield* rewrite(site, context);
  },
};

function* rewrite(site: OwnCheckSite, context: Context): Outcomes {
  const { checker } = context;
  const { node } = site;
  const receiver = uncast(site.receiver);
  const key = site.key.text;
  const type = checker.getTypeAtLocation(receiver);
  const typed = isAny(type) ? typeOfParameter(site, context) : undefined;
  if (isAny(type) && !typed) return yield left("from-any");
  const declared = typed?.members ?? membersOf(type);
  const answer = answerAround(node);
  // Where it counts as a boolean, `x?.hasOwnProperty("k")` is `x && "k" in x`.
  const isOptional =
    accessOn(site.receiver)?.questionDotToken !== undefined &&
    (answer.isBoolean || isTruthEnough(answer, checker)) &&
    isRepeatable(receiver, checker) &&
    !ts.isOptionalChain(receiver) &&
    !mayRunGetter(receiver, context);
  const members = declared.filter((member) => !isNullish(member));
  if (!isOptional && (ts.isOptionalChain(node) || declared.some(isNullish)))
    return yield left("primitive-receiver", "It may be null or undefined.");
  if (members.some((member) => mayBePrimitive(member, checker))) return yield left("primitive-receiver");
  if (mayBeInherited(key, receiver, members, context)) return yield left("inherited-key");
  if (referenceKey(receiver) === undefined || holds(receiver, ts.isNonNullExpression))
    return yield left("nothing-to-narrow");

  const variable = holder(answer.node);
  const isUnfollowed =
    ts.isVariableDeclaration(variable) && (variable.type !== undefined || !isConst(variable));
  if (isUnfollowed)
    return yield left("nothing-to-narrow", "The compiler follows only a `const` without an annotation.");
  const passed = governedBy(answer.node, answer.outcome);
  const failed = governedBy(answer.node, !answer.outcome);
  const isBeyond = (cast: ts.Node): boolean => !anyEncloses([...passed, ...failed], cast);
  if (
    isInOpaqueChain(answer.node) &&
    castsIn([{ pos: node.end, end: unitOf(node).end }], receiver).some(isBeyond)
  )
    return yield left("nothing-to-narrow", "The compiler does not follow the test to the cast behind it.");

  const { whenTrue, whenFalse } = split({ kind: "key", key }, members, context);
  const governed = castsIn(passed, receiver);
  const freed = [
    ...governed,
    ...freedCasts(failed, receiver, [...whenFalse, ...declared.filter(isNullish)], checker),
  ];
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: `No prototype of the receiver has \`${key}\`, so \`in\` gives the same answer, and the compiler follows it.`,
    edits: [
      ...inEdits(site, receiver, isOptional, checker),
      ...(typed ? [typed.edit] : []),
      ...plainAccess(passed, receiver, whenTrue, members, checker),
      ...plainAccess(failed, receiver, whenFalse, members, checker),
    ],
    imports: typed?.imports,
    changes: typed?.changes,
    narrows: lastName(receiver),
  };
  const splitsUnion =
    whenTrue.length > 0 &&
    whenFalse.length > 0 &&
    (whenTrue.length < members.length || whenFalse.length < members.length);
  // A guard would spell the key again, which its constant is there to prevent.
  const mayBeNamed = !splitsUnion && !typed && site.key.parent === node;
  const cast = governed[0] && mayBeNamed ? readCast(governed[0], checker) : undefined;
  const marked =
    cast && narrowingBy({ kind: "key", key }, { ...cast, source: cast.source.getNonNullableType() }, context);
  if (!splitsUnion && freed.length === 0 && !typed?.isUnknown) return yield left("nothing-to-narrow");
  const { strays } = evidenceOn({ node, operand: receiver, source: type, claimed: type }, [], context);
  // A string has `hasOwnProperty` too, and `in` throws on it.
  if (strays.has("primitive") && !typed)
    return yield left("primitive-receiver", "Untyped data can get here.");
  if (marked) {
    const test = isOptional ? combine("all", [IS_PRESENT, marked.test]) : marked.test;
    yield* nameTest(answer.node, answer.outcome, { ...marked, test, isTruthy: isOptional }, cast, context);
  }
  const others = otherChecks(site, typed?.isUnknown ? undefined : passed, checker).filter(
    (each) => !mayBeInherited(each.key.text, receiver, members, context),
  );
  if (others.length > 0 && !isOptional) {
    const edits = [...fix.edits, ...others.flatMap((each) => inEdits(each, receiver, false, checker))];
    yield* freeing({ ...fix, edits }, freed, checker);
  }
  yield* freeing(fix, freed, checker);
  if (!splitsUnion) yield left(typed?.isUnknown ? "from-any" : "nothing-to-narrow");
}

/**
 * The checks on the same receiver that go with this one, since a cast or a read may need all their keys: the later ones
 * of its statement that the `passed` code depends on, or else all in its function.
 */
function otherChecks(
  { node, receiver }: OwnCheckSite,
  passed: readonly ts.ReadonlyTextRange[] | undefined,
  checker: ts.TypeChecker,
): OwnCheckSite[] {
  const scopeOf = passed ? statementOf : enclosingFunction;
  const scope = scopeOf(node);
  return collect(scope ?? node, ts.isCallExpression)
    .filter((each) => each !== node && scopeOf(each) === scope && !ts.isOptionalChain(each))
    .filter((each) => !passed || anyEncloses(passed, each))
    .flatMap((each) => ownCheck(each, checker) ?? [])
    .filter((each) => each.receiver.getText() === receiver.getText());
}

function isTruthEnough({ node }: Answer, checker: ts.TypeChecker): boolean {
  return isCondition(node) || isKeptAsCondition(node, checker);
}

function inEdits(
  { node, key, file }: OwnCheckSite,
  receiver: ts.Expression,
  isOptional: boolean,
  checker: ts.TypeChecker,
): Edit[] {
  const written = node.arguments.at(-1) ?? key;
  const literal = ts.isNoSubstitutionTemplateLiteral(written)
    ? stringValue(key.text, styleOf(file))
    : written.getText();
  const test: Code = { text: `${literal} in ${receiver.getText()}`, precedence: Precedence.relational };
  const answer = answerAround(node);
  const value: Code = { text: receiver.getText(), precedence: Precedence.member };
  if (!answer.outcome)
    return replaceExpression(answer.node, joinCode("||", [...(isOptional ? [value] : []), test].map(negate)));
  const presence = isTruthEnough(answer, checker) ? value : negate(negate(value));
  return replaceExpression(answer.node, joinCode("&&", [...(isOptional ? [presence] : []), test]));
}

/** `entry["headline"]` dodged the checker while only some members had the key. */
function plainAccess(
  ranges: readonly ts.ReadonlyTextRange[],
  receiver: ts.Expression,
  narrowed: readonly ts.Type[],
  all: readonly ts.Type[],
  checker: ts.TypeChecker,
): Edit[] {
  return ranges
    .flatMap((range) => occurrences(receiver, range))
    .flatMap((mention) => {
      const access = accessOn(mention);
      const key =
        access && ts.isElementAccessExpression(access) && !access.questionDotToken
          ? keyOf(access)
          : undefined;
      if (!access || key === undefined || !isIdentifierName(key)) return [];
      const isOpenOn = (type: ts.Type): boolean => {
        const property = propertyOf(type, key, checker);
        return property !== undefined && !isHidden(property);
      };
      return narrowed.every(isOpenOn) && !all.every(isOpenOn)
        ? [edit(access, { start: access.expression.end, end: access.end }, `.${key}`)]
        : [];
    });
}
