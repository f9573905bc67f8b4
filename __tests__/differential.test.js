// Migrates a generated project, and runs every function on every input before and after.
// DIFFERENTIAL_SEEDS=4,5,6 tries other projects, each under every set of options.
import { describe, expect, it } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { differences } from "./support/differential/compare.js";
import { generate } from "./support/differential/project.js";
import { sandbox } from "./support/sandbox.js";

const SETTINGS = [
  { strict: true, level: "committed" },
  { strict: false, level: "committed" },
  { strict: true, level: "all" },
];
const SEEDS = process.env.DIFFERENTIAL_SEEDS?.split(",").map(Number);
const RUNS = SETTINGS.flatMap((setting, index) =>
  (SEEDS ?? [index + 1]).map((seed) => ({ ...setting, seed })),
);

describe.each(RUNS)("seed $seed, strict $strict, --assert $level", ({ seed, strict, level }) => {
  it("keeps what worked, guards a fair share of the casts and is done after one run", () => {
    const generated = generate(seed);
    const project = sandbox(generated.files, { strict, lib: ["es2023", "dom"] });
    expect(compileErrors(project.root)).toEqual([]);

    const { findings, summary } = project.migrate("src", "--assert", level);
    expect(compileErrors(project.root)).toEqual([]);

    const migrated = Object.fromEntries(
      Object.keys(generated.files).map((file) => [file, project.read(file)]),
    );
    const found = differences(generated, migrated, findings, level === "all");
    const message = [...found, "functions that differ"].join("\n\n");
    expect.soft(found.length, message).toBe(0);

    const guarded = findings.filter(
      ({ kind, status, grade }) => kind === "cast" && status === "fixed" && grade !== "types-only",
    );
    expect
      .soft(guarded.length / summary.casts.before, "share of casts that guards removed")
      .toBeGreaterThan(0.15);
    for (const grade of ["types-only", "equivalent", "checked"])
      expect.soft(summary.byGrade[grade] ?? 0, `${grade} fixes`).toBeGreaterThan(0);

    const again = project.run("src", "--check", "--assert", level);
    expect.soft(again.status, `a second run:\n${again.stdout}${again.stderr}`).toBe(0);
  });
});
