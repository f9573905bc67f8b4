// The `.sarif` report, version 2.1.0. Transforms and reasons are its rules.
import { createHash } from "node:crypto";
import { groupBy } from "../model/memo.js";
import { isReasonId, REASONS } from "../model/reasons.js";
import { packageVersion } from "../model/version.js";
import { sentence } from "../model/words.js";
import { type Group, groupsOf } from "./groups.js";
import type { Block } from "./hunks.js";
import { isFalse, type Report, type ReportedFinding } from "./report.js";
import { cautionsOf } from "./terminal.js";
import { repositoryPath } from "./work-tree.js";

const MAX_DESCRIPTION = 1024;

/** A single brace would start a placeholder. */
const message = (text: string): object => ({ text: text.replaceAll(/[{}]/g, "$&$&") });

function artifact(file: string, report: Report): object {
  return {
    uri: repositoryPath(file, report).split("/").map(encodeURIComponent).join("/"),
    uriBaseId: "%SRCROOT%",
  };
}

function replacementOf({ line, before, after }: Block): object {
  const open = before.at(-1)?.endsWith("\n") === false ? before.at(-1) : undefined;
  return {
    deletedRegion: {
      startLine: line,
      startColumn: 1,
      endLine: line + before.length - (open === undefined ? 0 : 1),
      endColumn: (open?.length ?? 0) + 1,
    },
    insertedContent: { text: after.join("") },
  };
}

function resultOf(
  finding: ReportedFinding,
  group: Group | undefined,
  rules: readonly string[],
  report: Report,
): object {
  const { file, line, column, endLine, endColumn, kind, code, status, evidence } = finding;
  const artifactLocation = artifact(file, report);
  const ruleId = finding.status === "fixed" ? finding.transform : finding.reason;
  const common = {
    ruleId,
    ruleIndex: rules.indexOf(ruleId),
    locations: [
      {
        physicalLocation: {
          artifactLocation,
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
  };
  if (finding.status === "left") {
    const text = [sentence(REASONS[finding.reason].summary), finding.detail, finding.next]
      .filter(Boolean)
      .join(" ");
    return {
      ...common,
      level: isFalse(finding) ? "error" : "note",
      message: message(text),
      properties: { status, kind, code, evidence },
    };
  }
  const { why, grade, throws } = finding;
  const artifactChanges = [...groupBy(group?.passages ?? [], (each) => each.file)].map(
    ([name, passages]) => ({
      artifactLocation: artifact(name, report),
      replacements: passages.flatMap(({ blocks }) =>
        blocks.filter(({ isChange }) => isChange).map(replacementOf),
      ),
    }),
  );
  return {
    ...common,
    level: "warning",
    message: message(why),
    ...(group && { fixes: [{ description: message(`The ${grade} fix from ${ruleId}.`), artifactChanges }] }),
    properties: { status, kind, code, grade, throws, evidence },
  };
}

/** GitHub requires all three texts, and takes no longer descriptions. */
function ruleOf(id: string, summary: string, more: string, help: string) {
  const description = (text: string): object => message(text.slice(0, MAX_DESCRIPTION));
  return {
    id,
    shortDescription: description(summary || id),
    fullDescription: description(`${summary} ${more}`.trim()),
    help: message(help),
  };
}

/** GitHub follows an alert from commit to commit by this, so it holds the line's text and not its number. */
function fingerprintsOf({ findings }: Report): Map<ReportedFinding, string> {
  const alike = groupBy(findings, ({ file, code, excerpt }) => JSON.stringify([file, code, excerpt]));
  return new Map(
    [...alike].flatMap(([key, group]) => {
      const hash = createHash("sha256").update(key).digest("hex").slice(0, 16);
      return group.map((each, index) => [each, `${hash}:${index + 1}`] as const);
    }),
  );
}

export function toSarif(report: Report): object {
  const rules = [
    ...report.transforms.map(({ name, summary }) =>
      ruleOf(
        name,
        summary,
        "cast-codemod has a fix for this site, which the compiler has checked.",
        `Run \`cast-codemod <path> --transform ${name}\` to write these fixes.`,
      ),
    ),
    ...Object.keys(report.summary.byReason)
      .filter(isReasonId)
      .map((id) =>
        ruleOf(
          id,
          sentence(REASONS[id].summary),
          "So cast-codemod leaves this site as it is.",
          REASONS[id].next,
        ),
      ),
  ];
  const fingerprints = fingerprintsOf(report);
  const ids = rules.map(({ id }) => id);
  const groups = new Map<ReportedFinding, Group>(
    groupsOf(report).flatMap((group) => group.findings.map((each) => [each, group])),
  );
  const notes = cautionsOf(report).map((text) => ({ level: "warning", message: message(text) }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "cast-codemod", version: packageVersion(), rules } },
        invocations: [{ executionSuccessful: true, toolExecutionNotifications: notes }],
        columnKind: "utf16CodeUnits",
        results: report.findings.map((each) => ({
          ...resultOf(each, groups.get(each), ids, report),
          partialFingerprints: { primaryLocationLineHash: fingerprints.get(each) },
        })),
      },
    ],
  };
}
