// A global or a member of a class or a local type that the project writes through casts is declared, with the type of those writes.
import type { ts } from "ts-morph";
import { type Fix, left } from "../../src/model/fix.js";
import type { Transform } from "../../src/model/transform.js";
import { dropCast } from "../../src/syntax/edits.js";
import { accessOn, isWritten, keyOf } from "../../src/syntax/evaluation.js";
import { isExported } from "../../src/syntax/statements.js";
import { withFreed } from "../../src/types/freed.js";
import { declareField, declareGlobals, declareProperty } from "./declaration.js";
import { declareGroup } from "./group.js";
import { declareLocal } from "./local.js";
import { findMember, type Use } from "./member.js";
import { spellTypes } from "./spell.js";
import { isChange, writtenTypes } from "./writes.js";

export const declareMember: Transform = {
  name: "declare-member",
  summary:
    "Declares a global, or a member of the project's own class or of a new object, that the project writes through a cast.",
  example: {
    before: "(globalThis as any).ready = true;",
    after: "declare global {\n  var ready: boolean | undefined;\n}\nglobalThis.ready = true;",
  },
  *plan(site, context) {
    if (site.kind !== "cast") return;
    const group = declareGroup(site, context);
    if (group) yield group;
    const access = accessOn(site.node);
    const key = access && keyOf(access);
    const member = key === undefined ? undefined : findMember(key, site.operand, context);
    const types = member && writtenTypes(member, context);
    const local = types ? undefined : declareLocal(site, context);
    if (local) yield local;
    if (!access || !member || !types) return;
    const { owner, uses, home } = member;
    const type = spellTypes(types, uses, owner.kind === "global" ? home : owner.node, context);
    if (!type) return;
    // Such code may write another type or declare the name too, and no compiler here would tell.
    if (context.isSpelledUnseen(member.key, owner.kind === "global" ? undefined : home))
      return yield left("missing-member", `Code outside this project uses \`${member.key}\` too.`);
    if (
      (owner.kind === "instance" || owner.kind === "static") &&
      context.toolSettings(home).rejectsDeclareFields
    )
      return yield left("missing-member", "Babel needs `allowDeclareFields` for a `declare` field.");
    const declaration =
      owner.kind === "global"
        ? declareGlobals([{ member, type }], home, context)
        : owner.kind === "shape"
          ? declareProperty(member, owner, type)
          : declareField(member, owner, type, context);
    if (!declaration) return;

    const castsOf = (some: readonly Use[]): ts.AssertionExpression[] => some.map(({ cast }) => cast);
    const isShared = uses.some(({ cast }) => cast.getSourceFile() !== home);
    // Every fix for the member drops the same writes. So they overlap, and only one of them declares it.
    const fix: Fix = {
      kind: "fix",
      grade: "types-only",
      why: `The project writes \`${member.key}\` itself, and its writes give the type.`,
      edits: [
        declaration.edit,
        ...castsOf(uses.filter((use) => isChange(use, context.checker))).flatMap(dropCast),
      ],
      imports: type.imports,
      changes: { name: member.key, exported: owner.kind === "global" || isShared || isExported(owner.node) },
    };
    const [whole, writesOnly] = withFreed(fix, castsOf(uses));
    for (const each of isWritten(access) ? [whole, writesOnly] : [whole])
      if (each) yield { ...each, reserves: [...(each.reserves ?? []), ...declaration.reserves] };
  },
};
