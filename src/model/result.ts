import type { Evidence } from "./evidence.js";
import type { Grade } from "./fix.js";
import type { ReasonId } from "./reasons.js";
import type { Site, Transform } from "./transform.js";

/** Positions refer to the text before the run, and count from 1. */
export interface Location {
  /** Relative to the working directory, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly kind: Site["kind"];
  /** The site's source text, on one line and cut short if it is long. */
  readonly code: string;
  /** The line on which it ends, without its indentation and cut short in the same way. */
  readonly excerpt: string;
}

export interface Fixed {
  readonly status: "fixed";
  readonly transform: string;
  readonly grade: Grade;
  readonly why: string;
  readonly throws: boolean;
  /** With `--observe`, for a `checked` fix whose cast had a recording check. */
  readonly evidence?: Evidence;
}

export interface Left {
  readonly status: "left";
  readonly reason: ReasonId;
  readonly detail?: string;
  /** With `--observe`, for a cast that had a recording check. */
  readonly evidence?: Evidence;
}

export type Finding = Location & (Fixed | Left);

/** `latin1` stands for any single-byte code page: it maps each byte to one character and back. */
export const ENCODINGS = ["utf8", "utf8-bom", "utf16le", "utf16be", "latin1"] as const;
export type Encoding = (typeof ENCODINGS)[number];

export interface FileChange {
  /** Absolute. */
  readonly path: string;
  /** As in findings. */
  readonly file: string;
  readonly before: string;
  readonly after: string;
  readonly encoding: Encoding;
}

export interface Skipped {
  readonly file: string;
  readonly cause: string;
}

/** The cause that has a next step of its own. */
export const NO_PROJECT = "no project includes it";

export type TransformInfo = Pick<Transform, "name" | "summary">;

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Everything that a run has decided. Nothing is written until it is handed to `write`. */
export interface Migration {
  readonly root: string;
  readonly findings: readonly Finding[];
  readonly changes: readonly FileChange[];
  /** Files among the given paths that were not looked at. */
  readonly skipped: readonly Skipped[];
  readonly shard?: Shard;
  readonly warnings: readonly string[];
  /** Those that ran. */
  readonly transforms: readonly TransformInfo[];
  /** How many files were looked at. */
  readonly fileCount: number;
}

export interface Undone {
  readonly restored: readonly string[];
  /** Edited or deleted since the run, each with the place where its original now is. */
  readonly kept: readonly { readonly file: string; readonly original: string }[];
}

export function byFileName(a: { readonly file: string }, b: { readonly file: string }): number {
  return a.file < b.file ? -1 : Number(a.file > b.file);
}
