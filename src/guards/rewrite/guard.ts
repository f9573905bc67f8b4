// Spells a narrowing: as a call to the project's guard, as a call to a new one, or as the test itself.
import { ts } from "ts-morph";
import { mergeNeeds, type Needs } from "../../model/fix.js";
import { memoWithin } from "../../model/memo.js";
import type { Context } from "../../model/transform.js";
import { accessOn } from "../../syntax/evaluation.js";
import { castAround, isInGuard, soleResult, uncast, wholeCastsIn } from "../../syntax/nodes.js";
import { type Code, Precedence } from "../../syntax/precedence.js";
import { isIdentifierName, quoted, returnStatement, styleOf } from "../../syntax/style.js";
import { isCatchBinding } from "../../types/caught.js";
import { has, involves, isAny, isGeneric, isNullish, membersOf } from "../../types/kinds.js";
import { importsOf, moduleOf } from "../../types/modules.js";
import { nameOf } from "../../types/names.js";
import { isReadyAt } from "../../types/ready.js";
import { declaredType, symbolOf } from "../../types/symbols.js";
import type { Narrowing } from "../test/narrowing.js";
import { readTest } from "../test/read.js";
import {
  atomsOf,
  importsOfTest,
  isNullishAtom,
  joinCode,
  keyOnAnything,
  negate,
  printTest,
  splitPresence,
  type Test,
  testId,
} from "../test/test.js";
import { verdictOf } from "../test/verdict.js";
import {
  type DeclaredGuard,
  findGuardNamed,
  guardsOf,
  isWrittenIn,
  requestGuard,
  type Signature,
  signatureFor,
} from "./function.js";
import { nameForKey, pascalCase, typeName } from "./names.js";

export interface Condition {
  /** With `isCondition`, only the truthiness of the result matters. */
  readonly passes: (subject: string, isCondition?: boolean) => Code;
  readonly fails: (subject: string) => Code;
  readonly needs: Needs;
  /** It calls a guard that bears the name of a type. */
  readonly namesType: boolean;
  readonly isNamed: boolean;
}

interface Guard {
  readonly name: string;
  readonly needs: Needs;
  readonly namesType: boolean;
}

/** A longer test gets a name. */
const MAX_TERMS = 2;

export function isLong({ test }: Narrowing): boolean {
  const { presence, rest } = splitPresence(test);
  return rest !== undefined && atomsOf(rest).length + Number(presence !== undefined) > MAX_TERMS;
}

function spell({ test, isTruthy }: Narrowing, at: ts.Node, guard: Guard | undefined): Condition {
  const style = styleOf(at.getSourceFile());
  const { presence, rest } = splitPresence(test);
  const member = (text: string): Code => ({ text, precedence: Precedence.member });
  const parts = (subject: string, negated: boolean, isCondition: boolean): Code[] => {
    const flip = (code: Code): Code => (negated ? negate(code) : code);
    const spellPresence = (nullish: Test): Code => {
      if (isTruthy && isCondition) return flip(member(subject));
      // Two comparisons would hide the test that follows them.
      const isShort = isTruthy && !style.looseNull && atomsOf(nullish).length > 1;
      return isShort
        ? { text: `!!${subject}`, precedence: Precedence.unary }
        : printTest(nullish, subject, style, negated);
    };
    return [
      presence && spellPresence(presence),
      rest && (guard ? flip(member(`${guard.name}(${subject})`)) : printTest(rest, subject, style, negated)),
    ].filter((part) => part !== undefined);
  };
  return {
    passes: (subject, isCondition = false) => joinCode("&&", parts(subject, false, isCondition)),
    fails: (subject) => joinCode("||", parts(subject, true, true)),
    needs: guard?.needs ?? { imports: importsOfTest(test) },
    namesType: guard?.namesType ?? false,
    isNamed: guard !== undefined,
  };
}

/** The test itself, however long. */
export function plainCondition(narrowing: Narrowing, at: ts.Node): Condition {
  return spell(narrowing, at, undefined);
}

export interface Wish {
  /** Use no function, unless the test needs one. */
  readonly isInline?: boolean;
  /** It is not what the function around it asks, so even in a guard a long test gets a name. */
  readonly isAside?: boolean;
  readonly comparison?: Comparison;
}

/** A comparison on `value` that the guard makes after its test. */
interface Comparison {
  readonly text: string;
  /** What such a guard is called, where it bears out no type. */
  readonly name?: string;
}

export function conditionFor(
  narrowing: Narrowing,
  operand: ts.Expression,
  context: Context,
  { isInline, isAside, comparison }: Wish = {},
): Condition | undefined {
  const { rest } = splitPresence(narrowing.test);
  if (!rest) return plainCondition(narrowing, operand);
  const atoms = atomsOf(rest);
  // A function that is itself a guard gives the test its name.
  const isNamed = isInGuard(operand);
  const isTooLong = (!isNamed || isAside === true) && isLong(narrowing);
  const mustBeNamed = narrowing.needsGuard === true || comparison !== undefined || isTooLong;
  // `event as { version?: string }` asks for a key. Its author has not said that the key tells the type.
  const claim = castAround(operand)?.type;
  const asksForKey = !!claim && ts.isTypeLiteralNode(claim);
  const deservesName =
    !isInline &&
    !isNamed &&
    (atoms.some(({ kind }) => kind === "tag" || (kind === "key" && !asksForKey)) ||
      atoms.filter(({ kind }) => kind === "equals").length > 1);
  const guard =
    (mustBeNamed || deservesName) && !narrowing.kept.some(isNullish)
      ? ((comparison === undefined ? findOwnGuard(narrowing, rest, operand, context) : undefined) ??
        newGuard(narrowing, rest, operand, context, mustBeNamed, comparison))
      : undefined;
  return guard || !mustBeNamed ? spell(narrowing, operand, guard) : undefined;
}

/** What a function for this narrowing could take, widest first, so that one function serves many places. */
function domainsOf(
  { kept, isSubtype }: Narrowing,
  test: Test,
  operand: ts.Expression,
  context: Context,
): ts.Type[] {
  const { checker } = context;
  const accepted = (type: ts.Type): ts.Type =>
    verdictOf(test, checker.getUndefinedType(), context) === "invalid"
      ? checker.getNonNullableType(type)
      : type;
  const own = checker.getTypeAtLocation(operand);
  if (isAny(own)) return [checker.getUnknownType()];
  const declared = accepted(declaredType(operand, checker));
  const isRight =
    !isSubtype &&
    kept.every((member) => membersOf(declared).includes(member)) &&
    membersOf(declared).every((member) => kept.includes(member) || verdictOf(test, member, context) === "no");
  return isRight ? [declared, accepted(own)] : [accepted(own)];
}

function newGuard(
  narrowing: Narrowing,
  test: Test,
  operand: ts.Expression,
  context: Context,
  mustBeNamed: boolean,
  comparison: Comparison | undefined,
): Guard | undefined {
  const { target } = narrowing;
  const style = styleOf(operand.getSourceFile());
  const compared = comparison ? [{ text: comparison.text, precedence: Precedence.equality }] : [];
  const request = (
    name: string,
    signature: Signature | undefined,
    namesType: boolean,
    made = test,
  ): Guard | undefined => {
    // Without a type to bear out, a guard that also compares would be wrong when it is false.
    const result = comparison && !target ? "boolean" : `value is ${signature?.result}`;
    const body = returnStatement(joinCode("&&", [printTest(made, "value", style), ...compared]).text, style);
    const functions = signature && requestGuard(name, { ...signature, result }, body, operand, context);
    const needs = mergeNeeds({ functions, imports: signature?.imports }, { imports: importsOfTest(test) });
    return functions && { name, needs, namesType };
  };
  const onUnknown = (result: string): Signature => ({
    typeParameters: "",
    parameter: "unknown",
    result,
    imports: [],
  });
  // `Array.isArray` by itself would make the items `any`.
  if (test.kind === "array" && !target) return request("isArray", onUnknown("unknown[]"), false);

  const [key, otherKey] = atomsOf(test).flatMap((atom) => (atom.kind === "key" ? [atom.key] : []));
  const byKey =
    mustBeNamed && key !== undefined && !otherKey
      ? nameForKey(key, isCatchBinding(operand, context.checker))
      : undefined;
  const noun = typeName(target, context.checker);
  const byType = noun && `is${pascalCase(noun)}`;
  // A second predicate for one type, beside the first and by another key, is one too many.
  const isSecond =
    !!byType && narrowing.needsGuard === true && isWrittenIn(operand.getSourceFile(), byType, context);
  // Its reader would ask why the project's own guard for the type was not called.
  const isRivalled = !!byType && findGuardNamed([byType], operand, context) !== undefined;
  for (const name of [byType, isSecond || isRivalled ? undefined : byKey])
    for (const domain of name && target ? domainsOf(narrowing, test, operand, context) : []) {
      const guard =
        name &&
        target &&
        request(
          name,
          signatureFor([domain], target, operand, context),
          name !== byKey || comparison !== undefined,
        );
      if (guard) return guard;
    }
  if (isRivalled) return undefined;
  const takesAnything =
    verdictOf(test, context.checker.getStringType(), context) === "no" && !splitPresence(test).presence;
  if (!byKey || key === undefined || !takesAnything || narrowing.needsGuard) return undefined;
  const signature = onUnknown(`{ ${isIdentifierName(key) ? key : quoted(key, style)}: unknown }`);
  if (comparison)
    return comparison.name ? request(comparison.name, signature, false, keyOnAnything(key)) : undefined;
  // The name may be taken, or wanted elsewhere, by the same test for functions too, which asks less.
  const [own, wide] = [test, keyOnAnything(key)];
  const [first, second] = keysReadOffAnything(operand.getSourceFile(), context).has(key)
    ? [wide, own]
    : [own, wide];
  return request(byKey, signature, false, first) ?? request(byKey, signature, false, second);
}

/** The keys that the file reads, through a cast, from an `unknown` that was not caught and so may be a function. */
const keysReadOffAnything = memoWithin((file: ts.SourceFile, { checker }: Context): ReadonlySet<string> => {
  const keys = wholeCastsIn(file).flatMap((cast) => {
    const [access, operand] = [accessOn(cast), uncast(cast)];
    if (!access || !ts.isPropertyAccessExpression(access)) return [];
    const isAnything = has(checker.getTypeAtLocation(operand), ts.TypeFlags.Unknown);
    return isAnything && !isCatchBinding(operand, checker) ? access.name.text : [];
  });
  return new Set(keys);
});

/** The parts of a test that decide between objects, as opposed to ruling out `null` and primitives. */
function decidingIds(test: Test): string {
  const deciding = atomsOf(test).filter((atom) => !isNullishAtom(atom) && atom.kind !== "typeof");
  return deciding
    .map((atom) => testId(atom))
    .toSorted()
    .join();
}

function makesSameTest(
  { node, claim }: DeclaredGuard,
  narrowing: Narrowing,
  wanted: Test,
  context: Context,
): boolean {
  const { checker } = context;
  const [parameter] = node.parameters;
  const body = soleResult(node);
  const test = parameter && body && readTest(body, parameter.name.getText(), context);
  if (!parameter || !test || decidingIds(test) !== decidingIds(wanted)) return false;
  // Where the code has made the test, `flag` and `flag === true` are two: a stray 1 passes only the first.
  const asksForTruth = (each: Test): boolean =>
    atomsOf(each).some((atom) => atom.kind === "tag" && atom.isFlag);
  if (narrowing.needsGuard && asksForTruth(test) !== asksForTruth(wanted)) return false;
  const fits = (type: ts.Type, into: ts.Type): boolean =>
    checker.isTypeAssignableTo(type, into) ||
    (node.typeParameters !== undefined && involves(into, isGeneric, checker));
  const { kept, isSubtype } = narrowing;
  const dropped = narrowing.dropped.filter((type) => !isNullish(type));
  const [claimed, accepted] = [checker.getTypeFromTypeNode(claim), checker.getTypeAtLocation(parameter)];
  // It must also get past whatever the new guard would have got past.
  const strays = [checker.getStringType(), checker.getNullType(), checker.getUndefinedType()];
  const gives = (type: ts.Type): string => verdictOf(test, type, context);
  return (
    kept.every((type) => fits(type, claimed) && gives(type) === verdictOf(wanted, type, context)) &&
    dropped.every((type) => fits(type, accepted) && (isSubtype || gives(type) === "no")) &&
    strays.every((type) => verdictOf(wanted, type, context) !== "no" || gives(type) === "no") &&
    (!testId(wanted).includes("typeof function") || testId(test).includes("typeof function"))
  );
}

function findOwnGuard(narrowing: Narrowing, test: Test, at: ts.Node, context: Context): Guard | undefined {
  const { checker } = context;
  const file = at.getSourceFile();
  const { target } = narrowing;
  const declarations = [
    ...((target?.aliasSymbol ?? target?.getSymbol())?.declarations ?? []),
    ...importsOf(file).flatMap((each) => moduleOf(each, checker)?.declarations ?? []),
  ];
  for (const home of new Set([file, ...declarations.map((each) => each.getSourceFile())]))
    for (const guard of guardsOf(home)) {
      const isCaller = home === file && guard.node.pos <= at.pos && at.end <= guard.node.end;
      const symbol =
        !isCaller && makesSameTest(guard, narrowing, test, context)
          ? symbolOf(guard.name, checker)
          : undefined;
      const name =
        symbol && isReadyAt(symbol, at, context) ? nameOf(symbol, "value", at, context) : undefined;
      if (name) return { name: name.text, needs: { imports: name.imports }, namesType: target !== undefined };
    }
  return undefined;
}
