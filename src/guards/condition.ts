// Turns a narrowing into code: a call to a named guard for an object type, the test itself otherwise.
import type { ts } from "ts-morph";
import { mergeNeeds, type Needs } from "../model/fix.js";
import { type Code, Precedence } from "../syntax/precedence.js";
import { returnStatement, styleOf } from "../syntax/style.js";
import { isAny, isNullish, membersOf } from "../types/kinds.js";
import { declaredType } from "../types/symbols.js";
import { discriminate, nullishTests } from "./discriminate.js";
import { requestFunction } from "./functions.js";
import { pascalCase, typeName } from "./labels.js";
import type { Narrowing } from "./narrowing.js";
import { findOwnGuard } from "./own-guards.js";
import { signatureFor } from "./signature.js";
import {
  atomsOf,
  combine,
  importsOfTest,
  isNullishAtom,
  joinCode,
  negate,
  not,
  printTest,
  type Test,
} from "./test.js";

export interface Condition {
  readonly passes: (subject: string) => Code;
  readonly fails: (subject: string) => Code;
  readonly needs: Needs;
}

export function inlineCondition({ test, place }: Narrowing): Condition {
  const style = styleOf(place.at.getSourceFile());
  return {
    passes: (subject) => printTest(test, subject, style),
    fails: (subject) => printTest(test, subject, style, true),
    needs: { imports: importsOfTest(test) },
  };
}

export function conditionFor(narrowing: Narrowing, operand: ts.Expression): Condition | undefined {
  const { test, needsGuard, kept, dropped, place } = narrowing;
  const atoms = atomsOf(test);
  const deservesName =
    atoms.some(({ kind }) => kind === "tag" || kind === "key") ||
    atoms.filter((atom) => atom.kind === "equals" && !isNullishAtom(atom)).length > 1;
  const guard =
    (needsGuard || deservesName) && !kept.some(isNullish) ? namedGuard(narrowing, operand) : undefined;
  if (!guard) return needsGuard ? undefined : inlineCondition(narrowing);

  const style = styleOf(place.at.getSourceFile());
  const present = combine("all", nullishTests(dropped).map(not));
  const call = (subject: string): Code => ({
    text: `${guard.name}(${subject})`,
    precedence: Precedence.member,
  });
  const mayBeAbsent = dropped.some(isNullish);
  return {
    passes: (subject) =>
      mayBeAbsent ? joinCode("&&", [printTest(present, subject, style), call(subject)]) : call(subject),
    fails: (subject) =>
      mayBeAbsent
        ? joinCode("||", [printTest(present, subject, style, true), negate(call(subject))])
        : negate(call(subject)),
    needs: guard.needs,
  };
}

/** The test without its checks for `null` and `undefined`, which callers of a guard make themselves. */
export function onPresentValues(test: Test): Test {
  const isNullCheck = (part: Test): boolean => part.kind === "not" && isNullishAtom(part.test);
  return test.kind === "all"
    ? combine(
        "all",
        test.tests.filter((part) => !isNullCheck(part)),
      )
    : test;
}

/** What a function for this narrowing could take, widest first, so that one function serves many sites. */
export function domainsOf(narrowing: Narrowing, operand: ts.Expression): { types: ts.Type[]; test: Test }[] {
  const { kept, dropped, place, isDowncast } = narrowing;
  const { checker } = place.context;
  const own = { types: [checker.getTypeAtLocation(operand)], test: narrowing.test };
  if (own.types.some(isAny)) return [{ ...own, types: [checker.getUnknownType()] }];
  const declared = declaredType(operand, checker);
  const others = membersOf(declared).filter((member) => !kept.includes(member));
  const isWider =
    !isDowncast && [...kept, ...dropped].every((member) => membersOf(declared).includes(member));
  const test = isWider ? discriminate(kept, others, place) : undefined;
  const keys = (each: Test): string =>
    atomsOf(each)
      .flatMap((atom) => (atom.kind === "key" || atom.kind === "tag" ? [atom.key] : []))
      .join();
  return test && keys(test) === keys(own.test) ? [{ types: [declared], test }, own] : [own];
}

function namedGuard(
  narrowing: Narrowing,
  operand: ts.Expression,
): { name: string; needs: Needs } | undefined {
  const own = findOwnGuard(narrowing);
  if (own) return { name: own.text, needs: { imports: own.imports } };

  const { target, place } = narrowing;
  const { at, context } = place;
  const { checker } = context;
  if (narrowing.test.kind === "array") {
    const signature = { typeParameters: "", parameter: "unknown", result: "value is unknown[]" };
    const functions = requestFunction(
      "isArray",
      signature,
      `return Array.isArray(value)${styleOf(at.getSourceFile()).semicolon}\n`,
      at,
      context,
    );
    return functions && { name: "isArray", needs: { functions } };
  }
  const noun = typeName(target, checker);
  if (!target || !noun) return undefined;
  const name = `is${pascalCase(noun)}`;
  const style = styleOf(at.getSourceFile());
  for (const domain of domainsOf(narrowing, operand)) {
    const isNullable = domain.types.flatMap(membersOf).some(isNullish);
    const types = isNullable ? domain.types.map((type) => checker.getNonNullableType(type)) : domain.types;
    const signature = signatureFor(types, target, operand, context);
    if (!signature) continue;
    const test = isNullable ? onPresentValues(domain.test) : domain.test;
    const body = returnStatement(printTest(test, "value", style).text, style);
    const functions = requestFunction(
      name,
      { ...signature, result: `value is ${signature.result}` },
      body,
      at,
      context,
    );
    if (functions)
      return {
        name,
        needs: mergeNeeds({ functions, imports: signature.imports }, { imports: importsOfTest(test) }),
      };
  }
  return undefined;
}
