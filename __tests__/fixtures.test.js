// Checks every pair in __testfixtures__/<transform>/. An input may start with `// flags: ...` for the CLI and
// `// options: {...}` for the compiler, and marks each site that stays with `// left: <reason>` on its line.
// An exported `result` must keep its value, and an exported `wrong` must throw a TypeError afterwards.
// UPDATE_FIXTURES=1 rewrites the outputs.
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { TRANSFORMS } from "../dist/transforms/index.js";
import { compileErrors, evaluate } from "./support/compiler.js";
import { REPO, sandbox } from "./support/sandbox.js";

const fixtures = TRANSFORMS.flatMap(({ name: transform }) => {
  const folder = path.join(REPO, "__testfixtures__", transform);
  return fs
    .readdirSync(folder)
    .filter((file) => file.includes(".input."))
    .map((file) => {
      const input = fs.readFileSync(path.join(folder, file), "utf8");
      const setting = (key) => new RegExp(`^// ${key}: (.*)$`, "m").exec(input)?.[1] ?? "";
      return {
        transform,
        input,
        file: `src/${transform}/${file.replace(".input.", ".")}`,
        outputPath: path.join(folder, file.replace(".input.", ".output.")),
        setup: JSON.stringify([setting("flags"), setting("options")]),
      };
    });
});

it.each(TRANSFORMS.map(({ name }) => name))(
  "%s has fixtures that change and fixtures that must not",
  (name) => {
    const changes = fixtures
      .filter(({ transform }) => transform === name)
      .map(
        ({ input, outputPath }) =>
          !fs.existsSync(outputPath) || input !== fs.readFileSync(outputPath, "utf8"),
      );
    expect(new Set(changes)).toEqual(new Set([true, false]));
  },
);

describe.each([...new Set(fixtures.map(({ setup }) => setup))])("with %s", (setup) => {
  const group = fixtures.filter((each) => each.setup === setup);
  const [flags, options] = JSON.parse(setup);
  let project, first, second, errors;
  beforeAll(() => {
    project = sandbox(
      Object.fromEntries(group.map(({ file, input }) => [file, input])),
      JSON.parse(options || "{}"),
    );
    const args = ["src", ...flags.split(" ").filter(Boolean)];
    first = project.migrate(...args);
    errors = compileErrors(project.root);
    second = project.migrate(...args, "--dry-run");
  });

  it.each(group.map((each) => [each.file, each]))("%s", (file, { transform, input, outputPath }) => {
    const output = project.read(file);
    if (process.env.UPDATE_FIXTURES) fs.writeFileSync(outputPath, output);
    expect(output).toBe(fs.readFileSync(outputPath, "utf8"));
    expect(errors.filter((line) => line.startsWith(file))).toEqual([]);

    const findings = first.findings.filter((each) => each.file === file);
    const marked = input
      .split("\n")
      .flatMap((line, index) =>
        (/\/\/ left: (.*)/.exec(line)?.[1].trim().split(", ") ?? []).map(
          (reason) => `${index + 1} ${reason}`,
        ),
      );
    expect(
      findings.filter(({ status }) => status === "left").map(({ line, reason }) => `${line} ${reason}`),
    ).toEqual(marked);
    expect(findings.some((each) => each.transform === transform)).toBe(output !== input);
    expect(second.findings.filter((each) => each.file === file && each.status === "fixed")).toEqual([]);

    if (input.includes("export const result"))
      expect(evaluate(output, file).result).toEqual(evaluate(input, file).result);
    if (input.includes("export const wrong")) expect(evaluate(output, file).wrong).toThrow(/^Expected /);
  });
});
