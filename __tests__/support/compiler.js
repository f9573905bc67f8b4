// Compiles and runs code without any of the product's own machinery.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { ts } from "ts-morph";
import { packageAt } from "./sandbox.js";

/** The error lines that `tsc` prints for a project. */
export function compileErrors(root, args = [], compiler = "typescript") {
  const tsc = path.join(packageAt(compiler), "bin/tsc");
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [tsc, ...(args.length ? args : ["--noEmit"]), "--pretty", "false"],
    { cwd: root, encoding: "utf8" },
  );
  if (stderr) throw new Error(stderr);
  return stdout.split("\n").filter((line) => line.includes("error TS"));
}

export function emit(source, fileName = "main.ts", module = "commonjs") {
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.React,
    experimentalDecorators: true,
  };
  return ts.transpileModule(source.replace(/^#!.*/, ""), { fileName, compilerOptions }).outputText;
}

/** The exports of a module that imports nothing. */
export function evaluate(source, fileName) {
  const exports = {};
  // oxlint-disable-next-line typescript/no-implied-eval -- running the fixture is the point
  new Function("exports", emit(source, fileName))(exports);
  return exports;
}
