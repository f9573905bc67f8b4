// The top of the report: the figures, and charts of what is left.
import { GRADE_MEANINGS, GRADES } from "../../model/fix.js";
import { isReasonId, REASONS } from "../../model/reasons.js";
import { oneLine } from "../../model/words.js";
import { isFalse, type Report } from "../report.js";
import { countBy, talliesOf } from "../summary.js";
import { cautionsOf } from "../terminal.js";
import { type Content, markup, prose } from "./markup.js";

const BARS = 8;

/** `a/b/` stands for all that is below a folder, and `a/b/*` for its own files alone. */
function byFolder(files: readonly string[]): Record<string, number> {
  const paths = files.map((file) => file.split("/").slice(0, -1));
  const deepest = paths.reduce((most, { length }) => Math.max(most, length), 0);
  for (let depth = 1; ; depth++) {
    const counts = countBy(paths, (parts) =>
      [...parts.slice(0, depth), parts.length < depth ? "*" : ""].join("/"),
    );
    if (depth >= deepest || Object.keys(counts).length >= BARS) return counts;
  }
}

/** Each bar is a button that sets the filter named `filter`. */
function chart(title: string, filter: string, counts: Readonly<Record<string, number>>): Content {
  const entries = Object.entries(counts);
  const most = entries[0]?.[1] ?? 1;
  const rest = entries.slice(BARS);
  const bars = entries.slice(0, BARS).map(
    ([
      name,
      count,
    ]) => markup`<button class="bar" data-filter="${filter}" value="${name}" title="${isReasonId(name) ? REASONS[name].summary : name}">
      <span>${oneLine(name)}</span><span><i style="width:${((100 * count) / most).toFixed(1)}%"></i></span><b>${count}</b>
    </button>`,
  );
  const others =
    rest.length > 0 &&
    markup`<small>and ${rest.reduce((sum, [, count]) => sum + count, 0)} in ${rest.length} more</small>`;
  return entries.length > 0 && markup`<figure><figcaption>${title}</figcaption>${bars}${others}</figure>`;
}

export function overviewOf(report: Report): Content {
  const { summary, findings } = report;
  const left = findings.filter(({ status }) => status === "left").map(({ file }) => file);
  const tiles = talliesOf(summary).map(
    ({ label, before, after, share }) =>
      markup`<div><dt>${label}</dt><dd>${before} → ${after}</dd><dd><small>${share}% removed</small></dd></div>`,
  );
  const falseCasts = findings.filter(isFalse).length;
  const grades = GRADES.map(
    (grade) =>
      markup`<li><b class="chip ${grade}">${summary.byGrade[grade] ?? 0} ${grade}</b> ${GRADE_MEANINGS[grade]}</li>`,
  );
  return markup`
    <dl class="tiles">
      ${falseCasts > 0 && markup`<div class="alarm"><dt>false at run time</dt><dd>${falseCasts}</dd><dd><small>listed first below</small></dd></div>`}
      ${tiles}
      <div><dt>fixes that can throw</dt><dd>${summary.canThrow} of ${summary.fixed}</dd><dd><small>only where the cast was false</small></dd></div>
    </dl>
    <ul class="grades">${grades}</ul>
    ${cautionsOf(report).map((text) => markup`<p class="warning">${prose(text)}</p>`)}
    <div class="charts">${chart("Left, by folder", "path", byFolder(left))}${chart("Left, by reason", "reason", summary.byReason)}</div>`;
}
