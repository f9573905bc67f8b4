// Adds random casts to the fixtures that can be run. They hide checks and evidence in ways that nobody wrote down.
// MUTATION_SEEDS=2,3,4 tries other casts.
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { TRANSFORMS } from "../dist/transforms/index.js";
import { compileErrors, evaluate } from "./support/compiler.js";
import { randomFrom } from "./support/differential/random.js";
import { withRandomCasts } from "./support/mutate.js";
import { REPO, sandbox } from "./support/sandbox.js";

const SEEDS = process.env.MUTATION_SEEDS?.split(",").map(Number) ?? [1];

const fixtures = TRANSFORMS.flatMap(({ name: transform }) => {
  const folder = path.join(REPO, "__testfixtures__", transform);
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith(".input.ts"))
    .map((file) => [
      `src/${transform}/${file.replace(".input.", ".")}`,
      fs.readFileSync(path.join(folder, file), "utf8").replaceAll(/ *\/\/ left:.*/g, ""),
    ]);
}).filter(
  ([, text]) => text.includes("export const result") && !/^\/\/ (options|flags)|declare global/m.test(text),
);

/** Each file has choices of its own, so that a new fixture changes nothing in the others. */
const seedFor = (file, seed) => Buffer.from(file).reduce((sum, byte) => Math.imul(sum, 31) + byte, seed);

/** By file and code, since the fixes move them. */
const errorsIn = (root) =>
  compileErrors(root).map((line) => line.replace(/\(\d+,\d+\): error (TS\d+).*/, " $1"));
const countOf = (error, errors) => errors.filter((each) => each === error).length;

it.each(SEEDS)("keeps results, adds no error and is done after one run, with seed %i", (seed) => {
  const files = fixtures.map(([file, text]) => [
    file,
    withRandomCasts(text, randomFrom(seedFor(file, seed))),
  ]);
  const project = sandbox(Object.fromEntries(files));
  const before = errorsIn(project.root);
  const { findings } = project.migrate("src");
  const after = errorsIn(project.root);

  expect.soft(findings.filter(({ reason }) => reason === "internal-error")).toEqual([]);
  expect.soft(after.filter((error) => countOf(error, after) > countOf(error, before))).toEqual([]);
  for (const [file, text] of files) {
    const output = project.read(file);
    expect.soft(resultOf(output, file), `${file}\n${output}`).toEqual(evaluate(text, file).result);
  }
  const again = project.migrate("src", "--dry-run").findings;
  expect.soft(again.filter(({ status }) => status === "fixed")).toEqual([]);
});

function resultOf(text, file) {
  try {
    return evaluate(text, file).result;
  } catch (error) {
    return error;
  }
}
