// A run-time test as data, and how to write it.
import type { ts } from "ts-morph";
import { atLeast, type Code, Precedence } from "../../syntax/precedence.js";
import { arrowHead, memberAccess, stringValue, type Style } from "../../syntax/style.js";
import type { Spelling } from "../../types/names.js";

/** A literal to compare with. `id` is equal for equal values, however they are spelled. */
export interface Literal extends Spelling {
  readonly id: string;
}

export type Atom =
  | { readonly kind: "typeof"; readonly name: string }
  | { readonly kind: "equals"; readonly value: Literal }
  /** `via` is the path to a tag that is not on the value itself. */
  | {
      readonly kind: "tag";
      readonly via?: readonly string[];
      readonly key: string;
      readonly value: Literal;
      readonly isFlag: boolean;
    }
  | { readonly kind: "array" }
  | { readonly kind: "enum"; readonly name: Spelling }
  | { readonly kind: "instanceof"; readonly name: Spelling; readonly symbol: ts.Symbol }
  | { readonly kind: "key"; readonly key: string };

export type Test =
  | Atom
  | { readonly kind: "not"; readonly test: Test }
  | { readonly kind: "all" | "any"; readonly tests: readonly Test[] };

/** One link of a chain of `&&` or `||`, which asks about a value or about one member of it. */
export interface Term {
  readonly node: ts.Expression;
  /** Where it names the value. */
  readonly mentions: readonly ts.Expression[];
  readonly key?: string;
  /** What holds of the value or its member, once the chain has gone on past this link. */
  readonly test: Test | "truthy";
}

export function not(test: Test): Test {
  return test.kind === "not" ? test.test : { kind: "not", test };
}

export function combine(kind: "all" | "any", tests: readonly Test[]): Test {
  const flat = tests.flatMap((test) => (test.kind === kind ? test.tests : [test]));
  const [only, second] = flat;
  return only && !second ? only : { kind, tests: flat };
}

export function equals(id: "null" | "undefined"): Atom {
  return { kind: "equals", value: { id, text: id, imports: [] } };
}

export const IS_PRESENT = combine("all", [not(equals("null")), not(equals("undefined"))]);

/** It lets `null` pass. */
export function objectTest(orFunction: boolean): Test {
  const kinds = orFunction ? ["object", "function"] : ["object"];
  return combine(
    "any",
    kinds.map((name) => ({ kind: "typeof", name })),
  );
}

/** Whether an object or a function has the key. It throws on no value. */
export function keyOnAnything(key: string): Test {
  return combine("all", [objectTest(true), not(equals("null")), { kind: "key", key }]);
}

export function atomsOf(test: Test): Atom[] {
  switch (test.kind) {
    case "not":
      return atomsOf(test.test);
    case "all":
    case "any":
      return test.tests.flatMap(atomsOf);
    default:
      return [test];
  }
}

export function importsOfTest(test: Test): Spelling["imports"] {
  return atomsOf(test).flatMap((atom) => {
    if (atom.kind === "instanceof" || atom.kind === "enum") return atom.name.imports;
    return atom.kind === "tag" || atom.kind === "equals" ? atom.value.imports : [];
  });
}

/** Equal for two tests that decide alike. */
export function testId(test: Test, negated = false): string {
  const sign = negated ? "!" : "";
  switch (test.kind) {
    case "not":
      return testId(test.test, !negated);
    case "all":
    case "any": {
      const parts = test.tests.map((each) => testId(each, negated)).toSorted();
      return `(${parts.join((test.kind === "all") === negated ? "||" : "&&")})`;
    }
    case "typeof":
      return `${sign}typeof ${test.name}`;
    case "equals":
      return `${sign}=${test.value.id}`;
    case "tag":
      return `${sign}.${[...(test.via ?? []), test.key].join(".")}=${test.value.id}`;
    case "instanceof":
      return `${sign}instanceof ${test.symbol.name}`;
    case "key":
      return `${sign}in ${test.key}`;
    case "array":
      return `${sign}array`;
    case "enum":
      return `${sign}enum ${test.name.text}`;
  }
}

export function isNullishAtom(test: Test): boolean {
  return test.kind === "equals" && (test.value.id === "null" || test.value.id === "undefined");
}

/** The terms at the head of a test that only rule out `null` and `undefined`, and what follows them. */
export function splitPresence(test: Test): { presence?: Test; rest?: Test } {
  const terms = test.kind === "all" ? test.tests : [test];
  const found = terms.findIndex((term) => term.kind !== "not" || !isNullishAtom(term.test));
  const count = found === -1 ? terms.length : found;
  return {
    presence: count > 0 ? combine("all", terms.slice(0, count)) : undefined,
    rest: count < terms.length ? combine("all", terms.slice(count)) : undefined,
  };
}

export function joinCode(operator: "&&" | "||", parts: readonly Code[]): Code {
  const [only, second] = parts;
  if (only && !second) return only;
  const precedence = operator === "&&" ? Precedence.and : Precedence.or;
  const texts = parts.map((part) =>
    part.precedence === precedence ? part.text : atLeast(part, Precedence.bitOr),
  );
  return { text: texts.join(` ${operator} `), precedence };
}

export function negate(code: Code): Code {
  return { text: `!${atLeast(code, Precedence.unary)}`, precedence: Precedence.unary };
}

export function printTest(test: Test, subject: string, style: Style, negated = false): Code {
  const compare = (left: string, right: string): Code => ({
    text: `${left} ${negated ? "!==" : "==="} ${right}`,
    precedence: Precedence.equality,
  });
  const plain = (text: string, precedence: number, flip = negated): Code =>
    flip ? negate({ text, precedence }) : { text, precedence };
  switch (test.kind) {
    case "not":
      return printTest(test.test, subject, style, !negated);
    case "all":
    case "any": {
      const isAnd = (test.kind === "all") !== negated;
      const bare = test.tests.map((each) => (test.kind === "all" ? not(each) : each));
      if (style.looseNull && bare.length === 2 && bare.every(isNullishAtom))
        return { text: `${subject} ${isAnd ? "!=" : "=="} null`, precedence: Precedence.equality };
      return joinCode(
        isAnd ? "&&" : "||",
        test.tests.map((each) => printTest(each, subject, style, negated)),
      );
    }
    case "typeof":
      return compare(`typeof ${subject}`, stringValue(test.name, style));
    case "equals":
      return compare(subject, test.value.text);
    case "tag": {
      const member = [...(test.via ?? []), test.key].reduce(
        (object, key) => memberAccess(object, key, style),
        subject,
      );
      return test.isFlag
        ? plain(member, Precedence.member, negated === (test.value.id === "true"))
        : compare(member, test.value.text);
    }
    case "enum":
      return plain(
        `Object.values(${test.name.text}).some(${arrowHead("member", style)} member === ${subject})`,
        Precedence.member,
      );
    case "array":
      return plain(`Array.isArray(${subject})`, Precedence.member);
    case "instanceof":
      return plain(`${subject} instanceof ${test.name.text}`, Precedence.relational);
    case "key":
      return plain(`${stringValue(test.key, style)} in ${subject}`, Precedence.relational);
  }
}
