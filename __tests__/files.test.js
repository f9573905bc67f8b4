// Files as people really have them.
import fs from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { CLEAN, NEEDLESS, SHAPES } from "./support/samples.js";
import { sandbox } from "./support/sandbox.js";

describe("the same fixes as on a clean file, and every other byte kept", () => {
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
  const FORMS = {
    "crlf.ts": (text) => text.replaceAll("\n", "\r\n"),
    "mixed.ts": (text) => text.replace("\n", "\r\n"),
    "bom.ts": (text) => `\uFEFF${text}`,
    "utf16le.ts": utf16,
    "utf16be.ts": (text) => utf16(text).swap16(),
    "cp1252.ts": (text) => Buffer.from(text.replace("Größe", "Größe \x80\x81"), "latin1"),
    "unended.ts": (text) => text.trimEnd(),
    "tabs.ts": (text) => text.replaceAll(/^(  )+/gm, (indent) => "\t".repeat(indent.length / 2)),
    "mit Größe/日本語 [1] (a).ts": (text) => text,
  };
  let project;
  beforeAll(() => {
    const files = Object.entries(FORMS).map(([name, form]) => [`src/${name}`, form(SHAPES)]);
    project = sandbox({ "src/clean.ts": SHAPES, ...Object.fromEntries(files) });
    project.migrate("src");
  });

  it.each(Object.entries(FORMS))("%s", (name, form) => {
    expect(project.read("src/clean.ts")).toContain("function isCircle");
    expect(fs.readFileSync(project.at(`src/${name}`)).toString("latin1")).toBe(
      Buffer.from(form(project.read("src/clean.ts"))).toString("latin1"),
    );
  });
});

it("keeps symbolic links and file modes", () => {
  const project = sandbox({ "src/run.ts": NEEDLESS, "elsewhere/real.ts": NEEDLESS });
  fs.chmodSync(project.at("src/run.ts"), 0o751);
  project.link("src/link.ts", "../elsewhere/real.ts");
  project.link("src/twin.ts", "run.ts");
  project.link("src/dangling.ts", "gone.ts");
  expect(project.migrate("src").summary.filesChanged).toBe(2);
  expect(["src/run.ts", "elsewhere/real.ts"].map(project.read)).toEqual([CLEAN, CLEAN]);
  expect(fs.statSync(project.at("src/run.ts")).mode & 0o777).toBe(0o751);
  expect(fs.readlinkSync(project.at("src/link.ts"))).toBe("../elsewhere/real.ts");
});

it("skips and names what it cannot edit, and goes on", () => {
  const project = sandbox({
    "src/a.ts": NEEDLESS,
    "src/broken.ts": `${NEEDLESS}export const = ;\n`,
    "src/classic.ts": `${NEEDLESS}export const one = 1;\n`.replaceAll("\n", "\r"),
    "src/deep.ts": `${NEEDLESS}export const deep = ${"(".repeat(20_000)}1${")".repeat(20_000)};\n`,
    "src/huge.ts": `${NEEDLESS}// ${"x".repeat(6 * 2 ** 20)}\n`,
    "src/locked.ts": NEEDLESS,
  });
  fs.chmodSync(project.at("src/locked.ts"), 0o444);
  const { status, stderr } = project.run("src");
  expect(status).toBe(0);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining("src/broken.ts: it does not parse (line 2"),
    expect.stringContaining("src/classic.ts: its lines end in a carriage return alone"),
    expect.stringContaining("src/deep.ts: it is nested more than 1000 levels deep"),
    expect.stringContaining("src/huge.ts: it is larger than 5 MB"),
    expect.stringContaining("src/locked.ts: it is read-only"),
  ]);
  expect(["src/a.ts", "src/locked.ts"].map(project.read)).toEqual([CLEAN, NEEDLESS]);
});

it("judges read-only files under --check", () => {
  const project = sandbox({ "src/a.ts": NEEDLESS, "src/b.ts": CLEAN });
  for (const name of ["src/a.ts", "src/b.ts"]) fs.chmodSync(project.at(name), 0o444);
  expect(project.run("src", "--check")).toMatchObject({ status: 1, stderr: "" });
  expect(project.run("src/b.ts", "--check")).toMatchObject({ status: 0, stderr: "" });
  expect(project.run("src", "--check", "--verify", "exit 0").status).toBe(2);
  expect(project.read("src/a.ts")).toBe(NEEDLESS);
});

describe("the project's prettier", () => {
  const wrapped = (indent) =>
    `export const total = (a: number, b: number): number =>\n${indent}(a as number) + (b as number) + (a as number);\n`;
  const JOINED = "export const total = (a: number, b: number): number => a + b + a;\n";

  it("reads overrides, .editorconfig and .prettierignore", () => {
    const project = sandbox({
      ".editorconfig": "root = true\n[*]\nindent_style = tab\n",
      ".prettierrc": JSON.stringify({ overrides: [{ files: "src/bare.ts", options: { semi: false } }] }),
      ".prettierignore": "src/ignored.ts\n",
      "src/a.ts": wrapped("\t"),
      "src/bare.ts": wrapped("\t").replace(";", ""),
      "src/crlf.ts": wrapped("\t").replaceAll("\n", "\r\n"),
      "src/ignored.ts": wrapped("\t"),
    });
    project.migrate("src");
    expect(["src/a.ts", "src/bare.ts", "src/crlf.ts"].map(project.read)).toEqual([
      JOINED,
      JOINED.replace(";", ""),
      JOINED.replace("\n", "\r\n"),
    ]);
    expect(project.read("src/ignored.ts")).toContain("=>\n\ta + b + a;");
  });

  it("is the installed version", () => {
    // Version 3 would add a comma after the last argument, and so find this file not clean.
    const call = `console.log(\n  "${"x".repeat(40)}",\n  "${"y".repeat(40)}"\n);\n`;
    const project = sandbox({ ".prettierrc": "{}", "src/a.ts": wrapped("  ") + call });
    project.install("prettier", "prettier-2");
    project.migrate("src");
    expect(project.read("src/a.ts")).toBe(JOINED + call);
  });

  it("finds plugins from the config, wherever the run starts", () => {
    const project = sandbox({
      "src/app/.prettierrc": JSON.stringify({ plugins: ["shout"] }),
      "src/app/node_modules/shout/package.json": JSON.stringify({
        type: "module",
        exports: { import: "./index.js" },
      }),
      "src/app/node_modules/shout/index.js": `import { parsers as own } from ${JSON.stringify(
        import.meta.resolve("prettier/plugins/typescript"),
      )};
export const parsers = { typescript: { ...own.typescript, preprocess: (text) => text.replace("a + b", "b + a") } };`,
      "src/app/a.ts": wrapped("  "),
    });
    expect(project.migrate("src").warnings).toEqual([]);
    expect(project.read("src/app/a.ts")).toBe(JOINED.replace("a + b", "b + a"));
  });

  it("keeps the verified edits if it fails, and warns once", () => {
    const project = sandbox({
      ".prettierrc": '{ "plugins": ["gone"] }',
      "src/a.ts": NEEDLESS,
      "src/b.ts": NEEDLESS,
    });
    expect(project.migrate("src").warnings).toEqual([expect.stringMatching(/prettier failed.*gone/)]);
    expect(["src/a.ts", "src/b.ts"].map(project.read)).toEqual([CLEAN, CLEAN]);
  });
});
