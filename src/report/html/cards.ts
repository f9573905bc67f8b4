// The entries of the report's list: each fix with its diff, and each site that is left.
import { GRADE_MEANINGS, GRADES } from "../../model/fix.js";
import { groupBy } from "../../model/memo.js";
import { REASONS } from "../../model/reasons.js";
import { oneLine, sentence } from "../../model/words.js";
import { type Group, groupsOf } from "../groups.js";
import type { Block } from "../hunks.js";
import type { FixedFinding, LeftFinding, Report } from "../report.js";
import type { Card } from "./browser/card.js";
import { highlight, highlightChange } from "./highlight.js";
import { type Content, markup, prose } from "./markup.js";

/** In the order of the page. */
const SECTIONS = {
  false: "False at run time: likely bugs or wrong types",
  throwing: "Fixes that can throw",
  checked: "Fixes that differ where the cast was false, and cannot throw",
  equivalent: "Fixes that change the JavaScript, with the same result",
  "types-only": "Fixes that change only types",
  support: "Other changes",
  left: "Left as it is",
} as const;

function row(kind: string, line: number | undefined, code: Content): Content {
  return markup`<div class="row ${kind}"><i>${line && String(line)}</i><code>${code}</code></div>`;
}

function rowsOf(block: Block): Content {
  if (!block.isChange)
    return block.before.map((text, index) => row("same", block.line + index, highlight(text)));
  const { before, after } = highlightChange(block);
  return [
    before.map((code, index) => row("old", block.line + index, code)),
    after.map((code) => row("new", undefined, code)),
  ];
}

function card(file: string, line: number | undefined, body: Content): string {
  return markup`<article tabindex="-1"><h3>${oneLine(file)}${line && `:${line}`}</h3>${body}</article>`.text;
}

function reasoning([first, ...rest]: readonly FixedFinding[]): Content {
  if (!first) return undefined;
  const { grade, throws, transform, why } = first;
  const lines = [...new Set([first, ...rest].map(({ line }) => line))];
  return markup`<p>
    <b class="chip ${grade}" title="${GRADE_MEANINGS[grade]}">${grade}${throws && ", can throw"}</b> <b class="chip">${transform}</b> ${prose(why)} <small>${lines.length > 1 ? "Lines" : "Line"}&nbsp;${lines.join(", ")}</small>
  </p>`;
}

function sectionOf(findings: readonly FixedFinding[]): string {
  if (findings.some(({ throws }) => throws)) return SECTIONS.throwing;
  return SECTIONS[GRADES.findLast((grade) => findings.some((each) => each.grade === grade)) ?? "support"];
}

function fixCard({ file, findings, passages }: Group): Card {
  const urgent = findings.toSorted((a, b) => Number(b.throws) - Number(a.throws));
  const reasons = [...groupBy(urgent, ({ why, grade }) => grade + why).values()].map(reasoning);
  return {
    section: sectionOf(findings),
    file,
    facets: findings.map(({ transform, grade, throws }) => ({
      show: throws ? "fixed throwing" : "fixed",
      transform,
      grade,
    })),
    html: card(file, urgent[0]?.line ?? passages[0]?.blocks[0]?.line, [
      reasons,
      passages.map(
        (each) =>
          markup`<div class="code">${each.file !== file && markup`<h4>${oneLine(each.file)}</h4>`}${each.blocks.map(rowsOf)}</div>`,
      ),
    ]),
  };
}

function leftCard({ file, line, endLine, code, excerpt, reason, detail, next }: LeftFinding): Card {
  const body = markup`
    <p><b class="chip left">${reason}</b> ${prose(sentence(REASONS[reason].summary))}</p>
    <div class="code">${line === endLine ? row("site", line, highlight(excerpt, code)) : row("site", line, highlight(code))}</div>
    ${detail && markup`<p><small>${/^TS\d/.test(detail) && "With a fix in place, the compiler said "}${prose(detail)}</small></p>`}
    <p><b>Next step:</b> ${prose(next)}</p>`;
  return {
    section: reason === "false-at-run-time" ? SECTIONS.false : SECTIONS.left,
    file,
    facets: [{ show: "left", reason }],
    html: card(file, line, body),
  };
}

export function cardsOf(report: Report): Card[] {
  const left = report.findings.filter((each) => each.status === "left");
  const bySection = groupBy(
    [...groupsOf(report).map(fixCard), ...left.map(leftCard)],
    ({ section }) => section,
  );
  return Object.values(SECTIONS).flatMap((section) => bySection.get(section) ?? []);
}
