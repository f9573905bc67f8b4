// Traces the errors of a last check to the fixes that cause them.
import { originalPosition } from "../discover/drafts.js";
import { readText } from "../discover/encoding.js";
import { relative } from "../discover/paths.js";
import { isAssumed, type Project } from "../discover/tsconfig.js";
import { contains } from "../model/edit.js";
import { UserError } from "../model/error.js";
import { left } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import type { Rejection } from "../plan/proposals.js";
import type { Baseline } from "../verify/baseline.js";
import { findGuilty } from "../verify/search.js";
import type { Diagnostic } from "../verify/verifier.js";
import { type Applied, type Refusals, replay } from "./history.js";
import type { Run } from "./run.js";
import { textsOf } from "./session.js";

export interface Failure {
  readonly project: Project;
  readonly baseline: Pick<Baseline, "newErrors">;
  readonly errors: readonly Diagnostic[];
}

export async function blame(run: Run, failures: readonly Failure[]): Promise<Refusals> {
  run.progress("tracing an error to its fix");
  const guilty = await findGuiltyOf(run, run.applied, failures);
  if (guilty.size > 0) return guilty;
  // The fixes compile as they were made. Formatting can move code out from under a suppression comment.
  const errors = failures.flatMap((each) => each.errors);
  const [first] = errors;
  const files = errors
    .map(({ file }) => file)
    .filter((file) => run.drafts.has(file) && !run.verbatim.has(file));
  if (first && files.length === 0)
    throw new UserError(
      `The fixes could not be verified, so nothing was written. ${relative(run.root, first.file)}: TS${first.code} ${first.message}`,
    );
  for (const file of files) run.verbatim.add(file);
  return guilty;
}

/** Traces errors to the fixes without which they go. Errors that their going brings about do not count. */
export async function findGuiltyOf(
  run: Run,
  fixes: readonly Applied[],
  failures: readonly Failure[],
): Promise<Refusals> {
  const guilty = new Map<Applied, Rejection>();
  const remaining = (): Applied[] => fixes.filter((each) => !guilty.has(each));
  for (const { project, baseline, errors: reported } of failures) {
    const idOf = ({ file, code }: Diagnostic): string => `${file} ${code}`;
    const wanted = new Set(reported.map(idOf));
    const errorsWith = async (kept: readonly Applied[], files: readonly string[]): Promise<Diagnostic[]> => {
      const { drafts } = replay(run, kept);
      const errors = await baseline.newErrors(textsOf(run, drafts), files);
      return errors
        .filter((error) => wanted.has(idOf(error)))
        .map((error) => ({ ...error, start: originalPosition(drafts, error.file, error.start) }));
    };
    const convict = (fix: Applied, error: Diagnostic): void =>
      void guilty.set(fix, rejectionFor(error, fix, project));
    const isIn = (fix: Applied, part: "statement" | "unit", { file, start }: Diagnostic): boolean =>
      fix.file === file && contains(fix[part], start);
    let errors = await errorsWith(remaining(), [...new Set(reported.map(({ file }) => file))]);
    const filesOf = (some: readonly Diagnostic[]): string[] => [...new Set(some.map(({ file }) => file))];

    // Most errors have one fix in their statement, which nothing outside its function can see. One try settles them all.
    const plain = new Map<Applied, Diagnostic>();
    for (const error of errors) {
      const [only, other] = remaining().filter((fix) => isIn(fix, "statement", error));
      if (only && !other && only.retyped.length + only.inferred.length === 0) plain.set(only, error);
    }
    if (plain.size > 0) {
      const rest = await errorsWith(
        remaining().filter((fix) => !plain.has(fix)),
        filesOf(errors),
      );
      for (const [fix, error] of plain)
        if (!rest.some(({ file }) => file === error.file)) convict(fix, error);
      errors = errors.filter(({ file }) => filesOf(rest).includes(file));
    }
    for (const [file, [error, ...others]] of groupBy(errors, (each) => each.file)) {
      const kept = remaining();
      const fails = async (some: readonly Applied[]): Promise<boolean> =>
        (await errorsWith(some, [file])).length > 0;
      if (!error || (guilty.size > 0 && !(await fails(kept)))) continue;
      const text = run.drafts.get(file)?.original ?? readText(file) ?? "";
      const names = (fix: Applied): string[] => [...fix.retyped, ...fix.inferred];
      const suspects = [
        kept.filter((fix) => [error, ...others].some((each) => isIn(fix, "unit", each))),
        kept.filter((fix) => fix.bases.has(file) || names(fix).some((name) => text.includes(name))),
        kept.filter((fix) => fix.bases.has(file) || names(fix).length > 0),
      ];
      for (const fix of await findGuilty(kept, suspects, fails)) convict(fix, error);
    }
  }
  return guilty;
}

function rejectionFor({ code, message, file }: Diagnostic, fix: Applied, project: Project): Rejection {
  if (project === fix.project) return `TS${code}: ${message}`;
  const detail = `With ${project.name}: TS${code}: ${message}`;
  return fix.bases.has(file)
    ? left(isAssumed(project) ? "unknown-options" : "other-project", detail)
    : detail;
}
