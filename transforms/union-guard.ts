// `(shape as Circle).radius` becomes a guard: one that never throws for a probe, a check for a committed use.
import { ts } from "ts-morph";
import { guardByUse } from "../src/guards/by-use.js";
import { narrowUnion, selectedMembers } from "../src/guards/narrowing.js";
import { useOf } from "../src/guards/uses.js";
import type { Transform } from "../src/model/transform.js";
import { has, isNullish } from "../src/types/kinds.js";

export const unionGuard: Transform = {
  name: "union-guard",
  summary: "Turns a cast on a union into a guard, by how the value is used.",
  example: {
    before: "if ((device as Kettle).boil) (device as Kettle).boil();",
    after: "if (isKettle(device)) device.boil();",
  },
  *plan(site, context) {
    if (site.kind !== "cast") return;
    const { checker } = context;
    const source = checker.getTypeAtLocation(site.operand);
    const target = checker.getTypeFromTypeNode(site.node.type);
    if (!source.isUnion() || has(target, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))
      return;
    const selected = selectedMembers(source, target, checker);
    if (selected.every(isNullish) || selected.length === source.types.length) return;
    yield* guardByUse(
      site,
      useOf(site.node, checker),
      (use) => narrowUnion(site, selected, use, context),
      context,
    );
  },
};
