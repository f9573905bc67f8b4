// Packages that use each other, on one machine and on several.
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { outcomes, sandbox, tsconfig } from "./support/sandbox.js";

const json = JSON.stringify;
const CORE = "export function next(): any { return 1; }\nexport function label(): any { return 'n'; }\n";
const APP = `import { label, next } from "@acme/core";
export const id: string = next();
export const size: number = (label() as string).length;
`;

function workspace({ linkAt = "node_modules", references = true } = {}) {
  const manifest = (name) =>
    json({
      name: `@acme/${name}`,
      type: "module",
      exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    });
  const config = (uses = []) =>
    tsconfig(
      { module: "nodenext", moduleResolution: "nodenext", composite: true, rootDir: "src", outDir: "dist" },
      { include: ["src"], references: references ? uses.map((name) => ({ path: `../${name}` })) : [] },
    );
  const names = ["core", "app", "tools"];
  const project = sandbox({
    ".gitignore": "dist\nnode_modules\n*.tsbuildinfo\n",
    "package.json": json({ private: true, workspaces: ["packages/*"] }),
    "tsconfig.json": null,
    ...Object.fromEntries(names.map((name) => [`packages/${name}/package.json`, manifest(name)])),
    ...Object.fromEntries(
      names.map((name) => [`packages/${name}/tsconfig.json`, config(name === "app" ? ["core"] : [])]),
    ),
    "packages/core/src/index.ts": CORE + NEEDLESS,
    "packages/app/src/index.ts": APP,
    "packages/tools/src/index.ts": CORE + NEEDLESS,
  });
  project.link(`${linkAt}/@acme/core`, project.at("packages/core"));
  const build = () =>
    names.flatMap((name) => compileErrors(project.root, ["-b", `packages/${name}`, "--force"]));
  return { ...project, build };
}

describe.each([
  ["hoisted, as by npm and yarn", {}],
  [
    "linked for each package, as by pnpm, without references",
    { linkAt: "packages/app/node_modules", references: false },
  ],
])("packages %s", (_, layout) => {
  it.each(["built", "not built"])("%s: an export changes only if every user still compiles", (state) => {
    const project = workspace(layout);
    if (state === "built") expect(project.build()).toEqual([]);
    expect(outcomes(project.migrate("packages/core"))).toEqual([
      "callers-rely-on-any",
      "generic-return",
      "needless-cast",
    ]);
    expect(project.read("packages/app/src/index.ts")).toBe(APP);
    expect(fs.existsSync(project.at("packages/core/dist"))).toBe(state === "built");
    expect(project.build()).toEqual([]);
  });

  it("frees the casts of one package by a fix in another, in one run", () => {
    const project = workspace(layout);
    project.build();
    project.migrate("packages");
    expect(project.read("packages/app/src/index.ts")).toContain("label().length");
    expect(project.run("packages", "--check").status).toBe(0);
    expect(project.build()).toEqual([]);
  });
});

describe("a user of build output", () => {
  const built = { composite: true, rootDir: "src", outDir: "dist", types: [] };
  const twoPackages = (specifier, options, files = {}) =>
    sandbox({
      ".gitignore": "dist\nnode_modules\n*.tsbuildinfo\n",
      "package.json": json({ private: true }),
      "tsconfig.json": null,
      "core/package.json": json({ name: "core", types: "dist/index.d.ts" }),
      "core/tsconfig.json": tsconfig(built),
      "core/src/index.ts": "export function next(): any { return 1; }\n",
      "app/package.json": json({ name: "app" }),
      "app/tsconfig.json": tsconfig({ ...built, ...options }),
      "app/src/index.ts": `import { next } from "${specifier}";\nexport const id: string = next();\n`,
      ...files,
    });

  it.each([
    ["~core/index", { paths: { "~core/*": ["../core/dist/*"] } }, "callers-rely-on-any"],
    ["renamed", {}, "callers-rely-on-any"],
    ["core", { preserveSymlinks: true }, "callers-rely-on-any"],
    ["../../core", {}, "unchecked-user"],
    ["../../core/dist/index.js", {}, "unchecked-user"],
  ])("is found behind %s", (specifier, options, reason) => {
    const project = twoPackages(specifier, options);
    for (const name of ["core", "renamed"]) project.link(`node_modules/${name}`, project.at("core"));
    if (options.preserveSymlinks) compileErrors(project.root, ["-b", "core"]);
    expect(outcomes(project.migrate("core"))).toEqual([reason]);
  });

  it.each([
    [
      "a folder of types in the output and in the source",
      {
        "core/package.json": json({ name: "core", types: "dist/types/index.d.ts" }),
        "core/src/types/index.ts": "export type Id = string;\n",
      },
      "unchecked-user",
    ],
    [
      "a bundler that ignores rootDir",
      { "core/tsconfig.json": tsconfig({ ...built, rootDir: "." }) },
      "callers-rely-on-any",
    ],
    [
      "a user that inherits its outDir",
      {
        "app/tsconfig.json": json({
          extends: "../core/tsconfig.json",
          compilerOptions: { rootDir: "src", paths: { core: ["../core/dist"] } },
          include: ["src"],
        }),
      },
      "callers-rely-on-any",
    ],
    [
      "a copy that Yarn has made",
      {
        "app/package.json": json({ name: "app", dependencies: { core: "file:../core" } }),
        "app/node_modules/core/index.d.ts": "export declare function next(): any;\n",
      },
      "callers-rely-on-any",
    ],
    [
      "a bundle that passes it on",
      {
        "facade/package.json": json({ name: "facade", types: "dist/bundle.d.ts" }),
        "facade/tsconfig.json": tsconfig(built),
        "facade/src/index.ts": 'export * from "core";\n',
        "app/src/index.ts": 'import { next } from "facade";\nexport const id: string = next();\n',
      },
      "unchecked-user",
    ],
    [
      "an old error in the same call",
      {
        "app/src/index.ts":
          'import { next } from "core";\ndeclare function take(id: string, count: number): void;\ntake(next(), "old");\n',
      },
      "callers-rely-on-any",
    ],
    [
      "nothing but a style sheet",
      { "app/src/index.ts": 'import "core/dist/style.css";\n' },
      "generic-return",
    ],
  ])("with %s", (_, files, outcome) => {
    expect(outcomes(twoPackages("core", {}, files).migrate("core"))).toEqual([outcome]);
  });

  it("is assumed where scripts are built into one file", () => {
    const config = (name, references) =>
      json({ compilerOptions: { composite: true, outFile: `dist/${name}.js`, types: [] }, references });
    const project = sandbox({
      "package.json": json({ private: true, devDependencies: { typescript: "5.4" } }),
      "tsconfig.json": null,
      "core/tsconfig.json": config("core", []),
      "core/index.ts": "namespace Core { export function next(): any { return 1; } }\n",
      "app/tsconfig.json": config("app", [{ path: "../core" }]),
      "app/index.ts": "const id: string = Core.next();\n",
    });
    expect(outcomes(project.migrate("core"))).toEqual(["unchecked-user"]);
  });
});

describe("a user under another config is heard", () => {
  const NEXT = "export function next(): any { return 1; }\n";
  const use = (value) => `export const id: string = ${value}();\n`;
  const web = (options = {}, include = ["web"]) => ({ "tsconfig.web.json": tsconfig(options, { include }) });
  const [REJECTED, SEALED] = ["callers-rely-on-any", "unchecked-user"];

  it.each([
    [
      "behind export * as",
      {
        "src/index.ts": 'export * as ids from "./a";\n',
        "web/b.ts": `import { ids } from "../src";\n${use("ids.next")}`,
      },
      REJECTED,
    ],
    [
      "behind a regular expression",
      { "web/b.ts": `export const TICK = /\`/;\nimport { next } from "../src/a";\n${use("next")}` },
      REJECTED,
    ],
    [
      "through a global",
      { "web/env.d.ts": 'declare const ids: typeof import("../src/a");\n', "web/b.ts": use("ids.next") },
      REJECTED,
    ],
    [
      "through a script with a namespace",
      {
        "web/env.d.ts":
          'declare const ids: typeof import("../src/a");\ndeclare namespace Env {\n  export type Id = 1;\n}\n',
        "web/b.ts": `${use("ids.next")}`,
      },
      REJECTED,
    ],
    [
      "behind a comment, with CRLF",
      {
        "web/b.ts":
          'export const id: Promise<string> = import( // lazy\r\n"../src/a").then((a) => a.next());\r\n',
      },
      REJECTED,
    ],
    [
      "through an augmented member of another name",
      {
        "web/host.ts": "export interface Host {}\n",
        "web/plugin.ts":
          'import { next } from "../src/a";\ndeclare module "./host" { interface Host { id: typeof next } }\n',
        "web/b.ts": `import type { Host } from "./host";\ndeclare const host: Host;\n${use("host.id")}`,
      },
      REJECTED,
    ],
    [
      "whose alias leads elsewhere",
      {
        "tsconfig.json": tsconfig({ paths: { ids: ["./src/plain.ts"] } }),
        ...web({ paths: { ids: ["./src/a.ts"] } }, ["src"]),
        "src/plain.ts": 'export const next = () => "1";\n',
        "src/b.ts": `import { next } from "ids";\n${use("next")}`,
      },
      SEALED,
    ],
    [
      "as a JSX runtime",
      {
        ...web({ jsx: "react-jsx", jsxImportSource: "ui", paths: { "ui/*": ["./src/*"] } }),
        "src/jsx-runtime.ts": 'export * from "./a";\n',
        "web/b.tsx": "export {};\n",
      },
      SEALED,
    ],
  ])("%s", (_, files, reason) => {
    expect(outcomes(sandbox({ "src/a.ts": NEXT, ...web(), ...files }).migrate("src"))).toEqual([reason]);
  });

  it.each([
    ["tsconfig.commonjs.json", "other-project"],
    ["strict.tsconfig.json", "other-project"],
    ["tsconfig.base.json", "needless-cast", {}],
  ])("%s is a project if it inherits its files", (name, outcome, base = { extends: "./tsconfig.json" }) => {
    const project = sandbox({
      [name]: json({ ...base, compilerOptions: { noUncheckedIndexedAccess: true } }),
      "tsconfig.lint.json": json({
        extends: `./${name}`,
        compilerOptions: { noUncheckedIndexedAccess: false },
      }),
      "src/a.ts": "export const head = (names: string[]): string => names[0] as string;\n",
    });
    expect(outcomes(project.migrate("src"))).toEqual([outcome]);
  });

  it("but not for an import in a string or a comment", () => {
    const text =
      'export const SAMPLE = `\nimport { next } from "../dist/a";\n`;\n/*\n * import "../dist/a";\n */\n';
    const project = sandbox({ "package.json": "{}", "src/a.ts": NEXT, "src/b.ts": text }, { outDir: "dist" });
    expect(outcomes(project.migrate("src"))).toEqual(["generic-return"]);
  });
});

describe("shards", () => {
  it("touch different files, compile together, and merge into one report", async () => {
    const project = workspace();
    const runs = [1, 2, 3].map(
      (index) => project.start(["packages", "--shard", `${index}/3`, "--report", `${index}.json`]).ended,
    );
    for (const { status, stderr } of await Promise.all(runs)) expect([status, stderr]).toEqual([0, ""]);
    expect(project.build()).toEqual([]);
    expect(project.read("packages/core/src/index.ts")).toBe(CORE + CLEAN);

    const merged = project.migrate("merge", "1.json", "2.json", "3.json");
    expect(merged.changes.map(({ file }) => file)).toEqual([
      "packages/core/src/index.ts",
      "packages/tools/src/index.ts",
    ]);
    expect(merged.summary).toMatchObject({ files: 3, fixed: 4, byReason: { "crosses-shard": 2 } });
    expect(project.migrate("merge", "1.json", "3.json").warnings).toEqual([
      "The report of shard 2/3 is missing.",
    ]);

    project.write("cut.json", project.read("1.json").slice(0, 200));
    project.write("future.json", json({ ...merged, schemaVersion: 2 }));
    for (const [files, cause] of [
      ["1.json 1.json", "both cover shard 1"],
      ["1.json cut.json", "Cannot read the report cut.json"],
      ["package.json", "package.json is not a whole cast-codemod report"],
      ["future.json", "needs a newer release"],
    ])
      expect(project.run("merge", ...files.split(" "))).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
  });

  it("may outnumber the projects", () => {
    const project = sandbox({ "src/a.ts": NEEDLESS });
    expect(project.migrate("src", "--shard", "2/2").summary.files).toBe(0);
    expect(project.run("src", "--shard", "3/2").stderr).toContain("--shard takes i/n");
  });
});
