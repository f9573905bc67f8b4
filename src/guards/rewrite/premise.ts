// A test that the code makes already, and that the compiler does not follow, is made to narrow.
import { ts } from "ts-morph";
import type { Edit } from "../../model/edit.js";
import type { Fix, Outcomes } from "../../model/fix.js";
import { memo } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { governedBy, premisesOf } from "../../syntax/branches.js";
import { edit, replaceExpression, wrapExpression } from "../../syntax/edits.js";
import { isAccess, isCondition, isRepeatable, lastName, referenceKey } from "../../syntax/evaluation.js";
import {
  asNot,
  castAround,
  collect,
  encloses,
  holder,
  holds,
  isBinary,
  isCast,
  isConst,
  isLexical,
  uncast,
  unwrap,
  wrapped,
} from "../../syntax/nodes.js";
import { type Code, Precedence, precedenceOf } from "../../syntax/precedence.js";
import { quoted, returnStatement, styleOf } from "../../syntax/style.js";
import { has, isAny, isNullish, mayHave, membersOf } from "../../types/kinds.js";
import { areConnected } from "../../types/modules.js";
import { isKindOf, subtypesWith } from "../../types/owners.js";
import { referencesTo } from "../../types/symbols.js";
import { mayRunGetter } from "../evidence/evidence.js";
import { nullishTests } from "../test/candidates.js";
import { claimOf, type Narrowing } from "../test/choose.js";
import { readTerm, readTest, type Term } from "../test/read.js";
import { isMarkedBy, subtypeTest } from "../test/subtype.js";
import { joinCode, negate, not, printTest, type Test, testId } from "../test/test.js";
import { split } from "../test/verdict.js";
import { holdsForAll, keyFoundBy, provesMembers, rejectsUndefined } from "../uses/proven.js";
import type { Cast, Value } from "../value.js";
import { castsIn, freedCasts, freeing } from "../../types/freed.js";
import { requestGuard } from "./function.js";
import { conditionFor } from "./guard.js";
import { pascalCase, typeName } from "./names.js";
import { signatureFor } from "./signature.js";

const K = ts.SyntaxKind;

/** The narrowing that a test amounts to, if it is true of the claimed type and of nothing else. */
export function narrowingBy(
  test: Test,
  { node, source, claimed }: Cast,
  context: Context,
): Narrowing | undefined {
  const { checker } = context;
  const base = { kind: "narrowing", test, target: claimed, needsGuard: true } as const;
  const { whenTrue, whenFalse } = split(test, membersOf(source), context);
  const isExact =
    whenTrue.length === membersOf(claimed).length &&
    whenTrue.every((member) => membersOf(claimed).includes(member) && !whenFalse.includes(member));
  if (isExact) return { ...base, kept: whenTrue, dropped: whenFalse };
  const isNear = (owner: ts.Node): boolean =>
    areConnected(owner.getSourceFile(), node.getSourceFile(), context);
  const isMarker =
    test.kind === "key" &&
    isMarkedBy([test.key], source, claimed, checker) &&
    [...subtypesWith(test.key, checker.getNonNullableType(source), context, isNear)].every((type) =>
      isKindOf(type, claimed, checker),
    );
  const own = subtypeTest(source, claimed, { at: node, context, allows: () => true });
  const isOwnTest = own?.needsGuard && testId(own.test) === testId(test);
  return isMarker || isOwnTest
    ? { ...base, kept: [claimed], dropped: membersOf(source), isSubtype: true }
    : undefined;
}

/** Puts a guard in the place of `test`, and drops the casts that it governs. */
export function nameTest(
  test: ts.Expression,
  outcome: boolean,
  narrowing: Narrowing,
  cast: Cast,
  context: Context,
): Fix[] {
  const { operand } = cast;
  const condition = conditionFor(narrowing, operand, context);
  if (!condition) return [];
  const subject = operand.getText();
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: "The guard makes the very test that stood here.",
    edits: replaceExpression(
      test,
      outcome ? condition.passes(subject, isCondition(test)) : condition.fails(subject),
    ),
    narrows: lastName(operand),
    ...condition.needs,
  };
  const others = narrowing.isSubtype
    ? []
    : freedCasts(governedBy(test, !outcome), operand, narrowing.dropped, context.checker);
  return freeing(fix, [...castsIn(governedBy(test, outcome), operand), ...others], context.checker);
}

export function* guardForOwnTest(cast: Cast, context: Context): Outcomes {
  const { node, operand, claimed } = cast;
  const subject = referenceKey(operand);
  if (subject === undefined || isAny(claimed) || !isRepeatable(operand, context.checker)) return;
  for (const { test, outcome } of premisesOf(operand, node)) {
    const made = holds(test, isCast) ? undefined : readTest(test, subject, context);
    const narrowing = made && narrowingBy(outcome ? made : not(made), cast, context);
    // Where the compiler follows such a test, and the cast is still needed, a guard is lost in the same way.
    const isUnfollowed =
      narrowing?.isSubtype ?? (narrowing?.test.kind === "tag" && narrowing.test.via !== undefined);
    if (narrowing && isUnfollowed) yield* nameTest(test, outcome, narrowing, cast, context);
  }
}

function isNumberTest(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) && /^Number\.is(Finite|Integer|SafeInteger)$/.test(node.expression.getText())
  );
}

/** `Number.isFinite(x)` proves that `x` is a number, but cannot say so: it is false for some numbers too. */
export function* spellOutNumberTest(
  { node, operand, source, claimed, constant, alias }: Cast,
  { checker }: Context,
): Outcomes {
  if (!has(claimed, ts.TypeFlags.Number) || isAny(source)) return;
  const others = membersOf(source).filter((member) => !has(member, ts.TypeFlags.NumberLike));
  const [absent, second] = others.every(isNullish) ? nullishTests(others) : [];
  const isNumber: Test = absent && !second ? not(absent) : { kind: "typeof", name: "number" };
  const strengthen = (test: ts.CallExpression, subject: string): Edit[] => {
    const negation = asNot(holder(test));
    const { text } = printTest(isNumber, subject, styleOf(test.getSourceFile()), negation !== undefined);
    return negation
      ? wrapExpression(negation, `${text} || `, "", Precedence.or)
      : wrapExpression(test, `${text} && `, "", Precedence.and);
  };
  const fix = (edits: Edit[]): Fix => ({
    kind: "fix",
    grade: "equivalent",
    why: "The test was true for numbers alone, and the new term lets the compiler see that.",
    edits,
    narrows: lastName(operand),
  });
  const premise = isRepeatable(operand, checker)
    ? premisesOf(operand, node).find(
        ({ test, outcome, mention }) => outcome && isNumberTest(test) && test.arguments[0] === mention,
      )
    : undefined;
  if (premise && isNumberTest(premise.test)) {
    const governed = castsIn(governedBy(premise.test, true), operand);
    yield* freeing(fix(strengthen(premise.test, operand.getText())), governed, checker);
  }
  const tests = (constant ? referencesTo(constant.name, checker) : []).map(holder).filter(isNumberTest);
  const deciding = tests.filter((test) => governedBy(test, true).length > 0);
  const subject = alias?.variable ?? constant?.name.text;
  if (subject !== undefined && deciding.length > 0)
    yield* freeing(fix(deciding.flatMap((test) => strengthen(test, subject))), [node], checker);
}

/** Neighbours in one chain of `&&` or `||`, which together are true of the claimed type and of nothing else. */
interface Proof {
  readonly chain: ts.Expression;
  readonly terms: readonly Term[];
  readonly first: ts.Expression;
  readonly last: ts.Expression;
  /** How each term comes out for the claimed type. */
  readonly outcome: boolean;
  readonly source: ts.Type;
}

/** A longer type reads worse in a signature than it did in the cast. */
const MAX_TYPE_LENGTH = 80;

const predicates = memo((context: Context) =>
  memo(({ casts }: Value): Fix[] => {
    const fixes = new Map<ts.Node, Fix[]>();
    for (const cast of casts) {
      const proof = proofOf(cast, context);
      if (proof && !fixes.has(proof.first)) fixes.set(proof.first, extract(proof, cast, context));
    }
    return [...fixes.values()].flat();
  }),
);

/** A condition that tests a value member by member becomes a predicate. It may have casts of its own, which go too. */
export function predicateForProof({ node }: Cast, value: Value, context: Context): Fix[] {
  return predicates(context)(value).filter(({ edits }) =>
    edits.some(({ start, end }) => start < node.end && end > node.getStart()),
  );
}

function proofOf(cast: Cast, context: Context): Proof | undefined {
  const { node, operand, claimed } = cast;
  const { checker } = context;
  // Without `strictNullChecks` any member of the claimed type may be missing, and no test is true of them all.
  if (!context.strictNullChecks || claimed.isUnion() || claimOf(cast, checker) !== "subtype")
    return undefined;
  if (!isRepeatable(operand, checker) || ts.isOptionalChain(operand)) return undefined;
  for (const premise of premisesOf(operand, node)) {
    const { link, outcome } = withNegations(premise.test, premise.outcome);
    const operator = outcome ? K.AmpersandAmpersandToken : K.BarBarToken;
    let chain = link;
    while (ts.isBinaryExpression(chain.parent) && isBinary(chain.parent, operator)) chain = chain.parent;
    const linksOf = (part: ts.Expression): ts.Expression[] =>
      ts.isBinaryExpression(part) && isBinary(part, operator) ? [...linksOf(part.left), part.right] : [part];
    const links = linksOf(chain).filter(({ end }) => end <= node.pos);
    const read = links.map((each) => {
      const term = readTerm(each, outcome, operand, context);
      return term && holdsForAll(term, claimed, context) ? term : undefined;
    });
    const at = links.indexOf(link);
    const from = read.slice(0, at + 1).lastIndexOf(undefined) + 1;
    const terms = read
      .slice(from, [...read, undefined].indexOf(undefined, at))
      .filter((term) => term !== undefined);
    const [first, last, mention] = [terms[0]?.node, terms.at(-1)?.node, terms[0]?.mentions[0]];
    if (!first || !last || !mention || !governedBy(last, outcome).some((range) => encloses(range, node)))
      continue;
    const source = checker.getTypeAtLocation(mention);
    if (provesMembers(terms, source, claimed, context) && !mayRunGetter(operand, context))
      return { chain, terms, first, last, outcome, source };
  }
  return undefined;
}

function withNegations(test: ts.Expression, outcome: boolean): { link: ts.Expression; outcome: boolean } {
  const negation = asNot(holder(test));
  return negation ? withNegations(negation, !outcome) : { link: wrapped(test), outcome };
}

function isBare(node: ts.Expression): boolean {
  return ts.isIdentifier(uncast(node)) || isAccess(uncast(node));
}

function extract(proof: Proof, { operand, claimed }: Cast, context: Context): Fix[] {
  const { chain, terms, first, last, outcome, source } = proof;
  const { checker } = context;
  const span = { start: first.getStart(), end: last.end };
  const hasComment = /\/[/*]/.test(operand.getSourceFile().text.slice(span.start, span.end));
  // `a.b && use(a)` gives `undefined`, where a predicate gives `false`.
  const givesMember = terms.some(({ node }) => isBare(node) && !isCondition(node));
  if (hasComment || givesMember || !terms.every((term) => isMovable(term, checker))) return [];
  const body = bodyOf(proof, context);
  // What proves a `Partial<Row>` proves no other `Partial<T>`.
  const signature =
    body &&
    signatureFor([isAny(source) ? checker.getUnknownType() : source], claimed, operand, context, {
      isGeneral: false,
    });
  if (!body || !signature) return [];
  const { parameter, imports } = signature;
  const isWithin = checker.isTypeAssignableTo(claimed, source);
  if (!isWithin && source.isUnion()) return [];
  const type = isWithin ? signature.result : `${parameter} & ${signature.result}`;
  if ([parameter, type].some((text) => text.length > MAX_TYPE_LENGTH || /\bany\b/.test(text))) return [];

  const name = nameFor(terms, claimed, checker);
  const functions =
    name && requestGuard(name, { ...signature, result: `value is ${type}` }, body, operand, context);
  if (!functions) return [];
  const call = { text: `${name}(${operand.getText()})`, precedence: Precedence.member };
  const code = outcome ? call : negate(call);
  const isWhole = span.start === chain.getStart() && span.end === chain.end;
  const negation = isWhole ? asNot(holder(chain)) : undefined;
  const edits = negation
    ? replaceExpression(negation, outcome ? negate(call) : call)
    : isWhole
      ? replaceExpression(chain, code)
      : [edit(chain, span, code.text)];
  const fix: Fix = {
    kind: "fix",
    grade: "equivalent",
    why: "The condition is true of this type and of nothing else, and as a predicate it narrows.",
    edits,
    narrows: lastName(operand),
    functions,
    imports,
  };
  return freeing(fix, castsIn(governedBy(last, outcome), operand), checker);
}

/** Whether the other names in a term mean the same in a function at the top of the file. */
function isMovable({ node, mentions }: Term, checker: ts.TypeChecker): boolean {
  const isOutside = (part: ts.Node): boolean =>
    !mentions.some((each) => encloses(castAround(each) ?? each, part));
  const isFixed = (name: ts.Identifier): boolean => {
    const [here, atTop] = [name, node.getSourceFile()].map((at) =>
      checker.resolveName(name.text, at, ts.SymbolFlags.Value, false),
    );
    const declaration = here?.valueDeclaration;
    const isOwnVariable =
      declaration && ts.isVariableDeclaration(declaration) && !declaration.getSourceFile().isDeclarationFile;
    return here === atTop && (!isOwnVariable || isConst(declaration));
  };
  return (
    !holds(node, (part) => (part.kind === K.ThisKeyword || isCast(part)) && isOutside(part)) &&
    collect(node, ts.isIdentifier).filter(isLexical).filter(isOutside).every(isFixed)
  );
}

function bodyOf({ terms, first, outcome, source }: Proof, context: Context): string | undefined {
  const { checker } = context;
  const style = styleOf(first.getSourceFile());
  const found = new Set<string | undefined>();
  let isObject = has(source, ts.TypeFlags.NonPrimitive);
  const parts: Code[] = [];
  for (const term of terms) {
    const { key, test } = term;
    if (key === undefined) {
      found.add(keyFoundBy(term));
      isObject ||= test !== "truthy" && test.kind === "typeof" && test.name === "object";
    } else if (
      !found.has(key) &&
      !membersOf(source).every((type) => isNullish(type) || mayHave(type, key, checker))
    ) {
      // A cast let the condition read this member. `in` does so too, and must neither throw nor change the answer.
      if (!isObject || !rejectsUndefined(term, context)) return undefined;
      parts.push({ text: `${quoted(key, style)} in value`, precedence: Precedence.relational });
      found.add(key);
    }
    parts.push(spellTerm(term.node, outcome, term.mentions));
  }
  const { text } = joinCode("&&", parts);
  const isBoolean = terms.every(({ test }) => test !== "truthy");
  return returnStatement(isBoolean ? text : `Boolean(${text})`, style);
}

/** The term in its author's words, on `value`, and true where it came out as `outcome`. */
function spellTerm(term: ts.Expression, outcome: boolean, mentions: readonly ts.Expression[]): Code {
  const node = unwrap(term);
  const negation = asNot(node);
  if (negation) return spellTerm(negation.operand, !outcome, mentions);
  const textOf = (part: ts.Expression): string => {
    const { text } = part.getSourceFile();
    const slots = mentions.map((each) => wrapped(castAround(each) ?? each));
    if (slots.some((slot) => encloses(slot, part))) return "value";
    const inner = slots.filter((slot) => encloses(part, slot));
    const starts = [part.getStart(), ...inner.map(({ end }) => end)];
    const pieces = starts.map((start, index) => text.slice(start, inner[index]?.getStart() ?? part.end));
    return pieces.join("value").replaceAll(/\s*\n\s*/g, " ");
  };
  const code = { text: textOf(node), precedence: isCast(node) ? Precedence.member : precedenceOf(node) };
  if (outcome) return code;
  if (!ts.isBinaryExpression(node) || code.precedence !== Precedence.equality) return negate(code);
  const operator = node.operatorToken.getText().replace(/^./, (sign) => (sign === "!" ? "=" : "!"));
  return { ...code, text: `${textOf(node.left)} ${operator} ${textOf(node.right)}` };
}

function nameFor(terms: readonly Term[], claimed: ts.Type, checker: ts.TypeChecker): string | undefined {
  const noun = typeName(claimed, checker);
  if (noun) return `is${pascalCase(noun)}`;
  const whole =
    claimed.aliasSymbol?.name === "Required" && typeName(claimed.aliasTypeArguments?.[0], checker);
  if (whole) return `isComplete${pascalCase(whole)}`;
  const keys = [...new Set(terms.flatMap((term) => term.key ?? keyFoundBy(term) ?? []))];
  return keys.length <= 2 ? `has${keys.map(pascalCase).join("And")}` : undefined;
}
