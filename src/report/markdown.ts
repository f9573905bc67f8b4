// The `.md` report: a pull-request description. Source text goes only into lists, where no pipe can break a table.
import { GRADE_MEANINGS, GRADES } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import { isReasonId, REASONS } from "../model/reasons.js";
import { mapProse, oneLine, plural, sentence } from "../model/words.js";
import { isFalse, type Report, type ReportedFinding } from "./report.js";
import { talliesOf } from "./summary.js";
import { cautionsOf, headline } from "./terminal.js";

/** GitHub takes 65,536 characters. Counting bytes errs on the safe side, and the rest is room for a few words. */
const MAX_BYTES = 64_000;
const MAX_PROSE = 300;
/** How many times more room the entries get that a reviewer must read. */
const URGENT = 8;

function code(text: string): string {
  const flat = oneLine(text);
  const fence = "`".repeat(
    (flat.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1,
  );
  return fence.length > 1 ? `${fence} ${flat} ${fence}` : `${fence}${flat}${fence}`;
}

function prose(text: string): string {
  const cut = text.length > MAX_PROSE ? `${text.slice(0, MAX_PROSE)}…` : text;
  return mapProse(cut, (words) => words.replaceAll(/[\\`*_[\]<>#|~&$@!]/g, "\\$&"), code).join("");
}

function entry(finding: ReportedFinding): string {
  const note = finding.status === "fixed" ? finding.why : finding.detail;
  return `- ${code(`${finding.file}:${finding.line}`)} ${code(finding.code)}${note ? `: ${prose(note)}` : ""}`;
}

function list<T>(items: readonly T[], limit: number, line: (item: T) => string): string {
  const rest = items.length > limit ? [`- … and ${(items.length - limit).toLocaleString("en")} more`] : [];
  return [...items.slice(0, limit).map(line), ...rest].join("\n");
}

const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

function render(report: Report, limit: number): string {
  const { summary, findings } = report;
  const fixed = findings.filter((each) => each.status === "fixed");
  const throwing = fixed.filter(({ throws }) => throws);
  const left = groupBy(
    findings.filter((each) => each.status === "left"),
    ({ reason }) => reason,
  );
  const section = (title: string, count: number, ...parts: readonly string[]): string[] =>
    count > 0 ? [`## ${title}`, ...parts] : [];
  const falseCasts = findings.filter(isFalse);
  const cautions = cautionsOf(report);
  const parts = [
    "# Replace unsafe casts with narrowed code",
    ...section(
      `False at run time (${falseCasts.length})`,
      falseCasts.length,
      "The tests saw these casts be false, so they are left. Each is likely a bug or a wrong type.",
      list(falseCasts, limit * URGENT, entry),
      "## Result",
    ),
    `${headline(report)} The compiler reports no new error.`,
    [
      "| Kind | Before | After | Removed |\n| --- | --: | --: | --: |",
      ...talliesOf(summary).map(
        ({ label, before, after, share }) => `| ${label} | ${before} | ${after} | ${share}% |`,
      ),
    ].join("\n"),
    [
      "| Grade | Fixes | Meaning |\n| --- | --: | --- |",
      ...GRADES.map(
        (grade) => `| ${code(grade)} | ${summary.byGrade[grade] ?? 0} | ${GRADE_MEANINGS[grade]} |`,
      ),
    ].join("\n"),
    ...section(
      `Can now throw (${throwing.length})`,
      throwing.length,
      "Review these first. Each throws a `TypeError` where its cast was false.",
      list(throwing, limit * URGENT, entry),
    ),
    ...section(
      `Other fixes (${fixed.length - throwing.length})`,
      fixed.length - throwing.length,
      ...[
        ...groupBy(
          fixed.filter(({ throws }) => !throws),
          ({ transform, grade }) => `${code(transform)}, ${code(grade)}`,
        ),
      ].flatMap(([title, some]) => [title, folded(plural(some.length, "site"), list(some, limit, entry))]),
    ),
    ...section(
      `Left (${summary.left})`,
      summary.left,
      ...Object.keys(summary.byReason)
        .filter(isReasonId)
        .flatMap((id) => {
          const some = left.get(id) ?? [];
          return [
            `${code(id)}: ${prose(sentence(REASONS[id].summary))} ${prose(REASONS[id].next)}`,
            folded(plural(some.length, "site"), list(some, limit, entry)),
          ];
        }),
    ),
    ...section(
      "Warnings",
      cautions.length,
      list(cautions, limit * URGENT, (text) => `- ${prose(text)}`),
    ),
  ];
  return `${parts.join("\n\n")}\n`;
}

/** Every list is cut to the same length, the greatest at which all of them fit. */
export function toMarkdown(report: Report): string {
  let [fits, tooMany] = [
    0,
    Math.min(report.findings.length + report.warnings.length + report.skipped.length, 4000) + 1,
  ];
  while (tooMany - fits > 1) {
    const limit = (fits + tooMany) >> 1;
    if (Buffer.byteLength(render(report, limit)) <= MAX_BYTES) fits = limit;
    else tooMany = limit;
  }
  return render(report, fits);
}
