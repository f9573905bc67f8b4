// The audit once more, by a compiler that narrows and infers less than the planner's. Where the planner sees a cast
// as needless, that one may see a wider type or `any`, and report no error.
import { ts } from "ts-morph";
import { left, type Refusal } from "../model/fix.js";
import { uncast } from "../syntax/nodes.js";
import { declaredNames } from "../syntax/statements.js";
import { count, valuesReachedBy } from "./audit.js";
import type { Candidate } from "./candidates.js";
import { type Comparison, counterpart } from "./comparison.js";
import { printedTypeOf } from "./printed-types.js";

/** The types that the older compiler gives these nodes, in the texts without the candidates or with them. */
export type Printer = (side: "before" | "after", nodes: readonly ts.Node[]) => Promise<readonly string[]>;

/** One value or declaration, in both texts. */
interface Pair {
  readonly candidate: Candidate;
  readonly isSurface: boolean;
  readonly was: ts.Node;
  readonly is: ts.Node;
}

function typedNodesOf(declaration: ts.Node): readonly ts.Node[] {
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  const names = ts.isConstructorDeclaration(declaration) ? [] : declaredNames(declaration);
  return names.length > 0 ? names : [declaration];
}

function pairsOf(candidate: Candidate, comparison: Comparison): Pair[] {
  const { casts, surfaces } = candidate.reach;
  const pair = (isSurface: boolean, was: ts.Node, is: ts.Node | undefined): Pair[] =>
    is ? [{ candidate, isSurface, was, is }] : [];
  return [
    ...casts.flatMap((cast) => pair(false, cast, counterpart(uncast(cast), comparison))),
    ...valuesReachedBy(candidate.reach, comparison.before.checker).flatMap((value) =>
      pair(false, value, counterpart(value, comparison)),
    ),
    ...surfaces.flatMap((declaration) => {
      const next = counterpart(declaration, comparison);
      return typedNodesOf(declaration).flatMap((was, index) =>
        pair(true, was, next && typedNodesOf(next)[index]),
      );
    }),
  ];
}

export async function auditByOlder(
  candidates: readonly Candidate[],
  comparison: Comparison,
  print: Printer,
): Promise<Map<Candidate, Refusal>> {
  const pairs = candidates.flatMap((each) => pairsOf(each, comparison));
  const olds = await print(
    "before",
    pairs.map(({ was }) => was),
  );
  const news = await print(
    "after",
    pairs.map(({ is }) => is),
  );
  const shifts = pairs.flatMap((pair, index) => {
    const [old = "", seen = ""] = [olds[index], news[index]];
    const planned = seen === old ? seen : printedTypeOf(pair.is, comparison.after.checker);
    const isAny = count(seen, "any") > Math.max(count(old, "any"), count(planned, "any"));
    return seen === planned ? [] : { ...pair, isAny };
  });
  const refusals = new Map<Candidate, Refusal>();
  const causes = new Set(shifts.filter(({ isSurface }) => !isSurface).map(({ candidate }) => candidate));
  const surfaces = shifts.filter(({ isSurface }) => isSurface);
  // Of the fixes in one declaration, those whose own values shift are to blame.
  const traced = new Set(surfaces.filter(({ candidate }) => causes.has(candidate)).map(({ was }) => was));
  for (const { candidate, was } of surfaces)
    if (causes.has(candidate) || !traced.has(was))
      refusals.set(candidate, left("changes-export", "The project's TypeScript would infer another type."));
  for (const { candidate, isSurface, isAny } of shifts)
    if (isAny && !isSurface)
      refusals.set(candidate, left("from-any", "The project's TypeScript would take a value for `any`."));
  return refusals;
}
