import type { Edit, FileSpan, Span } from "./edit.js";
import type { ReasonId } from "./reasons.js";

export const GRADES = ["types-only", "equivalent", "checked"] as const;
export type Grade = (typeof GRADES)[number];

export const GRADE_MEANINGS: Readonly<Record<Grade, string>> = {
  "types-only": "The emitted JavaScript is the same.",
  equivalent: "The JavaScript differs, and gives the same result.",
  checked: "It differs only where the cast was false, usually by throwing a TypeError.",
};

/** A top-level function that a fix calls. Requests for one name in one file are merged. */
export interface FunctionRequest {
  readonly file: string;
  readonly name: string;
  readonly text: string;
  /** A position in the code that calls it. The function goes above the first caller. */
  readonly usedAt: number;
}

/** A name to add to an import declaration that the file already has. */
export interface ImportRequest {
  readonly file: string;
  readonly name: string;
  /** The start of that declaration. */
  readonly declarationAt: number;
  readonly typeOnly: boolean;
}

/** What a piece of new code needs from the rest of its file. */
export interface Needs {
  readonly functions?: readonly FunctionRequest[];
  readonly imports?: readonly ImportRequest[];
}

export interface SignatureChange {
  readonly name: string;
  readonly exported: boolean;
}

/** A change that is applied whole or not at all. It settles every site whose anchor it replaces. */
export interface Fix extends Needs {
  readonly kind: "fix";
  readonly grade: Grade;
  /** One sentence for the reviewer: why the new code is right. */
  readonly why: string;
  readonly edits: readonly Edit[];
  /** The new code has a `throw` that the old code had not. */
  readonly throws?: boolean;
  /** No line may move: functions go at the end of the file, and imported names on lines that are there. */
  readonly keepsLines?: boolean;
  /** The variable or property that a new check narrows. It helps to trace errors to this fix. */
  readonly narrows?: string;
  /** Casts in the site's file that this fix may make needless. Other fixes for them wait for the next pass. */
  readonly reserves?: readonly Span[];
  /** It is right only if no value in the site's function is `any` afterwards, which the engine confirms. */
  readonly leavesNoAny?: boolean;
  /** It is right only if none of these expressions is `any` afterwards, which the engine confirms. */
  readonly needsTyped?: readonly FileSpan[];
  /** The declaration whose type changes, so that everything which uses it is checked too. */
  readonly changes?: SignatureChange;
}

export interface Refusal {
  readonly kind: "left";
  readonly reason: ReasonId;
  readonly detail?: string;
}

export type Outcome = Fix | Refusal;
export type Outcomes = Iterable<Outcome, void, void>;

export function left(reason: ReasonId, detail?: string): Refusal {
  return { kind: "left", reason, detail };
}

export function mergeNeeds(...needs: readonly (Needs | undefined)[]): Needs {
  return {
    functions: needs.flatMap((need) => need?.functions ?? []),
    imports: needs.flatMap((need) => need?.imports ?? []),
  };
}
