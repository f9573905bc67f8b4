// Tells the errors that a change adds from those that the project had before.
import type { Texts } from "../discover/drafts.js";
import type { Project } from "../discover/tsconfig.js";
import { groupBy } from "../model/memo.js";
import type { CompilerKind } from "./pool.js";
import type { Checker, Diagnostic } from "./verifier.js";

/** Maps a position in the checked text to one in the text before the run. */
export type Backtrack = (file: string, position: number) => number;

export interface NewError extends Diagnostic {
  /** Set if a project other than the file's home reports it. */
  readonly project?: Project;
}

export interface Judge {
  /** Without `backtrack`, errors are told apart by file and code alone. */
  readonly newErrors: (texts: Texts, files: readonly string[], backtrack?: Backtrack) => Promise<NewError[]>;
  /** The files in other projects that can see these, if this judge looks there. */
  readonly usersOf?: (files: readonly string[]) => Iterable<string>;
}

export interface ProjectJudge extends Judge {
  /** Takes the baseline of these files ahead of need. */
  readonly prepare: (files: readonly string[]) => Promise<void>;
}

export function createJudge(checker: Checker, kind: CompilerKind, originals: Texts): ProjectJudge {
  const baseline = new Map<string, readonly Diagnostic[]>();
  const prepare = async (files: readonly string[]): Promise<void> => {
    const missing = files.filter((file) => !baseline.has(file));
    const found = groupBy(await checker.check(originals, missing), ({ file }) => file);
    for (const file of missing) baseline.set(file, found.get(file) ?? []);
  };
  return {
    prepare,
    async newErrors(texts, files, backtrack) {
      const found = groupBy(await checker.check(texts, files), ({ file }) => file);
      // A file without errors needs no baseline.
      await prepare([...found.keys()]);
      // An old error that now reads differently may be hiding a new one. In the JavaScript compiler, though,
      // the order of a union's members depends on what was checked first.
      const key = ({ code, message }: Diagnostic, start: number): string =>
        backtrack ? `${code} ${start} ${kind === "fast" ? message : ""}` : `${code}`;
      return [...found]
        .toSorted(([a], [b]) => (a < b ? -1 : 1))
        .flatMap(([file, errors]) => {
          const known = groupBy(baseline.get(file) ?? [], (error) => key(error, error.start));
          return errors.filter((error) => !known.get(key(error, backtrack?.(file, error.start) ?? 0))?.pop());
        });
    },
  };
}
