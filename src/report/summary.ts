// The figures of a migration. Every report takes them from here.
import { GRADES } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import type { Finding } from "../model/result.js";

export interface Tally {
  readonly before: number;
  readonly after: number;
}

export interface Summary {
  readonly files: number;
  readonly filesChanged: number;
  readonly casts: Tally;
  readonly ownChecks: Tally;
  readonly anyReturns: Tally;
  readonly fixed: number;
  readonly left: number;
  /** Fixed sites at which a false cast now throws. */
  readonly canThrow: number;
  /** Largest first. */
  readonly byTransform: Readonly<Record<string, number>>;
  readonly byGrade: Readonly<Record<string, number>>;
  readonly byReason: Readonly<Record<string, number>>;
}

/** Largest first. */
export function countBy<T>(items: readonly T[], keyOf: (item: T) => string): Record<string, number> {
  const counts = [...groupBy(items, keyOf)].map(([key, group]): [string, number] => [key, group.length]);
  return Object.fromEntries(counts.toSorted(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)));
}

export function summarise(findings: readonly Finding[], files: number, filesChanged: number): Summary {
  const fixed = findings.filter((finding) => finding.status === "fixed");
  const left = findings.filter((finding) => finding.status === "left");
  const tally = (kind: Finding["kind"]): Tally => ({
    before: findings.filter((finding) => finding.kind === kind).length,
    after: left.filter((finding) => finding.kind === kind).length,
  });
  return {
    files,
    filesChanged,
    casts: tally("cast"),
    ownChecks: tally("own-check"),
    anyReturns: tally("any-return"),
    fixed: fixed.length,
    left: left.length,
    canThrow: fixed.filter(({ throws }) => throws).length,
    byTransform: countBy(fixed, ({ transform }) => transform),
    byGrade: Object.fromEntries(
      GRADES.map((grade) => [grade, fixed.filter((finding) => finding.grade === grade).length]),
    ),
    byReason: countBy(left, ({ reason }) => reason),
  };
}

/** The kinds of site that the run met, each with the share that it removed, in percent. */
export function talliesOf({
  casts,
  ownChecks,
  anyReturns,
}: Summary): (Tally & { label: string; share: number })[] {
  return Object.entries({ casts, "own-property checks": ownChecks, "any returns": anyReturns })
    .filter(([, tally]) => tally.before > 0 || tally === casts)
    .map(([label, { before, after }]) => ({
      label,
      before,
      after,
      share: Math.round((100 * (before - after)) / (before || 1)),
    }));
}
