import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { REASONS } from "../dist/src/model/reasons.js";
import { compileErrors } from "./support/compiler.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { outcomes, REPO, sandbox, shop, tsconfig } from "./support/sandbox.js";

describe("the example project", () => {
  it("shows a diff and a summary in a dry run, and writes nothing", () => {
    const project = shop();
    const before = project.read("src/receipt.ts");
    const { status, stdout, stderr } = project.run("src", "--dry-run");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatchSnapshot();
    expect(project.read("src/receipt.ts")).toBe(before);
  });

  it("compiles after a run, and --check then passes", () => {
    const project = shop();
    expect(project.run("src", "--check").status).toBe(1);
    const report = project.migrate("src");
    expect(report.schemaVersion).toBe(1);
    expect(report.findings).toContainEqual(
      expect.objectContaining({
        file: "src/refunds.ts",
        line: 6,
        column: 23,
        status: "fixed",
        transform: "union-guard",
        grade: "checked",
      }),
    );
    expect(report.findings).toContainEqual(
      expect.objectContaining({
        file: "src/refunds.ts",
        line: 10,
        column: 14,
        status: "left",
        reason: "passed-on",
      }),
    );
    expect(compileErrors(project.root)).toEqual([]);
    expect(project.run("src", "--check").status).toBe(0);
  });

  it("makes only fixes of the chosen grades, and the rest in a later run", () => {
    const project = shop();
    const { summary } = project.migrate("src", "--grade", "types-only");
    expect(summary.byGrade).toEqual({ "types-only": summary.fixed, equivalent: 0, checked: 0 });
    expect(summary.fixed).toBeGreaterThan(0);
    expect(summary.byReason["not-selected"]).toBeGreaterThan(0);
    expect(project.migrate("src").summary.left).toBe(shop().migrate("src").summary.left);
  });

  it("colours only a terminal or when forced, and never with NO_COLOR", () => {
    const isColoured = (env) => shop().runIn(".", ["src", "--dry"], env).stdout.includes("\u001b[");
    const environments = [
      { FORCE_COLOR: undefined, CI: "1" },
      { FORCE_COLOR: "1", NO_COLOR: "" },
      { FORCE_COLOR: "1", NO_COLOR: "1" },
    ];
    expect(environments.map(isColoured)).toEqual([false, true, false]);
  });

  it("finishes its work when stdout is closed", async () => {
    const project = shop();
    const { child, ended } = project.start(["src", "--report", "out.md"]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("out.md")).toContain("Changed 4 of 5 files");
  });

  it("runs only the chosen transforms", () => {
    const transforms = (...args) =>
      Object.keys(shop().migrate("src", "--dry", ...args).summary.byTransform).toSorted();
    expect(transforms("-t", "in-narrowing")).toEqual(["in-narrowing"]);
    expect(transforms("--skip", "union-guard", "in-narrowing")).toEqual(["generic-return", "needless-cast"]);
  });
});

describe("bad input", () => {
  it.each([
    [["nowhere"], {}, "nowhere does not exist"],
    [["src/*.tsx"], {}, "matches no file"],
    [["tsconfig.json"], {}, "is not a TypeScript file"],
    [[], {}, "Name the files or folders"],
    [["src", "--frobnicate"], {}, "frobnicate"],
    [["src", "-t", "no-such"], {}, 'Unknown transform "no-such"'],
    [["src", "--assert", "some"], {}, "assert"],
    [["src", "--grade", "safe"], {}, 'Unknown grade "safe"'],
    [["src", "-p", "other.json"], {}, "other.json does not exist"],
    [["src", "--report", "out.pdf"], {}, "out.pdf"],
    [["src", "--report", "src/a.ts/out.json"], {}, "is not a folder"],
    [["src"], { "tsconfig.json": '{ "compilerOptions": {\n"strict": true,,' }, "tsconfig.json:2"],
    [["src"], { "tsconfig.json": '{ "extends": "./gone.json" }' }, "gone.json"],
    [["src"], { "tsconfig.json": tsconfig({}, { include: ["lib"] }) }, "includes no files"],
    [["explain", "nothing"], {}, "neither a transform nor a reason"],
  ])("%j exits 2, names the cause and writes nothing", (args, files, cause) => {
    const project = sandbox({ "src/a.ts": NEEDLESS, ...files });
    const { status, stdout, stderr } = project.run(...args);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(cause);
    expect(stderr.trim().split("\n")).toHaveLength(1);
    expect(project.read("src/a.ts")).toBe(NEEDLESS);
  });
});

it("takes files, folders and globs of every TypeScript extension", () => {
  const names = ["src/a.ts", "src/b/c.tsx", "src/d.mts", "src/e.cts"];
  const project = sandbox(Object.fromEntries([...names, "src/other.ts"].map((name) => [name, NEEDLESS])), {
    jsx: "preserve",
  });
  project.migrate("src/a.ts", "src/b", "src/*.{mts,cts}");
  expect(names.map(project.read)).toEqual(names.map(() => CLEAN));
  expect(project.read("src/other.ts")).toBe(NEEDLESS);
});

it("passes over ignored and generated files", () => {
  const project = sandbox({
    ".gitignore": "built/\n",
    "src/.gitignore": "local.ts\n",
    "src/a.ts": NEEDLESS,
    "src/built/b.ts": NEEDLESS,
    "src/local.ts": NEEDLESS,
    "src/legacy/c.ts": NEEDLESS,
    "src/schema.ts": `// Code generated by a tool. DO NOT EDIT.\n${NEEDLESS}`,
  });
  const report = project.migrate("src", "--ignore-pattern", "**/legacy/**");
  expect(report.findings.map(({ file }) => file)).toEqual(["src/a.ts"]);
});

it("--keep-exports changes no exported signature, written or inferred", () => {
  const source = [
    "export function same(value: any): any { return value; }",
    "export const width = (box: { width: number }) => (box as any).width;",
    "function label(id: number): any { return `#${id}`; }",
    "export const first: string = label(1);",
  ].join("\n");
  const project = sandbox({ "src/a.ts": source });
  expect(outcomes(project.migrate("src", "--dry", "--keep-exports"))).toEqual([
    "changes-export",
    "changes-export",
    "generic-return",
  ]);
  expect(outcomes(project.migrate("src", "--dry"))).toEqual([
    "generic-return",
    "needless-cast",
    "generic-return",
  ]);
});

it("explains transforms and reasons, and has help and a version", () => {
  const project = sandbox();
  const list = project.run("explain").stdout;
  for (const name of ["union-guard", ...Object.keys(REASONS)]) expect(list).toContain(name);
  expect(project.run("explain", "passed-on").stdout).toContain("--assert all");
  expect(project.run("explain", "in-narrowing").stdout).toContain('"headline" in entry');
  expect(project.run("--help").stdout).toMatch(/--dry-run[^]*Examples:/);
  expect(project.run("--version").stdout.trim()).toBe(
    JSON.parse(fs.readFileSync(path.join(REPO, "package.json"))).version,
  );
});
