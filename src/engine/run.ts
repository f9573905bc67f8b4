// What the stages of one run share.
import type { Drafts } from "../discover/drafts.js";
import type { Formatter } from "../format/format.js";
import type { Observations } from "../model/evidence.js";
import type { Grade } from "../model/fix.js";
import type { AssertLevel, Transform } from "../model/transform.js";
import type { Policy } from "../plan/admit.js";
import type { Ledger } from "./ledger.js";

/** What the user chose, and how to reach them. */
export interface Choices {
  readonly root: string;
  readonly transforms: readonly Transform[];
  readonly assert: AssertLevel;
  readonly grades: readonly Grade[];
  readonly observations: Observations;
  readonly todo: boolean;
  readonly sealOn: Policy["sealOn"];
  readonly format: Formatter;
  readonly warn: (message: string) => void;
  readonly progress: (message: string) => void;
}

/** One project's files, and what has become of them. */
export interface Work {
  readonly drafts: Drafts;
  readonly ledger: Ledger;
  /** The files that are passed over, with the cause. */
  readonly skipped: Map<string, string>;
}

export interface Run extends Choices, Work {
  readonly policy: Policy;
}
