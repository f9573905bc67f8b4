// A condition that tests a value member by member becomes a predicate.
import { ts } from "ts-morph";
import type { Fix, FunctionRequest } from "../../model/fix.js";
import { memoWithin } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { chainAround, governedBy, occurrences, premisesOf } from "../../syntax/branches.js";
import { edit, replaceExpression } from "../../syntax/edits.js";
import {
  accessOn,
  isAccess,
  isCondition,
  isRepeatable,
  isWritten,
  lastName,
} from "../../syntax/evaluation.js";
import {
  anyEncloses,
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
import { alwaysLeaves, neighbour, unitOf } from "../../syntax/statements.js";
import { stringValue, returnStatement, styleOf } from "../../syntax/style.js";
import { constantOf, isKeptAsCondition } from "../../types/constants.js";
import { has, isAny, isNullish, mayHave, membersOf } from "../../types/kinds.js";
import { mayRunGetter } from "../evidence/evidence.js";
import { claimOf } from "../test/claim.js";
import { readTerm } from "../test/read.js";
import { joinCode, negate, type Term } from "../test/test.js";
import { holdsForAll, keyFoundBy, provesMembers, rejectsUndefined } from "../test/verdict.js";
import type { Cast, Value } from "../value.js";
import { castsIn, freeing } from "../../types/freed.js";
import { requestGuard, signatureFor } from "./function.js";
import { pascalCase, typeName } from "./names.js";

const K = ts.SyntaxKind;

/** Neighbouring terms, which together are true of the claimed type and of nothing else. */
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

const predicates = memoWithin(({ casts }: Value, context: Context): Fix[] => {
  const fixes = new Map<ts.Node, Fix[]>();
  for (const cast of casts) {
    const proof = proofOf(cast, (chain) => [chain], context) ?? proofOf(cast, withSameExit, context);
    if (proof && !fixes.has(proof.first)) fixes.set(proof.first, extract(proof, cast, context));
  }
  return [...fixes.values()].flat();
});

/** The condition may have casts of its own, which go too. */
export function predicateForProof({ node }: Cast, value: Value, context: Context): Fix[] {
  return predicates(value, context).filter(({ edits }) =>
    edits.some(({ start, end }) => start < node.end && end > node.getStart()),
  );
}

/** `rowOf` gives the chains of `||` that count as one with this one. */
function proofOf(
  cast: Cast,
  rowOf: (chain: ts.Expression) => ts.Expression[],
  context: Context,
): Proof | undefined {
  const { node, operand, claimed } = cast;
  const { checker } = context;
  // Without `strictNullChecks` any member of the claimed type may be missing, and no test is true of them all.
  if (!context.strictNullChecks || claimed.isUnion() || claimOf(cast, checker) !== "subtype")
    return undefined;
  if (!isRepeatable(operand, checker) || ts.isOptionalChain(operand)) return undefined;
  for (const premise of premisesOf(operand, node)) {
    const { link, outcome } = withNegations(premise.test, premise.outcome);
    const operator = outcome ? K.AmpersandAmpersandToken : K.BarBarToken;
    const chain = chainAround(link, operator);
    const linksOf = (part: ts.Expression): ts.Expression[] =>
      ts.isBinaryExpression(part) && isBinary(part, operator) ? [...linksOf(part.left), part.right] : [part];
    const chains = outcome ? [chain] : rowOf(chain);
    const links = chains.flatMap(linksOf).filter(({ end }) => end <= node.pos);
    const read = links.map((each) => {
      const term = readTerm(each, outcome, operand, context);
      return term && !turnsSubtypeAway(term) && holdsForAll(term, claimed, context) ? term : undefined;
    });
    const at = links.indexOf(link);
    const from = read.slice(0, at + 1).lastIndexOf(undefined) + 1;
    const terms = read
      .slice(from, [...read, undefined].indexOf(undefined, at))
      .filter((term) => term !== undefined);
    const [first, last, mention] = [terms[0]?.node, terms.at(-1)?.node, terms[0]?.mentions[0]];
    if (!first || !last || !mention || !anyEncloses(governedBy(last, outcome), node)) continue;
    // The compiler goes by a constant's test even when a member has been written since.
    const since = constantOf(chain) ? occurrences(operand, { pos: chain.end, end: unitOf(node).end }) : [];
    if (since.some((each) => isWritten(accessOn(each) ?? each))) continue;
    const source = checker.getTypeAtLocation(mention);
    if (provesMembers(terms, source, claimed, context) && !mayRunGetter(operand, context))
      return { chain, terms, first, last, outcome, source };
  }
  return undefined;
}

/** `!("deleted" in value)` is false of a value that has all that the claimed type asks, and more. */
function turnsSubtypeAway({ key, test }: Term): boolean {
  return (
    key === undefined && test !== "truthy" && test.kind === "not" && /^(key|instanceof)$/.test(test.test.kind)
  );
}

/** `if (a) return null; if (b) return null;` asks what `a || b` does. Gives the conditions of such a row. */
function withSameExit(condition: ts.Expression): ts.Expression[] {
  const { parent: own } = condition;
  if (!ts.isIfStatement(own) || own.elseStatement || !alwaysLeaves(own.thenStatement)) return [condition];
  const beyond = (from: ts.Node, step: 1 | -1): ts.Expression[] => {
    const next = neighbour(from, step);
    const isSame = next && ts.isIfStatement(next) && !next.elseStatement;
    return isSame && next.thenStatement.getText() === own.thenStatement.getText()
      ? [next.expression, ...beyond(next, step)]
      : [];
  };
  return [...beyond(own, -1).toReversed(), condition, ...beyond(own, 1)];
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
  const givesMember =
    !isKeptAsCondition(chain, checker) && terms.some(({ node }) => isBare(node) && !isCondition(node));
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

  const request = (each: string): FunctionRequest[] | undefined =>
    requestGuard(each, { ...signature, result: `value is ${type}` }, body, operand, context);
  const name = namesFor(terms, claimed, checker).find(request);
  const functions = name && request(name);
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
      parts.push({ text: `${stringValue(key, style)} in value`, precedence: Precedence.relational });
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
    if (anyEncloses(slots, part)) return "value";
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

/** The second is for where the first has gone to another test. */
function namesFor(terms: readonly Term[], claimed: ts.Type, checker: ts.TypeChecker): string[] {
  const noun = typeName(claimed, checker);
  const whole =
    claimed.aliasSymbol?.name === "Required" && typeName(claimed.aliasTypeArguments?.[0], checker);
  const keys = [...new Set(terms.flatMap((term) => term.key ?? keyFoundBy(term) ?? []))];
  return [
    ...(noun ? [`is${pascalCase(noun)}`] : whole ? [`isComplete${pascalCase(whole)}`] : []),
    ...(keys.length > 0 && keys.length <= 2 ? [`has${keys.map(pascalCase).join("And")}`] : []),
  ];
}
