import type { Texts } from "../discover/drafts.js";

export interface Diagnostic {
  readonly file: string;
  readonly start: number;
  readonly code: number;
  readonly message: string;
}

/** A compiler with one project open. */
export interface Verifier {
  /** Whether it words one error the same way on every run. */
  readonly hasStableMessages: boolean;
  /** The errors in `files` when `texts` stand in for what is on disk. Files outside the project have none. */
  readonly check: (texts: Texts, files: readonly string[]) => Promise<Diagnostic[]>;
  readonly close: () => Promise<void>;
}
