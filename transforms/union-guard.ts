// `(shape as Circle).radius` becomes a guard: one that never throws for a probe, a check for a committed use.
import { concernsUnion, guardFixes } from "../src/guards/plan.js";
import type { Transform } from "../src/model/transform.js";

export const unionGuard: Transform = {
  name: "union-guard",
  summary: "Turns a cast on a union into a guard, by how the value is used.",
  example: {
    before: "if ((device as Kettle).boil) (device as Kettle).boil();",
    after: "if (isKettle(device)) device.boil();",
  },
  isDear: true,
  *plan(site, context) {
    if (site.kind === "cast" && concernsUnion(site, context)) yield* guardFixes(site, context);
  },
};
