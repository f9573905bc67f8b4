// What the steps of one run share.
import type { CommandRunner } from "../command/verify.js";
import type { Drafts } from "../discover/drafts.js";
import type { Loader } from "../discover/program.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import type { Formatter } from "../format/format.js";
import type { Observations } from "../model/evidence.js";
import type { Grade } from "../model/fix.js";
import type { AssertLevel, Transform } from "../model/transform.js";
import type { Policy } from "../plan/admit.js";
import type { Rejection } from "../plan/proposals.js";
import type { Compilers } from "../verify/compilers.js";
import type { Applied } from "./history.js";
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
  readonly runCommand?: CommandRunner;
  readonly warn: (message: string) => void;
  readonly progress: (message: string) => void;
}

/** The repo and its compilers. They can serve one run after another. */
export interface Tools {
  readonly workspace: Workspace;
  readonly compilers: Compilers;
  readonly loaderFor: (project: Project) => Loader;
  /** Lets go of the planner's syntax trees. */
  readonly unload: () => void;
}

export interface Run extends Choices, Tools {
  /** The project in which each file is planned. */
  readonly homes: ReadonlyMap<string, Project>;
  /** The texts before the run, where a compiler would not get them by reading the disk. */
  readonly originals: Texts;
  readonly drafts: Drafts;
  readonly ledger: Ledger;
  /** The files that are passed over, with the cause. */
  readonly skipped: Map<string, string>;
  /** The files whose sites are yet to be planned. */
  readonly pending: Set<string>;
  /** The fixes that are in the drafts, oldest first. */
  applied: readonly Applied[];
  /** What the last checks have refused for good, by the key of a fix or of a whole site. */
  readonly refused: Map<string, Rejection>;
  /** The files that compile only without formatting and comments of ours. */
  readonly verbatim: Set<string>;
}
