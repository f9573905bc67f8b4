// What a type parameter must have, going by the members that the body uses on it.
import { ts } from "ts-morph";
import { isArithmetic } from "../../src/types/arithmetic.js";
import { groupBy } from "../../src/model/memo.js";
import { accessOn, callOn, isCondition, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import { collect, holder, isAssignment, isBinary, wrapped } from "../../src/syntax/nodes.js";
import { Precedence, precedenceOf } from "../../src/syntax/precedence.js";
import { isExported } from "../../src/syntax/statements.js";
import { decidesOnItem } from "../../src/types/collections.js";
import { has, isAny } from "../../src/types/kinds.js";
import { type Speller, spellType } from "./spell.js";
import { omittedKeys } from "./rest.js";
import type { Hole, Term } from "./term.js";
import { trace } from "./trace.js";
import type { Tracer } from "./tracer.js";

const MAX_MEMBERS = 3;
const STRING_ONLY = (name: string): boolean =>
  name in String.prototype && !(name in Array.prototype) && !(name in Object.prototype);

/** The member as an interface would declare it. */
function memberFor(access: ts.PropertyAccessExpression, speller: Speller): string | undefined {
  const { checker } = speller.context;
  const name = access.name.text;
  const parent = holder(access);
  const typed = (type: ts.Type | undefined): string | undefined => {
    const text =
      type && !has(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown) ? spellType([type], speller) : undefined;
    return text && `${name}: ${text}`;
  };
  const call = callOn(access);
  if (call) {
    const parameters = parametersFor(call, speller);
    return parameters === undefined
      ? undefined
      : `${name}(${parameters}): ${ts.isExpressionStatement(holder(call)) ? "void" : "unknown"}`;
  }
  if (ts.isBinaryExpression(parent) && isAssignment(parent) && parent.left === access)
    return typed(checker.getTypeAtLocation(parent.right));
  const next = accessOn(access);
  if (next) return STRING_ONLY(keyOf(next) ?? "") ? `${name}: string` : undefined;
  if (name === "length" || isWritten(access) || isArithmetic(holder(access), checker))
    return `${name}: number`;
  if (ts.isBinaryExpression(parent) && precedenceOf(parent) >= Precedence.equality)
    return typed(checker.getTypeAtLocation(parent.left === wrapped(access) ? parent.right : parent.left));
  return typed(ts.isCallExpression(parent) ? checker.getContextualType(access) : undefined);
}

/** A parameter list that takes the arguments of this call. */
export function parametersFor(
  call: ts.CallExpression | ts.NewExpression,
  speller: Speller,
): string | undefined {
  const parameters = (call.arguments ?? []).map((argument, index) => {
    const type = ts.isSpreadElement(argument)
      ? undefined
      : spellType([speller.context.checker.getTypeAtLocation(argument)], speller);
    return type && `${ts.isIdentifier(argument) ? argument.text : `arg${index}`}: ${type}`;
  });
  return parameters.includes(undefined) ? undefined : parameters.join(", ");
}

/** The empty string if the body uses no member, and nothing if it uses too many to list. */
export function constraintFor(
  hole: Hole,
  result: Term,
  tracer: Tracer,
  speller: Speller,
): string | undefined {
  const { checker, owner } = tracer;
  const isOnHole = ({ expression }: ts.PropertyAccessExpression): boolean => {
    const term = isAny(checker.getTypeAtLocation(expression))
      ? trace(expression, { ...tracer, invoked: new Map() })
      : undefined;
    return term?.kind === "hole" && term.hole === hole;
  };
  const accesses = groupBy(
    collect(owner.body, ts.isPropertyAccessExpression).filter(isOnHole),
    ({ name }) => name.text,
  );
  const members = [...accesses].map(([name, uses]) => {
    const isOptional = uses.some(
      (use) =>
        isCondition(use) ||
        decidesOnItem(use, checker) ||
        isBinary(holder(use), ts.SyntaxKind.QuestionQuestionToken),
    );
    const member =
      uses.map((use) => memberFor(use, speller)).find((each) => each !== undefined) ?? `${name}: unknown`;
    return isOptional ? `${name}?${member.slice(name.length)}` : member;
  });
  for (const key of new Set(omittedKeys(result, hole)))
    if (!accesses.has(key)) members.push(`${key}?: unknown`);
  if (members.length === 0) return "";
  if (members.length > MAX_MEMBERS) return undefined;
  // By itself, a type of optional members turns away an object that has none of them. Unseen callers may pass one.
  const isWeak = isExported(owner) && members.every((member) => /^[\w$]+\?/.test(member));
  return `${isWeak ? "object & " : ""}{ ${members.join("; ")} }`;
}
