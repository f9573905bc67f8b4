// `(shape as Circle).radius` becomes a guard: one that never throws for a probe, a check for a committed use.
import { guardByUse } from "../src/guards/by-use.js";
import { narrowMembers } from "../src/guards/decide.js";
import { concernsUnion } from "../src/guards/narrowing.js";
import { provenFixes } from "../src/guards/proven/index.js";
import { useOf } from "../src/guards/uses.js";
import type { Transform } from "../src/model/transform.js";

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
    const use = useOf(site.node, checker);
    const narrowing = narrowMembers(site, use, context);
    if (narrowing) yield* guardByUse(site, use, narrowing, context);
  },
};
