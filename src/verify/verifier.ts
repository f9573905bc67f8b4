import type { Texts } from "../discover/drafts.js";

export interface Diagnostic {
  readonly file: string;
  readonly start: number;
  readonly code: number;
  readonly message: string;
}

export interface Checker {
  /** The errors in `files` when `texts` stand in for what is on disk. Files outside the project have none. */
  readonly check: (texts: Texts, files: readonly string[]) => Promise<Diagnostic[]>;
}

/** A compiler with one project open. */
export interface Verifier extends Checker {
  /** The declarations that a build would make of these files. One that cannot be built is left out. */
  readonly declare: (texts: Texts, files: readonly string[]) => Promise<Map<string, string>>;
  readonly close: () => Promise<void>;
}
