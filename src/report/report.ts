// The one object that every report is made from. Written as JSON, it is the JSON report.
import { structuredPatch } from "diff";
import { encode } from "../discover/encoding.js";
import { relative, repositoryRoot } from "../discover/paths.js";
import { REASONS } from "../model/reasons.js";
import type { Encoding, Fixed, Left, Location, Migration, Shard, Skipped } from "../model/result.js";
import { summarise, type Summary } from "./summary.js";

export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  /** As in a unified diff. A line keeps its carriage return. */
  readonly lines: readonly string[];
}

export interface ReportedChange {
  readonly file: string;
  readonly encoding: Encoding;
  readonly hunks: readonly Hunk[];
  /** Where the file is not plain UTF-8: the same change, with one character for each byte. */
  readonly byteHunks?: readonly Hunk[];
}

export type ReportedFinding = Location & (Fixed | (Left & { readonly next: string }));

export interface ReportContent {
  readonly findings: readonly ReportedFinding[];
  readonly changes: readonly ReportedChange[];
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
  /** Whether the changes went to disk. */
  readonly written: boolean;
  /** The working directory, relative to the top of the git work tree. */
  readonly base: string;
  readonly shard?: Shard;
}

export interface Report extends ReportContent {
  readonly schemaVersion: 1;
  readonly summary: Summary;
}

function hunksOf(before: string, after: string): Hunk[] {
  return structuredPatch("", "", before, after, undefined, undefined, { context: 3 }).hunks;
}

export function assemble(content: ReportContent, fileCount: number): Report {
  return {
    schemaVersion: 1,
    summary: summarise(content.findings, fileCount, content.changes.length),
    ...content,
  };
}

export function reportOf(
  { root, findings, changes, skipped, warnings, shard, fileCount }: Migration,
  written: boolean,
): Report {
  const content: ReportContent = {
    findings: findings.map((each) =>
      each.status === "left" ? { ...each, next: REASONS[each.reason].next } : each,
    ),
    changes: changes.map(({ file, before, after, encoding }) => {
      const bytes = (text: string): string => encode(text, encoding).toString("latin1");
      return {
        file,
        encoding,
        hunks: hunksOf(before, after),
        ...(encoding !== "utf8" && { byteHunks: hunksOf(bytes(before), bytes(after)) }),
      };
    }),
    skipped,
    warnings,
    written,
    base: relative(repositoryRoot(root) ?? root, root),
    ...(shard && { shard }),
  };
  return assemble(content, fileCount);
}

export function hunkHeader({ oldStart, oldLines, newStart, newLines }: Hunk): string {
  // An empty side is named by the line before it.
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`;
}
