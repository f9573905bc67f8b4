// The diff and the closing summary, as a terminal shows them.
import { structuredPatch } from "diff";
import type pc from "picocolors";
import { isReasonId, REASONS } from "../model/reasons.js";
import type { FileChange, Migration } from "../model/result.js";
import { summarise, type Summary, type Tally } from "./summary.js";

export type Colors = ReturnType<typeof pc.createColors>;

/** Source text and file names must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll(
    /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function colouredDiff({ file, before, after }: FileChange, colors: Colors): string {
  const { hunks } = structuredPatch(file, file, before, after, undefined, undefined, { context: 3 });
  const paint = (line: string): string => {
    const text = printable(line.replace(/\r$/, ""));
    return line.startsWith("+") ? colors.green(text) : line.startsWith("-") ? colors.red(text) : text;
  };
  return [
    colors.bold(printable(`--- a/${file}\n+++ b/${file}`)),
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      colors.cyan(`@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`),
      ...lines.map(paint),
    ]),
    "",
  ].join("\n");
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

const MAIN_REASONS = 5;

export function closingSummary(migration: Migration, isWritten: boolean, colors: Colors): string {
  const summary = summarise(migration);
  const row = (label: string, { before, after }: Tally): string[] => {
    const share =
      before > after ? colors.green(`  ${Math.round((100 * (before - after)) / before)}% removed`) : "";
    return before > 0 || label === "casts"
      ? [`  ${label.padEnd(20)}${String(before).padStart(6)} → ${String(after).padEnd(5)}${share}`.trimEnd()]
      : [];
  };
  const list = (counts: Readonly<Record<string, number>>): string =>
    Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => `${count} ${name}`)
      .join(", ");
  const reasons = Object.entries(summary.byReason).slice(0, MAIN_REASONS);
  const lines = [
    colors.bold(
      `${isWritten ? "Changed" : "Would change"} ${summary.filesChanged} of ${plural(summary.files, "file")}.`,
    ),
    ...row("casts", summary.casts),
    ...row("own-property checks", summary.ownChecks),
    ...row("any returns", summary.anyReturns),
  ];
  if (summary.fixed > 0) {
    const throwing = `${summary.canThrow} can now throw${summary.canThrow > 0 ? " a TypeError, only where the cast was false" : ""}`;
    lines.push(
      "",
      colors.bold(`Fixed ${summary.fixed}`),
      `  ${list(summary.byTransform)}`,
      `  ${list(summary.byGrade)}`,
      `  ${summary.canThrow > 0 ? colors.yellow(throwing) : throwing}`,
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
      ...furtherSteps(summary),
      "`cast-codemod explain <reason>` gives the next step, and --report report.json lists each one.",
    );
  }
  return `${lines.join("\n")}\n`;
}

function furtherSteps({ byReason }: Summary): string[] {
  const steps = [
    ["--assert committed", byReason["would-throw"] ?? 0],
    [
      "--assert all",
      (byReason["passed-on"] ?? 0) + (byReason["in-test-file"] ?? 0) + (byReason["to-foreign-class"] ?? 0),
    ],
  ] as const;
  return steps
    .filter(([, count]) => count > 0)
    .map(([flag, count]) => `${flag} would try a run-time check on ${count} more.`);
}
