// Throw-away projects on disk, and the built CLI.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const REPO = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = path.join(REPO, "bin/cast-codemod.js");
/** The folder of a package that the product, or else the tests' tools, have installed. */
export const packageAt = (name) =>
  [".", "__tests__/tools"].map((home) => path.join(REPO, home, "node_modules", name)).find(fs.existsSync);
export const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["es2023"],
  types: [],
  skipLibCheck: true,
};

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
});

export const tsconfig = (options = {}, rest = { include: ["src"] }) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

/** Lays out files in a new folder. It gets a strict tsconfig.json, unless that is given or set to null. */
export function sandbox(files = {}, options = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "cast-codemod-")));
  folders.push(root);
  const at = (name) => path.join(root, name);
  const write = (name, content) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), content);
  };
  for (const [name, content] of Object.entries({ "tsconfig.json": tsconfig(options), ...files }))
    if (content !== null) write(name, content);
  const runIn = (folder, args, env = {}) =>
    spawnSync(process.execPath, [CLI, ...args], {
      cwd: at(folder),
      encoding: "utf8",
      maxBuffer: 1 << 28,
      env: { ...process.env, FORCE_COLOR: "0", ...env },
    });
  const link = (name, target) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.symlinkSync(target, at(name));
  };
  const read = (name) => fs.readFileSync(at(name), "utf8");
  return {
    root,
    at,
    write,
    read,
    link,
    /** Gives the project one of this repo's dependencies. */
    install: (name, installed = name) => link(`node_modules/${name}`, packageAt(installed)),
    git: (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
        cwd: root,
        encoding: "utf8",
      }),
    /** Starts the CLI. `ended` gives its exit code, signal and output. */
    start(args, env = {}) {
      const child = spawn(process.execPath, [CLI, ...args], {
        cwd: root,
        env: { ...process.env, FORCE_COLOR: "0", ...env },
      });
      const output = { stdout: "", stderr: "" };
      for (const name of Object.keys(output)) child[name].on("data", (data) => (output[name] += data));
      return {
        child,
        ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...output })),
      };
    },
    runIn,
    run: (...args) => runIn(".", args),
    /** Runs the CLI, which must succeed, and returns its JSON report. */
    migrate(...args) {
      const { status, stderr } = runIn(".", [...args, "--report", "report.json"]);
      if (status !== 0) throw new Error(`exit ${status}: ${stderr}`);
      return JSON.parse(read("report.json"));
    },
  };
}

/** A copy of the example project. */
export function shop(files = {}) {
  const project = sandbox(files);
  fs.cpSync(path.join(REPO, "__testfixtures__/projects/shop"), project.root, { recursive: true });
  return project;
}

/** Loads one of the tests' tools. */
export const tool = createRequire(path.join(REPO, "__tests__/tools/package.json"));

export const outcomes = ({ findings }) => findings.map((each) => each.reason ?? each.transform);

export async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}
