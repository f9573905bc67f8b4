import type { Texts } from "../discover/texts.js";

export interface Diagnostic {
  readonly file: string;
  readonly start: number;
  readonly code: number;
  readonly message: string;
}

/**
 * The errors in `files` when `texts` stand in for what is on disk. Files outside the project have none.
 * `since` has an earlier text of some files, which had no new error, and whose other statements cannot have changed.
 */
export type Check = (texts: Texts, files: readonly string[], since?: Texts) => Promise<Diagnostic[]>;

/** A compiler with one project open. */
export interface Verifier {
  readonly check: Check;
  /** The declarations that a build would make of these files. One that cannot be built is left out. */
  readonly declare: (texts: Texts, files: readonly string[]) => Promise<Map<string, string>>;
  readonly close: () => Promise<void>;
}
