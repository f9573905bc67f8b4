// Finding the right tsconfig and the right compiler.
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { preloading } from "./support/faults.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { OPTIONS, outcomes, sandbox, tsconfig } from "./support/sandbox.js";

/** The cast is needless, except under noUncheckedIndexedAccess. */
const FIRST = "export const first = (names: string[]): string => names[0] as string;\n";
const json = JSON.stringify;

describe("configs", () => {
  it("follows extends through an array and a package", () => {
    const project = sandbox({
      "tsconfig.json": json({ extends: ["./base.json", "@team/config/tsconfig.json"], include: ["src"] }),
      "base.json": json({ compilerOptions: OPTIONS }),
      "node_modules/@team/config/package.json": json({ name: "@team/config" }),
      "node_modules/@team/config/tsconfig.json": json({
        compilerOptions: { noUncheckedIndexedAccess: true },
      }),
      "src/a.ts": FIRST + NEEDLESS,
    });
    project.migrate("src");
    expect(project.read("src/a.ts")).toBe(FIRST + CLEAN);
  });

  const solution = () =>
    sandbox({
      "tsconfig.json": json({
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      }),
      "tsconfig.app.json": tsconfig(
        { noEmit: true, paths: { "@/*": ["./src/*"] } },
        { include: ["src", "shared"] },
      ),
      "tsconfig.node.json": tsconfig(
        { noEmit: true, noUncheckedIndexedAccess: true },
        { include: ["tools", "shared"] },
      ),
      "src/name.ts": 'export const name: string = "n";\n',
      "src/deep/a.ts": `import { name } from "@/name";\n${FIRST}export const size: number = (name as string).length;\n`,
      "tools/b.ts": FIRST,
      "shared/c.ts": FIRST + NEEDLESS,
    });

  it("gives each file of a solution its own options, and a shared file must pass in all", () => {
    const project = solution();
    const { findings } = project.migrate(".");
    expect(findings.map(({ file, status }) => `${file} ${status}`)).toEqual([
      "shared/c.ts left",
      "shared/c.ts fixed",
      "src/deep/a.ts fixed",
      "src/deep/a.ts fixed",
      "tools/b.ts left",
    ]);
    expect(project.read("shared/c.ts")).toBe(FIRST + CLEAN);
    expect(compileErrors(project.root, ["-b"])).toEqual([]);
  });

  it("runs from a subfolder, on one file", () => {
    const project = solution();
    expect(project.runIn("src/deep", ["a.ts"]).stdout).toContain("Changed 1 of 1 file");
    expect(project.read("src/deep/a.ts")).not.toContain(" as ");
  });

  it("assumes strict defaults without a tsconfig, and leaves what hangs on the options", () => {
    const project = sandbox({ "tsconfig.json": null, "src/a.ts": FIRST + NEEDLESS });
    const report = project.migrate("src");
    expect(report.warnings).toEqual([expect.stringContaining("no tsconfig.json")]);
    expect(outcomes(report)).toEqual(["unknown-options", "needless-cast"]);
  });

  it("leaves a cast that fits only because a member, a base or a taker of callbacks is unresolved", () => {
    const project = sandbox({
      "src/a.ts": `import { type Bytes, memo, type Row } from "ledger";
interface Card extends Row { id: string }
interface Gold extends Card { level: number }
export const upgrade = (row: { id: string }): Card => row as Card;
export const decode = (wire: { bytes: Bytes | string }): { bytes: Bytes } => ({ ...wire }) as { bytes: Bytes };
memo(() => ({ current: {} as Record<string, number> }));
export const parsers: { parse: (text: string) => Bytes | string } = { parse: ((text: unknown) => text) as never };
export const downgrade = (gold: Gold): Card => gold as Card;
export const cards = [] as Card[];\n`,
    });
    expect(outcomes(project.migrate("src"))).toEqual([
      ...Array(4).fill("unresolved-type"),
      "needless-cast",
      "checked-literal",
    ]);
  });

  it("says that dependencies are missing, and touches nothing unresolved", () => {
    const project = sandbox({
      "package.json": json({ dependencies: { ledger: "1" } }),
      "src/a.ts": `import { post, type Row } from "ledger";
export const send = (id: string | number, row: Row) => [post(id as string), (row as Row).id];
post((reply) => (reply.body as any).id);
export const show = (value: string | boolean) =>
  post((view) => {
    const { toggle } = view;
    toggle.onReady((ready) => ready.set(value as boolean));
    view.title = value as string;
  });
export function pick(row: Row, key: string) {
  row[key as "id"] = (key as any) === row.id;
  switch (row.state) {
    case key as "open":
  }
  switch (key as any) {
    case row.state:
  }
  post\`\${key as "id"}\`;
}
export function later(text: string) {
  const direction = () => text as "ltr" | "rtl";
  post(direction());
}
const erased = (value: any): any => value;
erased(post).mockClear();\n${NEEDLESS}`,
    });
    const report = project.migrate("src");
    expect(report.warnings).toEqual([expect.stringMatching(/not installed.*ledger/)]);
    expect(outcomes(report)).toEqual([...Array(12).fill("unresolved-type"), "needless-cast"]);
  });

  it("names strays and components, and keeps the exports that a component uses", () => {
    const project = sandbox({
      "src/a.ts": "export function next(): any { return 1; }\n",
      "src/App.vue": '<script lang="ts">\nimport { next } from "./a";\nconst id: string = next();\n</script>',
      "src/Card.svelte": '<script lang="ts"></script>',
      "scripts/stray.ts": NEEDLESS,
    });
    const { stderr } = project.run(".", "--report", "r.json");
    expect(stderr).toContain("scripts/stray.ts: no project includes it. If a tsconfig does, name it");
    expect(stderr).toContain("src/App.vue: vue is not installed");
    expect(stderr).toContain("src/Card.svelte: svelte is not installed");
    expect(outcomes(JSON.parse(project.read("r.json")))).toEqual(["unchecked-user"]);
  });
});

describe("older compilers", () => {
  const older = (version, files, compilerOptions) => {
    const project = sandbox({ "tsconfig.json": json({ compilerOptions, include: ["src"] }), ...files });
    project.install("typescript", `typescript-${version}`);
    return project;
  };

  it.each(["4.7", "4.9", "5.4"])("%s: its defaults, its options and its syntax", (version) => {
    const project = older(
      version,
      {
        "node_modules/@types/build/index.d.ts": "declare const BUILD: string;\n",
        "src/name.ts": "export const name: string | null = null;\n",
        "src/a.ts": `import { name } from "name";
interface Options { size: number; mode: "a" | "b" }
export const upper: string = (name as string).toUpperCase() + (BUILD as string);
export const text = JSON.stringify({ size: 1, mode: "a" } as Options);
export const hasId = (item: { size: number }): boolean => !!(item as any).id;
`,
      },
      { baseUrl: "src", target: "es5", moduleResolution: "node" },
    );
    const { findings, warnings } = project.migrate("src");
    expect(warnings).toEqual([]);
    expect(project.read("src/a.ts")).toContain("name.toUpperCase() + BUILD;");
    // Only since 4.9 does `in` add a key to a type.
    expect(findings.at(-1).status).toBe(version === "4.7" ? "left" : "fixed");
    expect(compileErrors(project.root, [], `typescript-${version}`)).toEqual([]);
  });

  it.each([
    ["4.9", ["left", "left"]],
    ["5.4", ["fixed", "left"]],
    [undefined, ["fixed", "fixed"]],
  ])("%s has the last word on what narrows", (version, expected) => {
    // `switch (true)` narrows since 5.3, and a constant key since 5.5.
    const files = {
      "src/a.ts": `export function a(id: string | number): string {
  switch (true) {
    case typeof id === "string": return id as string;
    default: return "";
  }
}
export function b(row: Record<string, unknown>, key: string): string {
  return typeof row[key] === "string" ? (row[key] as string) : "";
}\n`,
    };
    const project = version
      ? older(version, files, { strict: true, target: "es2020", types: [] })
      : sandbox(files);
    expect(project.migrate("src", "-t", "needless-cast").findings.map(({ status }) => status)).toEqual(
      expected,
    );
    expect(compileErrors(project.root, [], version && `typescript-${version}`)).toEqual([]);
  });

  it.each(["4.9", "5.4"])("%s infers less, yet no export changes and no value turns into any", (version) => {
    const source = `export function known(names: (string | undefined)[], count: number) {
  return { names: names.filter((name) => name !== undefined) as string[], count: count as number };
}
export function shout(row: Record<string, any>, key: string): string {
  if (typeof row[key] !== "string") return "";
  const text = row[key] as string;
  return text.toUpperCase();
}\n`;
    const project = older(version, { "src/a.ts": source }, { strict: true, target: "es2020", types: [] });
    expect(outcomes(project.migrate("src"))).toEqual(["downcast-guard", "needless-cast", "from-any"]);
    expect(project.read("src/a.ts")).toContain("(name): name is string =>");
    expect(project.run("src", "--check").status).toBe(0);
  });
});

it.each(["missing", "crashing"])("falls back from a %s native compiler, and says so", (state) => {
  const project = sandbox({ "src/a.ts": `${FIRST}${NEEDLESS}` }, { noUncheckedIndexedAccess: true });
  const { status, stderr } = project.runIn(".", ["src"], preloading("native", { NATIVE: state }));
  expect(stderr).toMatch(/^warning: The native compiler cannot run here.*\n$/);
  expect(status).toBe(0);
  expect(fs.readFileSync(project.at("src/a.ts"), "utf8")).toBe(FIRST + CLEAN);
});
