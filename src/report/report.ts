// The one object that every report is made from. Written as JSON, it is the JSON report.
import { encode } from "../discover/encoding.js";
import { REASONS } from "../model/reasons.js";
import type {
  Encoding,
  Fixed,
  Left,
  Location,
  Migration,
  Shard,
  Skipped,
  TransformInfo,
} from "../model/result.js";
import { type Hunk, hunksOf } from "./hunks.js";
import { summarise, type Summary } from "./summary.js";
import { type Origin, originOf } from "./work-tree.js";

export interface ReportedChange {
  readonly file: string;
  readonly encoding: Encoding;
  readonly hunks: readonly Hunk[];
  /** Where the file is not plain UTF-8: the same change, with one character for each byte. */
  readonly byteHunks?: readonly Hunk[];
}

export type FixedFinding = Location & Fixed;
export type LeftFinding = Location & Left & { readonly next: string };
export type ReportedFinding = FixedFinding | LeftFinding;

export interface ReportContent extends Origin {
  readonly findings: readonly ReportedFinding[];
  readonly changes: readonly ReportedChange[];
  readonly skipped: readonly Skipped[];
  readonly warnings: readonly string[];
  readonly transforms: readonly TransformInfo[];
  /** Whether the changes went to disk. */
  readonly written: boolean;
  readonly shard?: Shard;
}

export interface Report extends ReportContent {
  readonly schemaVersion: 1;
  readonly summary: Summary;
}

/** These are likely bugs or wrong types, so every report leads with them. */
export function isFalse(finding: ReportedFinding): finding is LeftFinding & { reason: "false-at-run-time" } {
  return finding.status === "left" && finding.reason === "false-at-run-time";
}

export function assemble(content: ReportContent, fileCount: number): Report {
  return {
    schemaVersion: 1,
    summary: summarise(content.findings, fileCount, content.changes.length),
    ...content,
    findings: [...content.findings.filter(isFalse), ...content.findings.filter((each) => !isFalse(each))],
  };
}

export function reportOf(
  { root, findings, changes, skipped, warnings, transforms, shard, fileCount }: Migration,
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
    transforms,
    written,
    ...originOf(
      [...findings, ...changes].map(({ file }) => file),
      root,
    ),
    ...(shard && { shard }),
  };
  return assemble(content, fileCount);
}
