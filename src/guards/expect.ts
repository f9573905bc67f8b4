// Functions that check a value and hand it back, for a cast where no statement can go.
import { mergeNeeds, type Needs } from "../model/fix.js";
import type { CastSite } from "../model/transform.js";
import { arrowHead, ifStatement, quoted, type Style, styleOf } from "../syntax/style.js";
import { isCallable, isNullish, membersOf, typeArgumentsOf } from "../types/kinds.js";
import { literalOf } from "./atoms.js";
import { type Condition, conditionFor, domainsOf, inlineCondition } from "./condition.js";
import { wholePrimitive } from "./downcast.js";
import { requestFunction } from "./functions.js";
import { expectation, pascalCase, typeName } from "./labels.js";
import { isOnlyNullish, type Narrowing } from "./narrowing.js";
import { signatureFor } from "./signature.js";
import { IS_PRESENT } from "./test.js";

export interface Helper {
  readonly name: string;
  /** The arguments after the value, each with its comma. */
  readonly more?: string;
  readonly needs: Needs;
}

export function throwUnless(
  condition: Condition,
  subject: string,
  message: string,
  indent: string,
  style: Style,
): string {
  return ifStatement(
    condition.fails(subject).text,
    `throw new TypeError(${quoted(message, style)})`,
    indent,
    style,
  );
}

/** A function such as `expectCircle`. */
export function expectFunction(site: CastSite, narrowing: Narrowing): Helper | undefined {
  const { kept, target, place, needsGuard } = narrowing;
  const { context } = place;
  const { checker } = context;
  const style = styleOf(site.file);
  const request = (
    noun: string,
    signature: Parameters<typeof requestFunction>[1],
    condition: Condition | undefined,
    needs?: Needs,
  ): Helper | undefined => {
    if (!condition) return undefined;
    const wanted = expectation(narrowing);
    const message = /^be an? /.test(wanted) ? `Expected ${wanted.slice(3)}` : `Expected value to ${wanted}`;
    const body = `${throwUnless(condition, "value", message, "", { ...style, width: style.width - style.indent.length })}return value${style.semicolon}\n`;
    const name = `expect${pascalCase(noun)}`;
    const functions = requestFunction(name, signature, body, site.node, context);
    return functions && { name, needs: mergeNeeds({ functions }, condition.needs, needs) };
  };

  if (isOnlyNullish(narrowing)) {
    if (kept.some(isNullish)) return undefined;
    return request(
      "defined",
      { typeParameters: "<T>", parameter: "T | null | undefined", result: "T" },
      inlineCondition({ ...narrowing, test: IS_PRESENT }),
    );
  }
  if (!target && needsGuard)
    return request(
      "array",
      { typeParameters: "", parameter: "unknown", result: "unknown[]" },
      inlineCondition(narrowing),
    );
  if (!target) return undefined;
  const primitive = wholePrimitive(target);
  if (primitive) {
    const condition = inlineCondition({ ...narrowing, test: { kind: "typeof", name: primitive } });
    return request(primitive, { typeParameters: "", parameter: "unknown", result: primitive }, condition);
  }
  const solid = checker.getNonNullableType(target);
  const kind =
    typeName(solid, checker) ??
    (checker.isArrayType(solid) ? "array" : isCallable(solid) ? "function" : wholePrimitive(solid));
  const noun = kind && solid !== target ? `optional ${kind}` : kind;
  if (!noun) return undefined;
  // `instanceof` takes any value, so one function serves every cast to the class.
  const open =
    narrowing.test.kind === "instanceof" && typeArgumentsOf(target, checker).length === 0
      ? [{ types: [checker.getUnknownType()], test: narrowing.test }]
      : [];
  for (const { types, test } of [...open, ...domainsOf(narrowing, site.operand)]) {
    const signature = signatureFor(types, target, site.operand, context);
    const condition = needsGuard
      ? conditionFor(narrowing, site.operand)
      : inlineCondition({ ...narrowing, test });
    const helper = signature && request(noun, signature, condition, signature);
    if (helper) return helper;
  }
  return undefined;
}

/** For a set of literals that has no name to give a function. */
export function expectOneOf({ node, file }: CastSite, { kept, place }: Narrowing): Helper | undefined {
  const members = kept.flatMap(membersOf);
  const values = members.flatMap((member) => (member.isLiteral() ? (literalOf(member, place) ?? []) : []));
  if (values.length < members.length) return undefined;
  const style = styleOf(file);
  const complain = 'throw new TypeError(`Expected one of ${allowed.join(", ")}`)'.replaceAll(
    '"',
    style.quote,
  );
  const body = [
    `const match = allowed.find(${arrowHead("each", style)} each === value)${style.semicolon}\n`,
    ifStatement("match === undefined", complain, "", { ...style, width: style.width - style.indent.length }),
    `return match${style.semicolon}\n`,
  ].join("");
  const signature = {
    typeParameters: "<T extends string | number>",
    parameter: "unknown",
    more: "allowed: readonly T[]",
    result: "T",
  };
  const functions = requestFunction("expectOneOf", signature, body, node, place.context);
  const more = `, [${values.map(({ text }) => text).join(", ")}]`;
  return (
    functions && {
      name: "expectOneOf",
      more,
      needs: { functions, imports: values.flatMap(({ imports }) => imports) },
    }
  );
}
