// A candidate that changes a declaration's type can cause an error far away, right beside an innocent one.
import type { ts } from "ts-morph";
import { append } from "../model/memo.js";
import type { Context } from "../model/transform.js";
import { declaredNames, isExported, unitOf } from "../syntax/statements.js";
import { dependentsIn } from "../types/modules.js";
import { type Retyped, unitsUsing } from "../types/retyped.js";
import { type Candidate, editedFiles, retypedBy } from "./candidates.js";

/** The declarations whose type it changes, or may. */
export function changesBy(candidate: Candidate): Retyped[] {
  const inferred = candidate.reach.surfaces.flatMap((declaration) =>
    declaredNames(declaration).map(({ text: name }) => ({ name, exported: isExported(declaration) })),
  );
  return [
    ...[...editedFiles(candidate)].flatMap((file) => inferred.map((change) => ({ file, ...change }))),
    ...retypedBy(candidate),
  ];
}

/** Gives, for a candidate, those `among` these that stand in another unit and may change a type in its own. */
export function findSpoilers(
  among: readonly Candidate[],
  context: Context,
): (victim: Candidate) => Candidate[] {
  const byUnit = new Map<ts.Node, Candidate[]>();
  for (const candidate of among.length > 1 ? among : []) {
    const units = unitsUsing(changesBy(candidate), context);
    units.delete(unitOf(candidate.site.node));
    for (const unit of units) append(byUnit, unit, candidate);
  }
  return ({ site }) => byUnit.get(unitOf(site.node)) ?? [];
}

/**
 * A type can also travel unnamed, as through a function's locals into its result. So for one that fell for errors far
 * from its edits, this gives all those `among` these that may change an export which the files with the errors can see.
 */
export function findFarSpoilers(
  among: readonly Candidate[],
  context: Context,
): (victim: Candidate) => Candidate[] {
  const leaking = among.filter((each) => changesBy(each).some(({ exported }) => exported));
  return ({ site, fellAfar = [] }) => {
    const files = [...new Set(fellAfar)].flatMap((name) => context.program.getSourceFile(name) ?? []);
    return leaking.filter(
      (other) =>
        other.site !== site && files.some((file) => dependentsIn(other.site.file, context).has(file)),
    );
  };
}
