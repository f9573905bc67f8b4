// What a fix does to the rest of its file and project: imports, file-wide comments and type tests.
import { expect, it } from "vitest";
import { outcomes, sandbox } from "./support/sandbox.js";

const OLD = { ignoreDeprecations: "5.0" };

it.each([
  [{ preserveValueImports: true }, 'import { type Name } from "./t";', ""],
  [{ preserveValueImports: true }, 'import { Name } from "./t";', ""],
  [{ preserveValueImports: true }, 'import { Tag as Name } from "./t";', 'import "./t";\n'],
  [{ importsNotUsedAsValues: "preserve" }, 'import { Name } from "./t";', 'import "./t";\n'],
  [{ importsNotUsedAsValues: "preserve" }, 'import type { Name } from "./t";', ""],
  [{}, 'import { Tag as Name } from "./t";', ""],
])("keeps the run-time edges under %j for %s", (options, imports, expected) => {
  const rest = "export const size = (tag: { length: number }): number => ";
  const project = sandbox(
    {
      "src/t.ts": "export type Name = { length: number };\nexport class Tag {\n  length = 0;\n}\n",
      "src/main.ts": `${imports}\n${rest}(tag as Name).length;\n`,
    },
    { ...OLD, ...options },
  );
  project.migrate("src");
  expect(project.read("src/main.ts")).toBe(`${expected}${rest}tag.length;\n`);
});

it.each([
  ["const", "return fields.length;", "  return listed.length;"],
  ["let", "return fields.length;", "  const fields = listed;\n  return fields.length;"],
  ["const", "const size: typeof fields.length = 1;\n  return size;", undefined],
])("clears away a second name for an import only if that changes nothing: %s, %s", (kind, use, expected) => {
  const main = (body) => `import { listed } from "./t";\nexport function count(): number {\n${body}\n}\n`;
  const input = main(`  const fields = listed as string[];\n  ${use}`);
  const project = sandbox({ "src/t.ts": `export ${kind} listed = ["a"];\n`, "src/main.ts": input });
  project.migrate("src");
  expect(project.read("src/main.ts")).toBe(expected ? main(expected) : input);
});

it("puts new functions below file-wide comments, and above a statement's own", () => {
  const headers = [
    "// biome-ignore-all lint/style/noVar: old code\n",
    "// deno-lint-ignore-file no-var\n",
    "/* oxlint-disable no-var */\n",
    "/** @format */\n",
    "/* eslint no-var: off */\n",
    "/* istanbul ignore file */\n",
    '"use strict";\n/* eslint-disable no-var */\n',
  ];
  const code = `// Names the pet.
export const nameOf = (pet: Cat | Fish): string => (pet as Cat).name ?? "fish";
type Cat = { name: string };
type Fish = { fins: number };
`;
  const project = sandbox(
    Object.fromEntries(headers.map((header, index) => [`src/${index}.ts`, header + code])),
  );
  project.migrate("src");
  for (const [index, header] of headers.entries()) {
    const output = project.read(`src/${index}.ts`);
    expect(output.slice(0, header.length)).toBe(header);
    expect(output).toContain("}\n\n// Names the pet.\nexport const");
  }
});

it("puts a new function above a comment that turns a rule off for a later statement", () => {
  const own = "/* eslint-disable max-statements */\nexport const nameOf";
  const project = sandbox({
    "src/a.ts": `type Cat = { name: string };
type Fish = { fins: number };

${own} = (pet: Cat | Fish): string => (pet as Cat).name ?? "fish";
`,
  });
  project.migrate("src");
  expect(project.read("src/a.ts")).toContain(`  return "name" in value;\n}\n\n${own}`);
});

it("edits no file of type tests", () => {
  const files = ["a.test-d.ts", "a.spec-d.ts", "test-d/a.ts", "spec-dtslint/a.ts", "type-tests/a.ts"];
  const code = "export const size = (text: string): number => (text as string).length;\n";
  const project = sandbox(Object.fromEntries(files.map((file) => [`src/${file}`, code])));
  expect(outcomes(project.migrate("src"))).toEqual(files.map(() => "type-test"));
});

it.each([
  ['{ "rules": { "@typescript-eslint/no-unnecessary-condition": "warn" } }', "lint-error"],
  ['{ "extends": ["plugin:@typescript-eslint/strict-type-checked"] }', "lint-error"],
  ['{ "rules": { "@typescript-eslint/no-unnecessary-condition": "off" } }', "needless-cast"],
])("minds a cast that keeps a condition from the linter, under %s", (config, outcome) => {
  const code = `export function first(rows: object[], limit: number): number {
  if (!rows[0] as any) return 0;
  if ((rows[1] as any) === undefined) return 1;
  return (limit as any) ? 2 : 3;
}
`;
  const project = sandbox({ "package.json": "{}", ".eslintrc.json": config, "src/a.ts": code });
  expect(outcomes(project.migrate("src"))).toEqual([outcome, outcome, "needless-cast"]);
});

it.each([
  [{ devDependencies: { xo: "2.0.0" } }, "lint-error"],
  [{ eslintConfig: { extends: ["airbnb-base"] } }, "lint-error"],
  [{ eslintConfig: { extends: ["airbnb-base"], rules: { "prefer-destructuring": "off" } } }, "needless-cast"],
])("minds a cast that keeps a constant from becoming a pattern, under %j", (manifest, outcome) => {
  const code = `export function area(box: { width: number; height: number }): number {
  const width = box.width as number;
  const depth = box.height as number;
  return width * depth;
}
`;
  const project = sandbox({ "package.json": JSON.stringify(manifest), "src/a.ts": code });
  expect(outcomes(project.migrate("src"))).toEqual([outcome, "needless-cast"]);
});

it.each([
  [
    "an import",
    'import type { Id } from "./id"\n\n;(async (id: string) => id as Id)("a")\nexport {}\n',
    ';(async (id: string) => id)("a")\nexport {}\n',
  ],
  [
    "a type",
    "export const out: number[] = []\ntype Count = number\n;(out as number[]).push(out.length as Count)\n",
    "export const out: number[] = []\nout.push(out.length)\n",
  ],
  [
    "a constant",
    "export function f(a: number[]): number[] {\n  a.sort()\n  const b = a as number[]\n  ;[1].forEach((n) => b.push(n))\n  return b\n}\n",
    "export function f(a: number[]): number[] {\n  a.sort()\n  ;[1].forEach((n) => a.push(n))\n  return a\n}\n",
  ],
])("removes %s without the semicolon that guards the next line", (_, before, after) => {
  const project = sandbox({ "src/id.ts": "export type Id = string\n", "src/a.ts": before });
  project.migrate("src");
  expect(project.read("src/a.ts")).toBe(after);
});

it("keeps a constant that JSX calls without naming it", () => {
  const code = `/** @jsx make */
type Make = (tag: string, props: null) => object;
export function render(given: Make): unknown[] {
  const make = given as Make;
  return [<b />, make("i", null)];
}
export const make: Make = () => ({});
`;
  const project = sandbox({ "src/a.tsx": code }, { jsx: "react", noImplicitAny: false });
  project.migrate("src");
  expect(project.read("src/a.tsx")).toBe(code.replace(" as Make", ""));
});

it("drops a file's suppression of `any` although a matcher of that name remains", () => {
  const project = sandbox({
    "src/expect.ts": "export declare const expect: { any(kind: unknown): object };\n",
    "src/a.ts": `/* eslint-disable @typescript-eslint/no-explicit-any */
import { expect } from "./expect";
export const size = (text: string): object[] => [expect.any((text as any).length)];
`,
  });
  project.migrate("src");
  expect(project.read("src/a.ts")).not.toContain("eslint-disable");
});
