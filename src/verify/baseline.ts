// Tells the errors that a change adds from those that were there before.
import type { Texts } from "../discover/texts.js";
import { groupBy } from "../model/memo.js";
import type { Check, Diagnostic } from "./verifier.js";

/** Maps a position in the checked text to one in the baseline's. */
export type Backtrack = (file: string, position: number) => number;

export interface Baseline {
  /** Without `backtrack`, the errors in an edited file are told apart by their code alone. */
  readonly newErrors: (
    texts: Texts,
    files: readonly string[],
    how?: { backtrack?: Backtrack; since?: Texts; isIgnored?: (error: Diagnostic) => boolean },
  ) => Promise<Diagnostic[]>;
  /** Takes the baseline of these files ahead of need. Gives those that have errors. */
  readonly prepare: (files: readonly string[]) => Promise<string[]>;
  /** The baseline of texts that have passed. It keeps what is known of them, but not from a check that `failed`. */
  readonly advance: (texts: Texts, failed: ReadonlySet<string>) => Baseline;
}

type Errors = Map<string, readonly Diagnostic[]>;

/** A type that is too deep or circular is reported where it is first needed, which depends on what else is checked. */
const REPORTED_ONCE = new Set([2321, 2589, 5115]);

/** `isNative` says which compiler stands behind `check` just now. */
export function createBaseline(
  check: Check,
  before: Texts,
  isNative: () => boolean,
  known: Errors = new Map(),
): Baseline {
  let wasNative = isNative();
  /** What the last check of each file found, and in which text. */
  const latest = new Map<string, { text: string | undefined; errors: readonly Diagnostic[] }>();
  const prepare: Baseline["prepare"] = async (files) => {
    const missing = files.filter((file) => !known.has(file));
    const found = groupBy(missing.length > 0 ? await check(before, missing) : [], ({ file }) => file);
    for (const file of missing) known.set(file, found.get(file) ?? []);
    return files.filter((file) => known.get(file)?.length);
  };
  const newErrors: Baseline["newErrors"] = async (texts, files, { backtrack, since, isIgnored } = {}) => {
    const all = await check(texts, files, since);
    const found = groupBy(
      all.filter((error) => !isIgnored?.(error)),
      ({ file }) => file,
    );
    // A file without errors needs no baseline.
    await prepare([...found.keys()]);
    if (wasNative !== isNative()) {
      wasNative = isNative();
      for (const stale of [known, latest]) stale.clear();
      return newErrors(texts, files, { backtrack, isIgnored });
    }
    for (const file of files) latest.set(file, { text: texts.get(file), errors: found.get(file) ?? [] });
    // An old error that now reads differently may be hiding a new one. In the JavaScript compiler, though,
    // the order of a union's members depends on what was checked first.
    const key = ({ code, message, file }: Diagnostic, start: number): string => {
      if (backtrack) return `${code} ${start} ${wasNative ? message : ""}`;
      return texts.get(file) === before.get(file) && !REPORTED_ONCE.has(code)
        ? `${code} ${start}`
        : `${code}`;
    };
    // The last checks, which do without `backtrack`, count these too.
    const standing = backtrack
      ? [...known.values()].flat().filter(({ code }) => REPORTED_ONCE.has(code))
      : [];
    const hasMoved = (error: Diagnostic): boolean =>
      standing.some(({ code, message }) => code === error.code && message === error.message);
    return [...found]
      .toSorted(([a], [b]) => (a < b ? -1 : 1))
      .flatMap(([file, errors]) => {
        const old = groupBy(known.get(file) ?? [], (error) => key(error, error.start));
        return errors.filter(
          (error) =>
            !old.get(key(error, backtrack?.(file, error.start) ?? error.start))?.pop() && !hasMoved(error),
        );
      });
  };
  return {
    prepare,
    newErrors,
    advance(texts, failed) {
      const kept: Errors = new Map([...known].filter(([file]) => texts.get(file) === before.get(file)));
      for (const [file, { text, errors }] of latest)
        if (text === texts.get(file) && !failed.has(file)) kept.set(file, errors);
      return createBaseline(check, texts, isNative, wasNative === isNative() ? kept : new Map());
    },
  };
}
