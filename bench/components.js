// A whole default run on a project of components, beside one run of its framework's checker.
import fs from "node:fs";
import path from "node:path";
import { HOME, pristine, PROJECTS } from "./corpus.js";
import { CLI, heading, measure, row, show } from "./measure.js";

export async function compareCheckers(names) {
  heading("Project", "Casts removed from scripts", "cast-codemod", "Checker", "Time against the checker");
  for (const name of names) {
    const [bin, ...flags] = PROJECTS[name].checker;
    const checker = await measure(pristine(name), [`node_modules/${bin}`, ...flags], { allowed: [0, 1, 2] });
    const report = path.join(HOME, `${name}.json`);
    const ours = await measure(pristine(name), [CLI, "src", "--report", report]);
    const casts = JSON.parse(fs.readFileSync(report, "utf8")).findings.filter(
      ({ kind, file, reason }) => kind === "cast" && /\.(vue|svelte)$/.test(file) && reason !== "in-template",
    );
    const removed = casts.filter(({ status }) => status === "fixed").length;
    const ratio = (ours.seconds / checker.seconds).toFixed(2);
    row(name, `${removed} of ${casts.length}`, show(ours), show(checker), ratio);
  }
}
