// What the stages of one run share.
import type { Drafts } from "../discover/drafts.js";
import type { AssertLevel, Transform } from "../model/transform.js";
import type { Policy } from "../plan/admit.js";
import type { Ledger } from "./ledger.js";

export interface Run {
  readonly root: string;
  readonly transforms: readonly Transform[];
  readonly assert: AssertLevel;
  readonly policy: Policy;
  readonly format: boolean;
  readonly drafts: Drafts;
  readonly ledger: Ledger;
  readonly warn: (message: string) => void;
  readonly progress: (message: string) => void;
}
