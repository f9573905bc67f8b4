// How much a run removes, by its own report. Test files count too.
import fs from "node:fs";
import path from "node:path";
import { HOME, pristine, sourcesOf } from "./corpus.js";
import { CLI, heading, measure, row } from "./measure.js";

async function summaryOf(name, ...flags) {
  const report = path.join(HOME, "report.json");
  await measure(pristine(name), [CLI, sourcesOf(name), "--dry-run", "--report", report, ...flags]);
  return JSON.parse(fs.readFileSync(report, "utf8")).summary;
}

const removed = ({ before, after }) => `${before - after} of ${before}`;

export async function showCoverage(names) {
  heading("Project", "Casts removed", "Can throw", "`any` returns removed", "Casts with `--assert all`");
  for (const name of names) {
    const [usual, all] = [await summaryOf(name), await summaryOf(name, "--assert", "all")];
    row(name, removed(usual.casts), usual.canThrow, removed(usual.anyReturns), removed(all.casts));
  }
}
