// The `.sarif` report, version 2.1.0. Transforms and reasons are its rules.
import { groupBy } from "../model/memo.js";
import { isReasonId, REASONS } from "../model/reasons.js";
import { packageVersion } from "../model/version.js";
import { sentence } from "../model/words.js";
import { type Group, groupsOf } from "./groups.js";
import type { Block } from "./hunks.js";
import { isFalse, type Report, type ReportedFinding, repositoryPath } from "./report.js";
import { cautionsOf } from "./terminal.js";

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

export function toSarif(report: Report): object {
  const rules = [
    ...report.transforms.map(({ name, summary }) => ({ id: name, shortDescription: message(summary) })),
    ...Object.keys(report.summary.byReason)
      .filter(isReasonId)
      .map((id) => ({
        id,
        shortDescription: message(sentence(REASONS[id].summary)),
        help: message(REASONS[id].next),
      })),
  ];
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
        results: report.findings.map((each) => resultOf(each, groups.get(each), ids, report)),
      },
    ],
  };
}
