// `--observe`, with the real test runners.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { packageAt, sandbox, until } from "./support/sandbox.js";

const SHAPES = `export interface Circle { kind: "circle"; radius: number; owner?: string }
export type Shape = Circle | { kind: "dot"; owner?: string };
const label = (circle: Circle): string => String(circle.radius);

export const holds = (shape: Shape): string => label(shape as Circle);
export const lies = (shape: Shape): string => label(shape as Circle);
export const unseen = (shape: Shape): string => label(shape as Circle);
export const doubles = (shape: Shape): number => (shape as Circle).radius * 2;
export const triples = (shape: Shape): number => (shape as Circle).radius * 3;
export const probes = (shape: Shape): boolean => (shape as Circle).radius !== undefined;
`;
const OUTCOMES = [
  "6 false-at-run-time",
  "8 false-at-run-time",
  "5 checked",
  "7 not-observed",
  "9 checked",
  "10 equivalent",
];
const outcomes = ({ findings }) => findings.map(({ line, reason, grade }) => `${line} ${reason ?? grade}`);

const IMPORT = 'import { doubles, holds, lies, probes } from "../src/shapes";';
const CALLS = `
  const circle = { kind: "circle", radius: 1 } as const;
  for (let run = 0; run < 5; run++) holds(circle);
  lies(circle);
  lies({ kind: "dot", owner: "secret" });
  lies(JSON.parse('{ "kind": "secret", "constructor": { "name": "secret" } }'));
  doubles({ kind: "dot" });
  probes({ kind: "dot" });`;
const bin = (name, file) => `node "${path.join(packageAt(name), file)}"`;
const TSX = bin("tsx", "dist/cli.mjs");
const SCRIPT = { "package.json": '{ "type": "module" }', "test/run.ts": IMPORT + CALLS };
const project = (files, options) => sandbox({ "src/shapes.ts": SHAPES, ...files }, options);

describe("what the tests saw", () => {
  const vitest = (flags) => ({
    files: {
      "package.json": '{ "type": "module" }',
      "test/a.test.ts": `${IMPORT}\nit("runs", () => {${CALLS}});`,
    },
    command: `${bin("vitest", "vitest.mjs")} run --globals ${flags}`,
  });
  const jest = (testEnvironment) => ({
    files: {
      "package.json": JSON.stringify({
        jest: {
          testEnvironment: packageAt(`jest-environment-${testEnvironment}`),
          transform: { "\\.ts$": [packageAt("ts-jest"), { diagnostics: false }] },
        },
      }),
      ...Object.fromEntries(
        ["a", "b"].map((name) => [
          `test/${name}.test.ts`,
          `${IMPORT}\njest.mock("fs");\nit("runs", () => {${CALLS}});`,
        ]),
      ),
    },
    command: `${bin("jest", "bin/jest.js")} --maxWorkers 2 --no-cache`,
  });
  const nodeTest = (type) => ({
    files: {
      "package.json": JSON.stringify({ type }),
      "test/a.test.ts": `import { it } from "node:test";\n${IMPORT}\nit("runs", () => {${CALLS}});`,
    },
    command: `${TSX} --test test/a.test.ts`,
  });
  const spawning = (code) => ({
    files: {
      "package.json": "{}",
      "test/run.ts": IMPORT + CALLS,
      "main.js": `const tsx = ${JSON.stringify(path.join(packageAt("tsx"), "dist/cjs/index.cjs"))};\n${code}`,
    },
    command: "node main.js",
  });

  it.each(
    Object.entries({
      "vitest with child processes": vitest("--pool forks"),
      "vitest with workers": vitest("--pool threads"),
      "vitest with sandboxed workers": vitest("--pool vmThreads"),
      "jest with CommonJS": jest("node"),
      "jest with jsdom": jest("jsdom"),
      "node:test through tsx, with ESM": nodeTest("module"),
      "node:test through tsx, with CommonJS": nodeTest("commonjs"),
      "a child process with no environment": spawning(
        'require("child_process").execFileSync(process.execPath, ["-r", tsx, "test/run.ts"], { env: {} });',
      ),
      "a worker that is terminated":
        spawning(`const code = \`require(\${JSON.stringify(tsx)}); require("./test/run.ts"); require("worker_threads").parentPort.postMessage(1); for (;;);\`;
const worker = new (require("worker_threads").Worker)(code, { eval: true }).on("message", () => worker.terminate());`),
    }),
  )("decides each cast under %s", (_, { files, command }) => {
    const sample = project(files);
    expect(outcomes(sample.migrate("src", "--observe", command))).toEqual(OUTCOMES);
    expect(compileErrors(sample.root)).toEqual([]);
    expect(sample.read("src/shapes.ts")).toContain(
      "holds = (shape: Shape): string => label(expectCircle(shape))",
    );
    expect(sample.read("src/shapes.ts")).not.toContain("__castCodemod");
  });

  it("leads every report of a dry run, without the user's data, and the files end as they began", () => {
    const sample = project(SCRIPT);
    const formats = ["json", "md", "html", "sarif"];
    const { status, stdout } = sample.run(
      "src",
      "--dry",
      "--observe",
      `${TSX} test/run.ts`,
      "--report",
      ...formats.map((each) => `r.${each}`),
    );
    expect(status).toBe(0);
    expect(sample.read("src/shapes.ts")).toBe(SHAPES);
    const [json, markdown, html, sarif] = formats.map((each) => sample.read(`r.${each}`));
    const [lies, , holds] = JSON.parse(json).findings;
    expect(lies.evidence).toEqual({ held: 1, failed: 2, seen: ["object", 'object with kind "dot"'] });
    expect(holds).toMatchObject({
      evidence: { held: 4, failed: 0 },
      why: expect.stringContaining("at least 4 times"),
    });
    expect(stdout).toMatch(/False at run time: 2 casts.*\n {2}src\/shapes.ts:6 .*kind "dot"[^]*Would change/);
    expect(markdown.match(/^## .*/m)[0]).toBe("## False at run time (2)");
    expect(html.match(/"section":"(.*?)"/)[1]).toMatch(/^False at run time/);
    expect(JSON.parse(sarif).runs[0].results[0]).toMatchObject({
      ruleId: "false-at-run-time",
      level: "error",
    });
    expect([stdout, json, markdown, html, sarif].join()).not.toContain("secret");
    sample.run("merge", "r.json", "--report", "again.json");
    expect(JSON.parse(sample.read("again.json")).findings).toEqual(JSON.parse(json).findings);
  });
});

it("records with checks that compile, keep line numbers, never throw and evaluate once", () => {
  const source = `import {
  make,
} from "./parts.js";
import type { Shape, Circle } from "./shapes.js";
let calls = 0;
const next = (): Shape | null => (calls++ === 0 ? null : { kind: "dot" });
const keep = (value: Circle | { green: boolean }): unknown => value;
keep(next() as Circle);
keep(<Circle>next());
keep(make() as import("./parts.js").Green);
const box: { size: number; read: (() => number) | string } = { size: 7, read() { return this.size; } };
const size = (calls > 0 && (box.read as () => number)());
export const result = [calls, size]; // no final newline`;
  const sample = project(
    {
      "package.json": '{ "type": "module" }',
      "src/parts.ts":
        "export class Part { id = 1 }\nexport class Leaf extends Part { green = true }\nexport type Green = Leaf;\nexport const make = (): Part => new Leaf();\n",
      "src/main.ts": source,
      "test.js": `import fs from "node:fs";
const { result } = await import("./dist/main.js");
fs.writeFileSync("seen.json", JSON.stringify([result, fs.readFileSync("src/main.ts", "utf8")]));`,
    },
    { rootDir: "src", outDir: "dist", noUnusedLocals: true, noUnusedParameters: true },
  );
  const report = sample.migrate(
    "src/main.ts",
    "--dry",
    "--observe",
    `${bin("typescript", "bin/tsc")} && node test.js`,
  );
  const [result, recording] = JSON.parse(sample.read("seen.json"));
  expect(result).toEqual([2, 7]);
  expect(recording.split("\n").indexOf(source.split("\n").at(-1))).toBe(source.split("\n").length - 1);
  expect(report.findings.map(({ evidence }) => evidence?.seen)).toEqual([
    ["null"],
    ['object with kind "dot"'],
    [],
    undefined,
  ]);
  expect(report.warnings).toEqual([expect.stringContaining("may still hold recording checks: dist/main.js")]);
});

describe("the sources come back", () => {
  const failing = (condition) => ({
    "test.js": `const text = require("fs").readFileSync("src/shapes.ts", "utf8");\nif (${condition}) { console.log("1 test failed"); process.exit(3); }`,
  });

  it("when the command fails while recording", () => {
    const sample = project(failing('text.includes("__castCodemod")'));
    expect(sample.run("src", "--observe", "node test.js")).toMatchObject({
      status: 2,
      stderr:
        "1 test failed\ncast-codemod: `node test.js` failed (exit 3) while recording, so no file is changed.\n",
    });
    expect(sample.read("src/shapes.ts")).toBe(SHAPES);
    expect(sample.run("undo").stdout).toContain("nothing to undo");
  });

  it("where a fix makes the command fail, and only there", () => {
    const sample = project(failing('text.includes("isCircle")'));
    expect(sample.run("src", "--observe", "node test.js", "--report", "out.json").status).toBe(0);
    expect(sample.read("src/shapes.ts")).not.toContain("isCircle");
    expect(sample.read("src/shapes.ts")).not.toBe(SHAPES);
    expect(sample.read("out.json")).toContain("command-rejected");
  });

  async function hanging() {
    const sample = project({
      "test.js":
        'process.on("SIGTERM", () => {}); require("fs").writeFileSync("pid", String(process.pid)); setInterval(() => {}, 1000);',
    });
    const run = sample.start(["src", "--observe", "node test.js && echo done"]);
    await until(() => fs.existsSync(sample.at("pid")) && sample.read("pid") !== "");
    expect(sample.read("src/shapes.ts")).toContain("__castCodemod");
    return { sample, ...run, pid: Number(sample.read("pid")) };
  }

  it("after Ctrl-C, which also ends the tests", async () => {
    const { sample, child, ended, pid } = await hanging();
    expect(sample.run("src", "--dry")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Wait for it to end"),
    });
    child.kill("SIGINT");
    expect((await ended).status).toBe(130);
    expect(sample.read("src/shapes.ts")).toBe(SHAPES);
    const state = () =>
      spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" }).stdout.trim();
    await expect.poll(state).toMatch(/^(Z.*)?$/);
  });

  it("after kill -9, by undo", async () => {
    const { sample, child, ended, pid } = await hanging();
    child.kill("SIGKILL");
    await ended;
    process.kill(pid, "SIGKILL");
    expect(sample.run("src")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("recording checks"),
    });
    expect(sample.run("undo")).toMatchObject({ status: 0, stderr: expect.stringContaining("Build output") });
    expect(sample.read("src/shapes.ts")).toBe(SHAPES);
  });

  it("except a file that was edited meanwhile, which is named with its original", () => {
    const sample = project({ "test.js": 'require("fs").appendFileSync("src/shapes.ts", "// mine");' });
    const { status, stderr } = sample.run("src", "--observe", "node test.js");
    expect(status).toBe(2);
    expect(sample.read("src/shapes.ts")).toContain("// mine");
    expect(sample.read(/original is (\S+)\. /.exec(stderr)[1])).toBe(SHAPES);
  });
});

it("says why no check may have run, and then does what a default run does", () => {
  const [sample, usual] = [project(), project()];
  const report = sample.migrate("src", "--observe", "node -e 0");
  expect(report.warnings).toEqual([expect.stringMatching(/No recording check ran.*old build.*browser/)]);
  expect(report.summary.byReason).toEqual({ "not-observed": 3 });
  usual.migrate("src");
  expect(sample.read("src/shapes.ts")).toBe(usual.read("src/shapes.ts"));
  sample.run("undo");
  expect(sample.read("src/shapes.ts")).toBe(SHAPES);
});
