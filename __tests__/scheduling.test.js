// How a run shares its work between threads, and that no verdict depends on it.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { bundledToolchain } from "../dist/src/discover/bundled.js";
import { createLoaders } from "../dist/src/discover/program.js";
import { readProject } from "../dist/src/discover/tsconfig.js";
import { createOwnSchedule } from "../dist/src/engine/own-schedule.js";
import { createProjectChecks } from "../dist/src/engine/project-checks.js";
import { migrate } from "../dist/src/migrate.js";
import { createJavaScriptThreads, MAX_THREADS } from "../dist/src/verify/javascript-thread.js";
import { claimFrom, firstShare, isWorthJoining } from "../dist/src/verify/shares.js";
import { compileErrors } from "./support/compiler.js";
import { outcomes, packageAt, sandbox } from "./support/sandbox.js";

afterEach(() => vi.useRealTimers());

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

it("loads no compiler on the main thread, for which all the others wait", () => {
  const project = sandbox({
    "src/a.ts": "export const size = (text: string) => (text as string).length;\n",
    "spy.cjs": `if (require("node:worker_threads").isMainThread)
  process.on("exit", () => require("node:fs").writeFileSync("loaded.txt", Object.keys(require.cache).join("\\n")));`,
  });
  const { status } = project.runIn(".", ["src", "--report", "r.html"], { NODE_OPTIONS: "-r ./spy.cjs" });
  expect(status).toBe(0);
  expect(project.read("loaded.txt")).toContain("picocolors");
  expect(project.read("loaded.txt")).not.toMatch(/ts-morph|typescript/);
});

it("asks about signatures first, and a dear transform last", async () => {
  const project = sandbox({
    "src/a.ts": `export const size = (of: unknown) => (of as string).length;
export const has = (of: object) => of.hasOwnProperty("id");
export const name = (of: unknown) => of as string;
export function id(): any { return 1; }\n`,
  });
  const asked = [];
  const listener = (name, isDear) => ({
    name,
    isDear,
    summary: "Only listens.",
    plan: (site) => (asked.push(`${name} ${site.kind}`), [].values()),
  });
  await migrate({
    paths: ["src"],
    cwd: project.root,
    transforms: [listener("cheap"), listener("dear", true)],
  });
  expect(asked).toEqual([
    "cheap any-return",
    "cheap cast",
    "cheap cast",
    "cheap own-check",
    "dear own-check",
    "dear cast",
    "dear cast",
    "dear any-return",
  ]);
});

it("gives every site of a large pass its verdict", () => {
  const needless = (index) => `export const size${index} = (of: string): number => (of as string).length;\n`;
  const file = `${times(85, needless).join("")}export const text = (id: string | number): string => id as string;
export const shout = (id: string | number): string => (id as string).toUpperCase();\n`;
  const project = sandbox({ "src/a.ts": file, "src/b.ts": file, "src/c.ts": file });
  const expected = [...times(85, () => "needless-cast"), "passed-on", "union-guard"];
  expect(outcomes(project.migrate("src"))).toEqual([...expected, ...expected, ...expected]);
  expect(compileErrors(project.root)).toEqual([]);
  expect(project.run("src", "--check").status).toBe(0);
});

it("has the project's compiler see the text of a formatter that it did not wait for", () => {
  const project = sandbox({
    ".prettierrc": "{}",
    "node_modules/prettier/package.json": '{ "name": "prettier", "version": "3.0.0" }',
    "node_modules/prettier/index.js": `exports.version = "3.0.0";
exports.resolveConfig = async () => ({});
exports.format = async (text) => {
  await new Promise((resolve) => setTimeout(resolve, 700));
  return text.replace("return of.length", "return of.size");
};\n`,
    "src/a.ts": "export function size(of: string): number {\n  return (of as string).length;\n}\n",
  });
  project.install("typescript", "../__tests__/tools/node_modules/typescript");
  expect(outcomes(project.migrate("src"))).toEqual(["needless-cast"]);
  expect(project.read("src/a.ts")).toContain("return of.length;");
});

it("has the project's compiler check an edited file in the project that lists it, and not in one that imports it", async () => {
  const [user, lister, stricter] = [{}, {}, { strict: true }].map((options) => ({ version: {}, options }));
  const asked = new Map();
  const run = {
    homes: new Map(),
    originals: new Map(),
    progress: () => undefined,
    workspace: { projects: [user, lister, stricter], ownersOf: () => [lister] },
    compilers: {
      pool: { needsOwn: () => true, isNative: () => true },
      checkFor: (project) => async (_, files) => (asked.set(project, files), []),
    },
  };
  const checks = createProjectChecks(run, "own", async () => ({ near: ["edited", "reached"], far: [] }));
  const now = { texts: new Map([["edited", "new"]]), applied: [] };
  for (const project of run.workspace.projects) await (await checks.start(project, now, new Set())).done;
  expect(run.workspace.projects.map((project) => asked.get(project))).toEqual([
    ["reached"],
    ["edited", "reached"],
    ["edited", "reached"],
  ]);
});

it("parses a declaration file once for projects with other switches, and a source once for each", () => {
  const project = sandbox({ "src/a.ts": "export {};\n", "src/b.d.ts": "declare const b: 1;\n" });
  const rootFiles = [project.at("src/a.ts"), project.at("src/b.d.ts")];
  const loaderFor = createLoaders(bundledToolchain());
  const [first, second] = [true, false].map((strict) => {
    const options = { strict, noLib: true, types: [] };
    const program = loaderFor({ folder: project.root, rootFiles, options }).load(new Map());
    return rootFiles.map((file) => program.getSourceFile(file));
  });
  expect(first.map((tree, index) => tree === second[index])).toEqual([false, true]);
});

/** The most checks that run at once, of twenty that each take this long on a simulated clock. */
async function widthFor(milliseconds, areCoresFree) {
  vi.useFakeTimers();
  let [running, most] = [0, 0];
  const schedule = createOwnSchedule({
    async start() {
      most = Math.max(most, ++running);
      return { done: new Promise((resolve) => setTimeout(() => resolve(running--), milliseconds)) };
    },
  });
  if (areCoresFree) schedule.widen();
  const projects = times(20, () => ({}));
  await Promise.all([schedule.start(projects, {}), vi.runAllTimersAsync()]);
  expect(schedule.isBusy()).toBe(false);
  return most;
}

it("takes more threads only for a long queue, and once planning is over", async () => {
  expect(await widthFor(2000, false)).toBe(1);
  expect(await widthFor(100, true)).toBe(1);
  expect(await widthFor(2000, true)).toBe(MAX_THREADS);
});

it("gives each file of a shared check to one thread, and those who join the last ones", () => {
  const files = ["a", "b", "c", "d", "e"];
  const share = firstShare(files.length);
  const [first, second] = [share, { ...share, taker: 2 }].map((each) => claimFrom(files, each));
  expect([first.next().value, second.next().value, second.next().value]).toEqual(["a", "e", "d"]);
  expect([[...first], [...second]]).toEqual([["b", "c"], []]);
  expect([...share.claims]).toEqual([1, 1, 1, 2, 2]);
});

it("joins only a check that has run for long and has long to go", () => {
  const claimed = (count) => ({ claims: Uint8Array.from(times(10, (index) => index < count)) });
  expect(isWorthJoining(claimed(3), 7000)).toBe(true);
  expect(isWorthJoining(claimed(1), 3000)).toBe(false);
  expect(isWorthJoining(claimed(8), 7000)).toBe(false);
  expect(isWorthJoining(claimed(0), 7000)).toBe(false);
});

it.skipIf(MAX_THREADS < 2)("reports the errors that a second thread finds in a shared check", async () => {
  // The first file holds its thread until another has checked the last.
  const compiler = `const fs = require("node:fs");
const ts = require(${JSON.stringify(packageAt("../__tests__/tools/node_modules/typescript"))});
const check = (program) => (source) => {
  const note = (name) => source.fileName.replace(/\\w+\\.ts$/, name);
  fs.writeFileSync(source.fileName + ".seen", "");
  while (source.fileName.endsWith("a.ts") && !fs.existsSync(note("c.ts.seen")))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  return program.getSemanticDiagnostics(source);
};
const createProgram = (options) => {
  const program = ts.createProgram(options);
  return { ...program, getSemanticDiagnostics: check(program) };
};
module.exports = { ...ts, createProgram };`;
  const names = ["a", "b", "c"].map((name) => `src/${name}.ts`);
  const project = sandbox({
    ...Object.fromEntries(names.map((name) => [name, 'export const size: number = "";\n'])),
    "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", version: "5.9.3" }),
    "node_modules/typescript/index.js": compiler,
  });
  const opening = { id: 0, project: readProject(project.at("tsconfig.json"), project.root), overrides: {} };
  const files = names.map(project.at);
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
  const threads = createJavaScriptThreads();
  onTestFinished(threads.stop);
  threads.widen();
  const answer = threads.ask(opening, new Map(), { kind: "check", files });
  while (!fs.existsSync(`${files[0]}.seen`)) await sleep(10);
  vi.advanceTimersByTime(7000);
  expect((await answer).errors.map(({ file }) => file).toSorted()).toEqual(files);
});
