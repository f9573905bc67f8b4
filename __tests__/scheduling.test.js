// How a run shares its work between threads, and that no verdict depends on it.
import { afterEach, expect, it, vi } from "vitest";
import { bundledToolchain } from "../dist/src/discover/bundled.js";
import { createLoaders } from "../dist/src/discover/program.js";
import { createOwnSchedule } from "../dist/src/engine/own-schedule.js";
import { portionsOf } from "../dist/src/engine/portions.js";
import { createProjectChecks } from "../dist/src/engine/project-checks.js";
import { MAX_THREADS } from "../dist/src/verify/javascript-thread.js";
import { compileErrors } from "./support/compiler.js";
import { outcomes, sandbox } from "./support/sandbox.js";

afterEach(() => vi.useRealTimers());

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

it("plans signatures first, then the files with the most casts, and parts no file", () => {
  const [small, large, middling] = [{}, {}, {}];
  const casts = (file, count) => times(count, () => ({ kind: "cast", file }));
  const sites = [
    ...casts(small, 30),
    { kind: "own-check", file: small },
    ...casts(large, 100),
    { kind: "any-return", file: large },
    ...casts(middling, 60),
  ];
  const [ahead, ...portions] = portionsOf(sites);
  expect(ahead.map(({ kind }) => kind)).toEqual(["any-return", "own-check"]);
  expect(portions.map(({ length }) => length)).toEqual([100, 90]);
  expect(portionsOf(casts(small, 30))).toHaveLength(1);
});

it("gives every site of a pass in portions its verdict", () => {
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
