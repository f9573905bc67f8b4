// What `declare-member` and `private-bracket` do about other files, other projects and the project's tools.
import { expect, it } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { sandbox } from "./support/sandbox.js";

const WRITE = 'export const set = () => {\n  (globalThis as any).buildTag = "a";\n};\n';
const PEEK =
  "class Jar {\n  private lid = 1;\n}\nexport const peek = (): number => (new Jar() as any).lid;\n";
const FIELD = "class Jar {\n  lid = 1;\n}\n(new Jar() as any).label = 'jam';\nexport {};\n";

it("declares a global once, for files that do not import each other", () => {
  const project = sandbox(
    {
      "src/a.ts": "export const read = (): string | undefined => (globalThis as any).buildTag;\n",
      "src/b.ts": WRITE,
      "src/c.ts": WRITE,
      "src/d.ts": "export const size = (): number => (globalThis as any).buildTag.length;\n",
      "src/script.ts": "(window as any).legacyMode = true;\n",
      "src/job.ts": "export class Job {}\n",
      "src/run.ts":
        'import { Job } from "./job";\n(new Job() as any).tries = 1;\n(new Job() as any).done = true;\n',
    },
    { lib: ["es2022", "dom"] },
  );
  project.migrate("src");
  const texts = ["a", "b", "c", "run"].map((name) => project.read(`src/${name}.ts`)).join("");
  expect(texts.match(/var buildTag/g)).toHaveLength(1);
  expect(texts).not.toContain("as any");
  expect(project.read("src/script.ts")).toMatch(/^interface Window \{/);
  expect(compileErrors(project.root)).toEqual([]);
});

it("removes the constants of several files together, and declares their globals once", () => {
  const project = sandbox(
    {
      "src/a.ts": "const w = window as any;\nexport const isOn = (): boolean => w.second === 1;\n",
      "src/b.ts": "const w = window as any;\nw.first = true;\nw.second = 1;\nexport {};\n",
      "src/c.ts": "const w = window as any;\nw.second = 2;\n(window as any).first = false;\nexport {};\n",
    },
    { lib: ["es2022", "dom"] },
  );
  project.migrate("src");
  const texts = ["a", "b", "c"].map((name) => project.read(`src/${name}.ts`)).join("");
  expect(texts.match(/(first|second)\?:/g)).toHaveLength(2);
  expect(texts).not.toMatch(/as any|const w/);
  expect(compileErrors(project.root)).toEqual([]);
});

it.each([
  ["exports are kept", WRITE, {}, ["--keep-exports"]],
  ["unchecked code writes the global", WRITE, { "tools/setup.js": "globalThis.buildTag = 1;\n" }, []],
  [
    "a file that imports nothing would break",
    WRITE,
    { "src/b.ts": "// @ts-expect-error\nexport const tag = globalThis.buildTag;\n" },
    [],
  ],
  [
    "only a test writes it",
    "export const tag = () => (globalThis as any).buildTag;\n",
    { "src/a.test.ts": WRITE },
    [],
  ],
  ["Babel rejects the field", FIELD, { ".babelrc": '{ "presets": ["@babel/preset-typescript"] }' }, []],
  [
    "Babel is set up in the manifest",
    FIELD,
    { "package.json": '{ "babel": { "presets": ["@babel/preset-typescript"] } }' },
    [],
  ],
  [
    "Babel is told to reject it",
    FIELD,
    { ".babelrc": '{ "presets": [["typescript", { "allowDeclareFields": false }]] }' },
    [],
  ],
  ["properties are mangled", PEEK, { "tsup.config.js": "export default { mangleProps: /^lid$/ };\n" }, []],
  ["the linter wants dots", PEEK, { ".eslintrc.json": '{ "rules": { "dot-notation": ["error"] } }' }, []],
])("leaves the cast where %s", (_, text, others, flags) => {
  const project = sandbox({ "package.json": "{}", "src/a.ts": text, ...others });
  project.migrate("src", ...flags);
  expect(project.read("src/a.ts")).toBe(text);
});
