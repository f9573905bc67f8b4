// Reads JSON reports and joins them into one.
import fs from "node:fs";
import { decode } from "../discover/encoding.js";
import { fieldsOf } from "../discover/paths.js";
import { messageOf, UserError } from "../model/error.js";
import type { Evidence } from "../model/evidence.js";
import { GRADES } from "../model/fix.js";
import { isReasonId, type ReasonId } from "../model/reasons.js";
import {
  byFileName,
  ENCODINGS,
  type Fixed,
  type Left,
  type Location,
  type Shard,
  type Skipped,
  type TransformInfo,
} from "../model/result.js";
import { isBoolean, isNumber, isString, listOf, oneOf, optional, shaped } from "../model/shape.js";
import { someOf } from "../model/words.js";
import type { Hunk } from "./hunks.js";
import {
  assemble,
  type Report,
  type ReportContent,
  type ReportedChange,
  type ReportedFinding,
} from "./report.js";

const isHunks = listOf(
  shaped<Hunk>({
    oldStart: isNumber,
    oldLines: isNumber,
    newStart: isNumber,
    newLines: isNumber,
    lines: listOf(isString),
  }),
);
const isLocation = shaped<Location>({
  file: isString,
  line: isNumber,
  column: isNumber,
  endLine: isNumber,
  endColumn: isNumber,
  kind: oneOf("cast", "own-check", "any-return", "other"),
  code: isString,
  excerpt: isString,
});
const isEvidence = optional(shaped<Evidence>({ held: isNumber, failed: isNumber, seen: listOf(isString) }));
const isFixed = shaped<Fixed>({
  status: oneOf("fixed"),
  transform: isString,
  grade: oneOf(...GRADES),
  why: isString,
  throws: isBoolean,
  evidence: isEvidence,
});
const isLeft = shaped<Left & { next: string }>({
  status: oneOf("left"),
  reason: (value): value is ReasonId => isString(value) && isReasonId(value),
  detail: optional(isString),
  evidence: isEvidence,
  next: isString,
});
const isStored = shaped<ReportContent & { summary: { files: number } }>({
  summary: shaped({ files: isNumber }),
  findings: listOf(
    (value): value is ReportedFinding => isLocation(value) && (isFixed(value) || isLeft(value)),
  ),
  changes: listOf(
    shaped<ReportedChange>({
      file: isString,
      encoding: oneOf(...ENCODINGS),
      hunks: isHunks,
      byteHunks: optional(isHunks),
    }),
  ),
  skipped: listOf(shaped<Skipped>({ file: isString, cause: isString })),
  warnings: listOf(isString),
  transforms: listOf(shaped<TransformInfo>({ name: isString, summary: isString })),
  written: isBoolean,
  base: isString,
  workTree: optional(isString),
  shard: optional(shaped<Shard>({ index: isNumber, count: isNumber })),
});

function readReport(file: string): Report {
  let value: unknown;
  try {
    value = JSON.parse(decode(fs.readFileSync(file)).text);
  } catch (error) {
    throw new UserError(`Cannot read the report ${file}: ${messageOf(error)}.`);
  }
  const version = fieldsOf(value)["schemaVersion"];
  if (isNumber(version) && version > 1)
    throw new UserError(`${file} has schema version ${version}, which needs a newer release.`);
  if (version !== 1 || !isStored(value)) throw new UserError(`${file} is not a whole cast-codemod report.`);
  const { summary, ...content } = value;
  return assemble(content, summary.files);
}

export function mergeReports(files: readonly string[]): Report {
  const parts = files.map((name) => ({ name, report: readReport(name) }));
  const owners = new Map<string, (typeof parts)[number]>();
  const [first] = parts;
  for (const part of parts) {
    const { findings, changes, shard, base } = part.report;
    if (first && (base !== first.report.base || shard?.count !== first.report.shard?.count))
      throw new UserError(
        `${first.name} and ${part.name} come from runs in different folders, or with different numbers of shards.`,
      );
    for (const subject of [
      ...(shard ? [`shard ${shard.index}`] : []),
      ...[...findings, ...changes].map(({ file }) => file),
    ]) {
      const owner = owners.get(subject) ?? part;
      if (owner !== part) throw new UserError(`${owner.name} and ${part.name} both cover ${subject}.`);
      owners.set(subject, part);
    }
  }
  const reports = parts.map(({ report }) => report);
  const count = first?.report.shard?.count ?? 0;
  const missing = Array.from({ length: count }, (_, index) => `${index + 1}/${count}`).filter(
    (_, index) => !owners.has(`shard ${index + 1}`),
  );
  // A shard without files cannot tell which work tree the run was about.
  const [workTree, ...otherTrees] = new Set(
    reports.filter(({ findings }) => findings.length > 0).map((each) => each.workTree),
  );
  const content: ReportContent = {
    findings: reports.flatMap(({ findings }) => findings).toSorted(byFileName),
    changes: reports.flatMap(({ changes }) => changes).toSorted(byFileName),
    skipped: reports.flatMap(({ skipped }) => skipped).toSorted(byFileName),
    warnings: [
      ...new Set(reports.flatMap(({ warnings }) => warnings)),
      ...(missing.length > 0 ? [`The report of shard ${someOf(missing)} is missing.`] : []),
    ],
    transforms: [
      ...new Map(reports.flatMap(({ transforms }) => transforms).map((each) => [each.name, each])).values(),
    ],
    written: reports.every(({ written }) => written),
    base: first?.report.base ?? "",
    ...(workTree !== undefined && otherTrees.length === 0 && { workTree }),
  };
  return assemble(
    content,
    reports.reduce((sum, { summary }) => sum + summary.files, 0),
  );
}
