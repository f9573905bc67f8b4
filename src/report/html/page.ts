// The `.html` report: one file that loads nothing. The cards travel as data, so that the page holds only those in use.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { packageVersion } from "../../model/version.js";
import type { Report } from "../report.js";
import { headline } from "../terminal.js";
import { cardsOf } from "./cards.js";
import { type Content, Markup, markup } from "./markup.js";
import { overviewOf } from "./overview.js";

const asset = (name: string): string =>
  fs.readFileSync(new URL(`browser/${name}`, import.meta.url), "utf8").replaceAll("\r", "");

function select(name: string, label: string, counts: Readonly<Record<string, number>>): Content {
  const options = Object.entries(counts).map(
    ([value, count]) => markup`<option value="${value}">${value} (${count})</option>`,
  );
  return markup`<label>${label}<select name="${name}"><option value="">all</option>${options}</select></label>`;
}

export function toHtml(report: Report): string {
  const { summary } = report;
  const script = asset("main.js");
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
  const cards = JSON.stringify(cardsOf(report)).replaceAll(/<(?=\/?script|!--)/gi, "\\u003c");
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>cast-codemod: ${summary.fixed} fixed, ${summary.left} left</title>
      <style>${new Markup(asset("style.css"))}</style>
    </head>
    <body>
      <header>
        <div>
          <h1>${headline(report)}</h1>
          <small>The compiler reports no new error. Line numbers are those before the run. cast-codemod ${packageVersion()}</small>
        </div>
        <button id="theme">Light or dark</button>
      </header>
      <main>
        ${overviewOf(report)}
        <form id="filters" role="search" autocomplete="off">
          ${select("show", "Show", { throwing: summary.canThrow, fixed: summary.fixed, left: summary.left })}
          ${select("transform", "Transform", summary.byTransform)}
          ${select("grade", "Grade", summary.byGrade)}
          ${select("reason", "Reason", summary.byReason)}
          <label>Path<input name="path" type="search" placeholder="part of a path"></label>
          <button type="reset">Clear</button>
        </form>
        <p id="status"><span id="count" role="status"></span><small>Keys: <kbd>j</kbd> next, <kbd>k</kbd> previous, <kbd>/</kbd> path</small></p>
        <noscript>The list of fixes needs JavaScript.</noscript>
        <div id="cards"></div>
        <button id="more" hidden>Show more</button>
      </main>
      <script id="data" type="application/json">${new Markup(cards)}</script>
      <script type="module">${new Markup(script)}</script>
    </body>
    </html>`.text;
}
