// Constants on the global object go together with all the globals that they reach, or stay with them.
import type { ts } from "ts-morph";
import type { Fix } from "../../src/model/fix.js";
import { closure } from "../../src/model/memo.js";
import type { CastSite, Context } from "../../src/model/transform.js";
import { dropCast } from "../../src/syntax/edits.js";
import { accessOn, keyOf } from "../../src/syntax/evaluation.js";
import { uncast } from "../../src/syntax/nodes.js";
import { isAny, isUndefined, membersOf, propertyType } from "../../src/types/kinds.js";
import { isUntyped } from "../../src/types/landings.js";
import { accessesTo } from "../../src/types/members.js";
import { constantBehind, type GlobalConstant, globalConstantOf, removalOf } from "./constant.js";
import { declareGlobals, type Typed } from "./declaration.js";
import { findMember, type Member } from "./member.js";
import { ownerOf } from "./owner.js";
import { spellTypes } from "./spell.js";
import { writtenTypes } from "./writes.js";

/** Every cast of the group proposes the same edits. So they overlap, and only one of them is applied. */
export function declareGroup({ node, operand }: CastSite, context: Context): Fix | undefined {
  const { checker } = context;
  if (ownerOf(operand, context)?.kind !== "global") return undefined;
  const own = globalConstantOf(node, context);
  const access = accessOn(node);
  const key = access && keyOf(access);
  const constantsWith = (name: string): GlobalConstant[] =>
    accessesTo(name, context).flatMap((each) => constantBehind(each, context) ?? []);
  const constants = [
    ...closure(own ? [own] : key === undefined ? [] : constantsWith(key), (each) =>
      undeclaredKeys(each, checker).flatMap(constantsWith),
    ),
  ].toSorted((a, b) => byPlace(a.cast, b.cast));
  const keys = new Set(constants.flatMap((each) => undeclaredKeys(each, checker)));
  if (key !== undefined && !keys.has(key)) return undefined;
  if (!constants.every((each) => keepsDeclaredTypes(each, checker))) return undefined;
  const members = [...keys].flatMap((name) => findMember(name, operand, context, true) ?? []);
  const [home] = members.map((member) => member.home).toSorted(byPlace);
  const typed = members.flatMap((member) => (home && typeOf(member, home, context)) ?? []);
  const [first] = members;
  if (!first || !home || typed.length < keys.size) return undefined;
  const declaration = declareGlobals(typed, home, context);
  if (!declaration) return undefined;
  const casts = members.flatMap(({ uses }) => uses.map(({ cast }) => cast)).filter(accessOn);
  const names = [...keys].map((name) => `\`${name}\``).join(", ");
  return {
    kind: "fix",
    grade: "equivalent",
    why: `The project's own writes give the type of ${names}, and the constant only held the cast.`,
    edits: [
      declaration.edit,
      ...constants.flatMap((each) => [removalOf(each, declaration.edit), ...each.renames]),
      ...casts.flatMap(dropCast),
    ],
    imports: typed.flatMap(({ type }) => type.imports),
    changes: { name: first.key, exported: true },
    reserves: declaration.reserves,
  };
}

function byPlace(a: ts.Node, b: ts.Node): number {
  const [one, other] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  return one === other ? a.pos - b.pos : one < other ? -1 : 1;
}

function keysOf({ accesses }: GlobalConstant): string[] {
  return accesses.flatMap((access) => keyOf(access) ?? []);
}

function declaredType({ cast }: GlobalConstant, key: string, checker: ts.TypeChecker): ts.Type | undefined {
  return propertyType(checker.getTypeAtLocation(uncast(cast)), key, checker);
}

function undeclaredKeys(constant: GlobalConstant, checker: ts.TypeChecker): string[] {
  return keysOf(constant).filter((key) => !declaredType(constant, key, checker));
}

/** The type that a cast gives the member, unless that is `any` or `unknown`. */
function claimOf(cast: ts.AssertionExpression, key: string, checker: ts.TypeChecker): ts.Type | undefined {
  const target = checker.getTypeFromTypeNode(cast.type);
  const claim = propertyType(target, key, checker) ?? target.getStringIndexType();
  return claim && !isUntyped(claim) ? claim : undefined;
}

/** A cast that gives a declared global another type, or doubts that it is there, has a second job. */
function keepsDeclaredTypes(constant: GlobalConstant, checker: ts.TypeChecker): boolean {
  return keysOf(constant).every((key) => {
    const declared = declaredType(constant, key, checker);
    const claim = claimOf(constant.cast, key, checker);
    return !declared || (!isAny(declared) && (!claim || claim === declared));
  });
}

function typeOf(member: Member, home: ts.SourceFile, context: Context): Typed | undefined {
  const { checker } = context;
  const types = writtenTypes(member, context);
  if (!types || context.isSpelledUnseen(member.key)) return undefined;
  const covers = (wide: readonly ts.Type[], narrow: readonly ts.Type[]): boolean =>
    narrow
      .flatMap(membersOf)
      .every((each) => isUndefined(each) || wide.some((type) => checker.isTypeAssignableTo(each, type)));
  // A narrower type than the cast's would be true, and would change what is inferred from the reads.
  const claims = member.uses.flatMap(({ cast }) => claimOf(cast, member.key, checker) ?? []);
  if (!claims.every((claim) => covers([claim], types) && covers(types, [claim]))) return undefined;
  const type = spellTypes(types, member.uses, home, context);
  return type && { member, type };
}
