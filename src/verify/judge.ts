// Tells the errors that a change adds from those that the project had before.
import type { Texts } from "../discover/drafts.js";
import { groupBy } from "../model/memo.js";
import type { Diagnostic, Verifier } from "./verifier.js";

/** Maps a position in the checked text to one in the text before the run. */
export type Backtrack = (file: string, position: number) => number;

export interface Judge {
  /** Takes the baseline of these files ahead of need. */
  readonly prepare: (files: readonly string[]) => Promise<void>;
  /** Without `backtrack`, errors are told apart by file and code alone. */
  readonly newErrors: (
    texts: Texts,
    files: readonly string[],
    backtrack?: Backtrack,
  ) => Promise<Diagnostic[]>;
  readonly close: () => Promise<void>;
}

export function createJudge(verifier: Verifier, originals: Texts): Judge {
  const baseline = new Map<string, readonly Diagnostic[]>();
  const prepare = async (files: readonly string[]): Promise<void> => {
    const missing = files.filter((file) => !baseline.has(file));
    const found = groupBy(await verifier.check(originals, missing), ({ file }) => file);
    for (const file of missing) baseline.set(file, found.get(file) ?? []);
  };
  return {
    prepare,
    async newErrors(texts, files, backtrack) {
      const found = groupBy(await verifier.check(texts, files), ({ file }) => file);
      // A file without errors needs no baseline.
      await prepare([...found.keys()]);
      // An old error that now reads differently may be hiding a new one.
      const key = ({ code, message }: Diagnostic, start: number): string =>
        backtrack ? `${code} ${start} ${verifier.hasStableMessages ? message : ""}` : `${code}`;
      return [...found].flatMap(([file, errors]) => {
        const known = groupBy(baseline.get(file) ?? [], (error) => key(error, error.start));
        return errors.filter((error) => !known.get(key(error, backtrack?.(file, error.start) ?? 0))?.pop());
      });
    },
    close: verifier.close,
  };
}
