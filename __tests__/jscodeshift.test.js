// The transforms under the real jscodeshift runner and its test utilities.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { TRANSFORMS } from "../dist/transforms/index.js";
import { compileErrors } from "./support/compiler.js";
import { CLEAN, NEEDLESS, SHAPES } from "./support/samples.js";
import { packageAt, REPO, sandbox, shop, tool } from "./support/sandbox.js";

const transformAt = (name) => path.join(REPO, `dist/jscodeshift/${name}.js`);

function jscodeshift(project, name, ...flags) {
  const runner = path.join(packageAt("jscodeshift"), "bin/jscodeshift.js");
  const args = [
    runner,
    "-t",
    transformAt(name),
    "--extensions",
    "ts,tsx",
    "--fail-on-error",
    "src",
    ...flags,
  ];
  return spawnSync(process.execPath, args, {
    cwd: project.root,
    encoding: "utf8",
    env: { ...process.env, NO_COLOR: "1" },
  });
}

describe("the runner", () => {
  it("migrates a project with types from other files, on several workers, as --keep-exports does", () => {
    const [project, reference] = [shop(), shop()];
    expect(jscodeshift(project, "all", "--cpus", "2")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("0 errors"),
    });
    expect(compileErrors(project.root)).toEqual([]);
    reference.migrate("src", "--keep-exports");
    const texts = ({ at, read }) => fs.readdirSync(at("src")).map((name) => read(`src/${name}`));
    expect(texts(project)).toEqual(texts(reference));
    expect(project.read("src/receipt.ts")).toContain("isCardPayment(payment)");
  });

  it("honours --dry and --print", () => {
    const project = sandbox({ "src/a.ts": NEEDLESS });
    expect(jscodeshift(project, "needless-cast", "--dry", "--print").stdout).toContain(CLEAN);
    expect(project.read("src/a.ts")).toBe(NEEDLESS);
  });

  it("makes no fix that another file could notice, and garbles no file", () => {
    const kept = {
      "src/exported.ts": "export function same(value: any): any {\n  return value;\n}\n",
      "src/script.ts":
        "declare const list: string[] | undefined;\nconst first = () => (list as string[])[0];\n",
      "src/latin.ts": Buffer.from(SHAPES, "latin1"),
      "src/broken.ts": `${NEEDLESS}const = ;\n`,
    };
    const project = sandbox({ ...kept, "src/bom.ts": `\uFEFF${NEEDLESS}` });
    const { status, stdout } = jscodeshift(project, "all", "--run-in-band");
    expect([status, stdout]).toEqual([0, expect.stringMatching(/latin.ts Skipped: it is not UTF-8/)]);
    expect(stdout).toMatch(/broken.ts Skipped: it does not parse/);
    for (const [name, content] of Object.entries(kept))
      expect(fs.readFileSync(project.at(name))).toEqual(Buffer.from(content));
    expect(project.read("src/bom.ts")).toBe(`\uFEFF${CLEAN}`);
  });

  it("names a broken tsconfig, and writes nothing", () => {
    const project = sandbox({ "src/a.ts": NEEDLESS, "tsconfig.json": "{,," });
    expect(jscodeshift(project, "all")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("tsconfig.json:1"),
    });
    expect(project.read("src/a.ts")).toBe(NEEDLESS);
  });
});

describe("the test utilities", () => {
  const { applyTransform } = tool("jscodeshift/dist/testUtils");
  const apply = (name, input, options = {}) => applyTransform(tool(transformAt(name)), options, input);
  const EXAMPLES = {
    "union-guard": [
      "const f = (v: string | number[]) => { return (v as string).trim(); };",
      "expectString(v).trim()",
    ],
    "downcast-guard": ["const f = (v: Error) => (v as any).code === 1;", "hasCode(v) && v.code === 1"],
    "in-narrowing": [
      'const f = (v: { a: 1 } | { b: 2 }) => v.hasOwnProperty("a") && (v as { a: 1 }).a;',
      '"a" in v && v.a',
    ],
    "explicit-coercion": ["const f = (v: Date) => isNaN(v as any);", "isNaN(Number(v))"],
    "generic-return": ["const f = (v: any): any => v;", "<T>(v: T): T"],
    "needless-cast": ["const f = (v: string) => (v as string).length;", "=> v.length"],
    "needless-non-null": ["const f = (v: string) => v!.length;", "=> v.length"],
    "checked-literal": ["const f = { a: 1 } as { a?: number };", "f: { a?: number } = { a: 1 }"],
    "declare-member": ["class Pin {\n  x = 0;\n}\n(new Pin() as any).label = 'a';", "declare label?: string"],
    "private-bracket": ["class Pin { private x = 0; }\nconst f = (p: Pin) => (p as any).x;", 'p["x"]'],
    "function-props": ["const f = () => 1;\n(f as any).id = 2;", "\nf.id = 2"],
    "widen-receiver": [
      "const g = (e: Error) => String(e);\nconst f = (v: unknown) => g(v as Error);",
      "(e: unknown)",
    ],
  };

  it.each(TRANSFORMS.map(({ name }) => name))("run %s on source that is in no file", (name) => {
    const [code, wanted] = EXAMPLES[name];
    const source = `${code}\nvoid f;\nexport {};\n`;
    expect(apply(name, { source })).toContain(wanted);
  });

  it("take the source that they are given over the file's, and pass options on", () => {
    const project = sandbox({ "src/a.ts": CLEAN, "src/id.ts": "export type Id = string | number;\n" });
    const input = {
      path: project.at("src/a.ts"),
      source: 'import type { Id } from "./id";\nexport const f = (id: Id): string => id as string;',
    };
    expect(apply("union-guard", input)).toBe(input.source);
    expect(apply("union-guard", input, { assert: "all" })).toContain("expectString(id)");
    expect(() => apply("union-guard", input, { assert: "some" })).toThrow("--assert takes one of");
  });
});
