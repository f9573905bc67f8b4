// `(shape as Circle).radius` becomes a guard: one that never throws for a probe, a check for a committed use.
import { ts } from "ts-morph";
import { guardByUse } from "../src/guards/by-use.js";
import { concernsUnion, narrowUnion, selectedMembers } from "../src/guards/narrowing.js";
import { provenFixes } from "../src/guards/proven/index.js";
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
    if (concernsUnion(site, checker)) yield* provenFixes(site, context);
    const source = checker.getTypeAtLocation(site.operand);
    const target = checker.getTypeFromTypeNode(site.node.type);
    if (!source.isUnion() || has(target, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never))
      return;
    const selected = selectedMembers(source, target, checker);
    if (selected.every(isNullish) || selected.length === source.types.length) return;
    const use = useOf(site.node, checker);
    yield* guardByUse(site, use, narrowUnion(site, selected, use, context), context);
  },
};
