// The diff and the closing summary, as a terminal shows them.
import type pc from "picocolors";
import { alwaysHeld } from "../model/evidence.js";
import { groupBy } from "../model/memo.js";
import { isReasonId, type ReasonId, REASONS } from "../model/reasons.js";
import { NO_PROJECT } from "../model/result.js";
import { oneLine, plural, printable, someOf } from "../model/words.js";
import { hunkHeader } from "./hunks.js";
import { isFalse, type Report, type ReportedChange } from "./report.js";
import { talliesOf } from "./summary.js";

export type Colors = ReturnType<typeof pc.createColors>;

export function colouredDiff({ file, hunks }: ReportedChange, colors: Colors): string {
  const paint = (line: string): string => {
    const text = printable(line.replace(/\r$/, ""));
    return line.startsWith("+") ? colors.green(text) : line.startsWith("-") ? colors.red(text) : text;
  };
  return [
    colors.bold(`--- a/${oneLine(file)}\n+++ b/${oneLine(file)}`),
    ...hunks.flatMap((hunk) => [colors.cyan(hunkHeader(hunk)), ...hunk.lines.map(paint)]),
    "",
  ].join("\n");
}

const MAIN_REASONS = 5;
const MAIN_FALSE = 10;

export function headline({ summary, written }: Report): string {
  return `${written ? "Changed" : "Would change"} ${summary.filesChanged} of ${plural(summary.files, "file")}.`;
}

export function closingSummary(report: Report, colors: Colors): string {
  const { summary } = report;
  const rows = talliesOf(summary).map(({ label, before, after, share }) => {
    const removed = before > after ? colors.green(`  ${share}% removed`) : "";
    return `  ${label.padEnd(20)}${String(before).padStart(6)} → ${String(after).padEnd(5)}${removed}`.trimEnd();
  });
  const list = (counts: Readonly<Record<string, number>>): string =>
    Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => `${count} ${name}`)
      .join(", ");
  const reasons = Object.entries(summary.byReason).slice(0, MAIN_REASONS);
  const lines = [...falseCasts(report, colors), colors.bold(headline(report)), ...rows];
  if (summary.fixed > 0) {
    const throwing = `${summary.canThrow} can now throw${summary.canThrow > 0 ? " a TypeError, only where the cast was false" : ""}`;
    const backed = report.findings.filter(
      (each) => each.status === "fixed" && alwaysHeld(each.evidence),
    ).length;
    lines.push(
      "",
      colors.bold(`Fixed ${summary.fixed}`),
      `  ${list(summary.byTransform)}`,
      `  ${list(summary.byGrade)}`,
      `  ${summary.canThrow > 0 ? colors.yellow(throwing) : throwing}`,
      ...(backed > 0 ? [`  ${backed} at casts that the tests ran, and that always held`] : []),
    );
  }
  if (summary.left > 0) {
    const rest = summary.left - reasons.reduce((sum, [, count]) => sum + count, 0);
    lines.push(
      "",
      colors.bold(`Left ${summary.left}`),
      ...reasons.map(
        ([id, count]) =>
          `  ${String(count).padStart(4)} ${id}${isReasonId(id) ? colors.dim(`: ${REASONS[id].summary}`) : ""}`,
      ),
      ...(rest > 0 ? [`  ${String(rest).padStart(4)} for other reasons`] : []),
      "",
      ...furtherSteps(report),
      "`cast-codemod explain <reason>` gives the next step, and --report report.html lists each one.",
    );
  }
  return `${lines.join("\n")}\n`;
}

function falseCasts({ findings }: Report, colors: Colors): string[] {
  const found = findings.filter(isFalse);
  if (found.length === 0) return [];
  return [
    colors.bold(
      colors.red(`False at run time: ${plural(found.length, "cast")}. Each is likely a bug or a wrong type.`),
    ),
    ...found
      .slice(0, MAIN_FALSE)
      .map(({ file, line, code, detail }) => oneLine(`  ${file}:${line}  ${code}  ${detail}`)),
    ...(found.length > MAIN_FALSE ? [`  and ${found.length - MAIN_FALSE} more`] : []),
    "",
  ];
}

function furtherSteps({ summary: { byReason }, findings }: Report): string[] {
  const count = (...ids: readonly ReasonId[]): number =>
    ids.reduce((sum, id) => sum + (byReason[id] ?? 0), 0);
  const forbidden = count("would-throw");
  const undecided = count("passed-on", "in-test-file", "to-foreign-class", "not-observed");
  const safer = findings.some(({ evidence }) => evidence)
    ? ""
    : ', and --observe "npm test" on those that the tests see hold';
  return [
    ...(forbidden > 0 ? [`--assert committed would try a run-time check on ${forbidden} more.`] : []),
    ...(undecided > 0 ? [`--assert all would try a run-time check on ${undecided} more${safer}.`] : []),
  ];
}

/** The warnings, and one more for each cause of skipped files. */
export function cautionsOf({ warnings, skipped }: Report): string[] {
  const groups = [...groupBy(skipped, ({ cause }) => cause)];
  return [
    ...warnings,
    ...groups.map(([cause, some]) => {
      const files = some.map(({ file }) => file);
      const next = cause === NO_PROJECT ? " If a tsconfig does, name it with --project." : "";
      return `Skipped ${someOf(files, 20)}: ${cause}.${next}`;
    }),
  ];
}
