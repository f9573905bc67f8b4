// `--verify`, and the blame for a failed check.
import fs from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { plan, UserError, write } from "../dist/src/index.js";
import { compileErrors } from "./support/compiler.js";
import { outcomes, sandbox, until } from "./support/sandbox.js";

const SOURCE = `const word: string = "a";
export const size = (word as string).length;
export const trimmed = (word as string).trim();
`;
const FIXED = SOURCE.replaceAll("(word as string)", "word");
const SPARED = SOURCE.replace("(word as string)", "word");
const FILES = Array.from({ length: 16 }, (_, index) => `src/m${index}.ts`);
const COMMAND = "node check.cjs";

/** 32 needless casts, and a command that runs `script` and counts its runs. */
function project(script) {
  const sample = sandbox({
    ...Object.fromEntries(FILES.map((file) => [file, SOURCE])),
    "package.json": "{}",
    "check.cjs": `const fs = require("fs");
const has = (file, text) => fs.readFileSync(file, "utf8").includes(text);
fs.appendFileSync("runs", ".");
${script}`,
  });
  return { ...sample, texts: () => FILES.map(sample.read), runs: () => sample.read("runs").length };
}

const needing = (...files) =>
  `if (!${JSON.stringify(files)}.every((file) => has(file, "as string).trim"))) process.exitCode = 1;`;
const UNTOUCHED = FILES.map(() => SOURCE);
const fixedBut = (...files) => FILES.map((file) => (files.includes(file) ? SPARED : FIXED));
const leftIn = ({ findings }) =>
  findings.filter(({ reason }) => reason).map(({ file, line, reason }) => `${file}:${line} ${reason}`);

describe("--verify", () => {
  it("runs a command that passes once, with the fixes written", () => {
    const sample = project('if (has("src/m0.ts", " as ")) process.exitCode = 1;');
    expect(leftIn(sample.migrate("src", "--verify", COMMAND))).toEqual([]);
    expect(sample.texts()).toEqual(fixedBut());
    expect(sample.runs()).toBe(1);
  });

  it("drops just the guilty fix, in few runs, and undo takes back the rest", () => {
    const sample = project(needing("src/m11.ts"));
    expect(leftIn(sample.migrate("src", "--verify", COMMAND))).toEqual(["src/m11.ts:3 command-rejected"]);
    expect(sample.texts()).toEqual(fixedBut("src/m11.ts"));
    // With all fixes, with none, five halvings, and without the guilty one.
    expect(sample.runs()).toBeLessThanOrEqual(8);
    expect(sample.run("undo").status).toBe(0);
    expect(sample.texts()).toEqual(UNTOUCHED);
  });

  it("finds each of several guilty fixes", () => {
    const guilty = ["src/m2.ts", "src/m7.ts"];
    const sample = project(needing(...guilty));
    expect(leftIn(sample.migrate("src", "--verify", COMMAND))).toEqual(
      guilty.map((file) => `${file}:3 command-rejected`),
    );
    expect(sample.texts()).toEqual(fixedBut(...guilty));
    expect(sample.runs()).toBeLessThanOrEqual(14);
  });

  it("looks first in the files that the output names", () => {
    const sample = project(`${needing("src/m11.ts")}\nconsole.log("src/m11.ts:3 is wrong");`);
    sample.migrate("src", "--verify", COMMAND);
    expect(sample.texts()).toEqual(fixedBut("src/m11.ts"));
    expect(sample.runs()).toBeLessThanOrEqual(5);
  });

  it("is not misled by output that names an innocent file", () => {
    const sample = project(`${needing("src/m11.ts")}\nconsole.log("src/m4.ts:3 is wrong");`);
    sample.migrate("src", "--verify", COMMAND);
    expect(sample.texts()).toEqual(fixedBut("src/m11.ts"));
  });

  it("exits 2 with the last lines of a command that also fails without the fixes", () => {
    const sample = project(
      "for (let n = 1; n <= 100; n++) console.log(`line ${n}.`);\nprocess.exitCode = 3;",
    );
    const { status, stderr } = sample.run("src", "--verify", COMMAND);
    expect(status).toBe(2);
    expect(stderr).toContain("failed (exit 3) also without the fixes");
    expect(stderr).toContain("line 99.\nline 100.");
    expect(stderr).not.toContain("line 1.");
    expect(sample.texts()).toEqual(UNTOUCHED);
    expect(sample.runs()).toBe(2);
    expect(sample.run("src", "--dry-run").status).toBe(0);
  });

  it("gives its verdict in a dry run, and the files end as they began", () => {
    const sample = project(needing("src/m11.ts"));
    const report = sample.migrate("src", "--dry-run", "--verify", COMMAND);
    expect(leftIn(report)).toEqual(["src/m11.ts:3 command-rejected"]);
    expect(sample.texts()).toEqual(UNTOUCHED);
  });
});

const HANG =
  'fs.writeFileSync("pid.new", String(process.pid));\nfs.renameSync("pid.new", "pid");\nsetTimeout(() => {}, 60_000);';

/** Waits until the command hangs, with the fixes on disk. */
async function untilHanging(sample) {
  await until(() => fs.existsSync(sample.at("pid")));
  expect(sample.texts()).toEqual(fixedBut());
}

describe("a run that is cut off while the command runs", () => {
  it("restores the files after Ctrl-C", async () => {
    const sample = project(HANG);
    const { child, ended } = sample.start(["src", "--verify", COMMAND]);
    await untilHanging(sample);
    child.kill("SIGINT");
    expect((await ended).status).toBe(130);
    expect(sample.texts()).toEqual(UNTOUCHED);
    expect(sample.run("src", "--dry-run").status).toBe(0);
  });

  it("is recovered by undo after kill -9, and no run starts before that", async () => {
    const sample = project(HANG);
    const { child, ended } = sample.start(["src", "--verify", COMMAND]);
    await untilHanging(sample);
    onTestFinished(() => void process.kill(Number(sample.read("pid")), "SIGKILL"));
    child.kill("SIGKILL");
    await ended;
    expect(sample.run("src")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Run `cast-codemod undo` first"),
    });
    expect(sample.run("undo").status).toBe(0);
    expect(sample.texts()).toEqual(UNTOUCHED);
    sample.migrate("src");
    expect(sample.texts()).toEqual(fixedBut());
  });
});

describe("the API", () => {
  it("plans with `verify`, and leaves the writing to `write`", async () => {
    const sample = project(needing("src/m11.ts"));
    const progress = [];
    const onProgress = (message) => progress.push(message);
    const migration = await plan({ paths: ["src"], cwd: sample.root, verify: COMMAND, onProgress });
    expect(leftIn(migration)).toEqual(["src/m11.ts:3 command-rejected"]);
    expect(progress).toContain("verifying: run 1, with 32 of 32 fixes");
    expect(sample.texts()).toEqual(UNTOUCHED);
    await write(migration);
    expect(sample.texts()).toEqual(fixedBut("src/m11.ts"));
  });

  it("stops the command and restores the files on `signal`", async () => {
    const sample = project(HANG);
    const controller = new AbortController();
    const planning = plan({ paths: ["src"], cwd: sample.root, verify: COMMAND, signal: controller.signal });
    await untilHanging(sample);
    controller.abort();
    await expect(planning).rejects.toThrow(UserError);
    expect(sample.texts()).toEqual(UNTOUCHED);
  });
});

it("does not drop a fix for an error that another fix causes beside it", () => {
  const pairs = "export const pairsOf = Object.entries as <T>(o: T) => [keyof T, T[keyof T]][];\n";
  const limits = `import { pairsOf } from "./pairs";
const limits = { low: 1, high: 9 };
export const doubled = pairsOf(limits).map(([key]) => (limits[key] as number) * 2);
`;
  const sample = sandbox({ "src/pairs.ts": pairs, "src/limits.ts": limits });
  sample.migrate("src");
  expect(sample.read("src/pairs.ts")).toBe(pairs);
  expect(sample.read("src/limits.ts")).toBe(limits.replace("(limits[key] as number)", "limits[key]"));
  expect(compileErrors(sample.root)).toEqual([]);
});

it("blames no fix for an old error that the compiler reports wherever it first meets a type", () => {
  const project = sandbox(
    {
      "src/tree.d.ts": `type Without<T, U> = T extends U ? never : T;
interface Branch<Child> { first: Child; each(visit: (child: Child) => void): void }
interface Rule<Self> extends Branch<Without<Tree, Self>> { type: "rule" }
interface Group extends Branch<Top> { type: "rule" | "group" }
type Top = Rule<Top>;
type Tree = Top | Group | { type: "leaf" };\n`,
      "src/a.ts": `export function visit(top: Top): void {
  top.each(() => undefined);
}
export function size(top: Top, text: string): number {
  top.each(() => undefined);
  return (text as string).length;
}\n`,
    },
    { skipLibCheck: true },
  );
  expect(outcomes(project.migrate("src"))).toEqual(["needless-cast"]);
});
