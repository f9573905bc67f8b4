// The project's own formatter, tried with the real ones.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { packageAt, REPO, sandbox, tool } from "./support/sandbox.js";

const SOURCE = `type Card = { kind: "card"; last4: string };
type Cash = { kind: "cash"; cents: number };

export function label(payment: Card | Cash) {
  return (payment as Card).last4.trim();
}
`;
const UNTIDY = "export const  untidy   = 1;\n";
const WRAPPED = /^\s+throw/m;
const json = JSON.stringify;
const BIOME = { formatter: { indentStyle: "space", lineWidth: 60 } };

const FORMATTERS = {
  biome: {
    name: "@biomejs/biome",
    check: ["bin/biome", "format"],
    files: {
      "biome.json": json({ extends: ["./config/base.json"], files: { includes: ["**", "!src/ignored.ts"] } }),
      "config/base.json": json(BIOME),
    },
  },
  oxfmt: {
    name: "oxfmt",
    check: ["bin/oxfmt", "--check"],
    files: { ".oxfmtrc.json": json({ printWidth: 60 }), ".prettierignore": "src/ignored.ts\n" },
  },
  dprint: {
    name: "dprint",
    check: ["bin.cjs", "check"],
    files: {
      "dprint.json": json({
        lineWidth: 60,
        excludes: ["src/ignored.ts"],
        plugins: ["./node_modules/@dprint/typescript/plugin.wasm"],
      }),
    },
  },
};

describe.each(Object.entries(FORMATTERS))("%s", (_, { name, check: [bin, ...args], files }) => {
  it("keeps clean files clean, and leaves the layout of ignored and untidy ones", () => {
    const clean = ["src/a.ts", "src/[id]/(b) c.ts"];
    const project = sandbox({
      ...files,
      ...Object.fromEntries(clean.map((file) => [file, SOURCE])),
      "src/ignored.ts": SOURCE,
      "src/untidy.ts": SOURCE + UNTIDY,
    });
    project.install(name);
    project.install("@dprint/typescript");
    const env = { DPRINT_CACHE_DIR: project.at("node_modules/.cache") };
    const { status, stderr } = project.runIn(".", ["src", "--report", "report.json"], env);
    expect(status, stderr).toBe(0);
    expect(JSON.parse(project.read("report.json")).warnings).toEqual([]);
    for (const file of clean) expect(project.read(file)).toMatch(WRAPPED);
    expect(project.read("src/ignored.ts")).toMatch(/\) throw/);
    expect(project.read("src/untidy.ts")).toContain(UNTIDY);
    const checked = spawnSync(process.execPath, [path.join(packageAt(name), bin), ...args, ...clean], {
      cwd: project.root,
      env: { ...process.env, ...env },
      encoding: "utf8",
    });
    expect(checked.status, checked.stdout + checked.stderr).toBe(0);
  });
});

describe("the choice of formatter", () => {
  it("is made per folder, and a dry run writes nothing", () => {
    const files = {
      "biome.json": json(BIOME),
      "src/a.ts": SOURCE,
      "src/tabs/biome.json": json({ root: false, extends: "//", formatter: { indentStyle: "tab" } }),
      "src/tabs/a.ts": SOURCE.replace("  return", "\treturn"),
      "src/bare/.oxfmtrc.json": json({ printWidth: 60, semi: false }),
      "src/bare/a.ts": SOURCE.replaceAll(";\n", "\n"),
    };
    const project = sandbox(files);
    project.install("@biomejs/biome");
    project.install("oxfmt");
    const stamps = () => Object.keys(files).map((file) => fs.statSync(project.at(file)).mtimeMs);
    const before = stamps();
    const { stdout } = project.run("src", "--dry-run");
    expect(stamps()).toEqual(before);
    expect(project.migrate("src").warnings, stdout).toEqual([]);
    expect(project.read("src/a.ts")).toMatch(/^ {4}throw/m);
    expect(project.read("src/tabs/a.ts")).toMatch(/^\t\tthrow/m);
    expect(project.read("src/bare/a.ts")).toMatch(/^ {4}throw.*[^;]$/m);
  });

  it("is prettier where Biome only lints", () => {
    const project = sandbox({
      "biome.json": json({ formatter: { enabled: false } }),
      ".prettierrc": json({ printWidth: 60 }),
      "src/a.ts": SOURCE,
    });
    project.install("@biomejs/biome");
    expect(project.migrate("src").warnings).toEqual([]);
    expect(project.read("src/a.ts")).toMatch(WRAPPED);
  });

  it.each([
    ["is not installed", { "biome.json": json(BIOME) }, /biome failed.*not installed/],
    [
      "is an absent prettier",
      { "package.json": json({ devDependencies: { prettier: "^2" } }) },
      /prettier failed.*not installed/,
    ],
    ["fails", { ".oxfmtrc.json": "{ broken" }, /oxfmt failed/],
  ])("warns and uses no other style if it %s", (_, files, warning) => {
    const project = sandbox({ ...files, ".prettierrc": json({ printWidth: 60 }), "src/a.ts": SOURCE });
    project.install("oxfmt");
    expect(project.migrate("src").warnings).toContainEqual(expect.stringMatching(warning));
    expect(project.read("src/a.ts")).toMatch(/\) throw/);
  });

  it("starts it for all files at once: for the new texts, then for the old", () => {
    const project = sandbox({
      "biome.json": json(BIOME),
      ...Object.fromEntries(["a", "b", "c/d", "e/f"].map((name) => [`src/${name}.ts`, SOURCE])),
      "node_modules/@biomejs/biome/package.json": json({ bin: { biome: "count.js" } }),
      "node_modules/@biomejs/biome/count.js": `#!/usr/bin/env node
require("fs").appendFileSync(__dirname + "/starts", "x");
require(${json(path.join(packageAt("@biomejs/biome"), "bin/biome"))});`,
    });
    project.migrate("src");
    expect(project.read("node_modules/@biomejs/biome/starts")).toBe("xx");
  });
});

describe("an old prettier", () => {
  const LITERAL = `type Point = { x: number };
export const text = JSON.stringify({ x: 1 } as Point);
`;
  it.each([
    ["prettier-1", false],
    ["prettier-2", true],
  ])("%s formats, and gets only syntax that it parses", (installed, hasSatisfies) => {
    const project = sandbox({
      ".prettierrc": json({ printWidth: 60 }),
      "src/a.ts": SOURCE,
      "src/b.ts": LITERAL,
    });
    project.install("prettier", installed);
    expect(project.migrate("src").warnings).toEqual([]);
    expect(project.read("src/a.ts")).toMatch(WRAPPED);
    expect(project.read("src/b.ts").includes("satisfies")).toBe(hasSatisfies);
  });
});

it.each([
  ["2.4.0", false],
  ["3.0.0", true],
])("an imported type is marked only if prettier %s parses the mark", (version, isMarked) => {
  const project = sandbox({
    "package.json": json({ devDependencies: { prettier: version } }),
    "src/id.ts": "export type Id = string;\n",
    "src/pay.ts": `export type Card = { kind: "card"; last4: string };
export type Payment = Card | { kind: "cash" };
export declare function pay(): Payment;
`,
    "src/a.ts": `import type { Id } from "./id";
import { Card, pay } from "./pay";

export function label(id: Id) {
  const payment = pay();
  return id + (payment as Card).last4.trim();
}
`,
  });
  project.migrate("src", "--no-format");
  expect(project.read("src/a.ts")).toMatch(/import .*Payment/);
  expect(project.read("src/a.ts").includes("type Payment")).toBe(isMarked);
});

it.each([
  ["nothing names it", {}, ""],
  ["it is a dependency", { devDependencies: { prettier: "^3.0.0" } }, "export const TABLE = `\n\ta\n`;\n"],
])("a file in prettier's default style keeps it where %s", (_, manifest, tail) => {
  const file = (filter) => `export function countWords(list: (string | number)[]): number {
  if (list.length === 0) return 0;
  const onlyTheWords = list.filter(${filter};
  return onlyTheWords.length;
}
${tail}`;
  const project = sandbox({
    "package.json": json(manifest),
    "src/a.ts": file('\n    (each) => typeof each === "string",\n  ) as Array<string>'),
  });
  project.migrate("src");
  expect(project.read("src/a.ts")).toBe(file('(each) => typeof each === "string")'));
});

it("jscodeshift passes on --no-format", () => {
  const project = sandbox({ ".prettierrc": json({ printWidth: 60 }), "src/a.ts": SOURCE });
  const transform = path.join(REPO, "dist/jscodeshift/all.js");
  const runner = tool.resolve("jscodeshift/bin/jscodeshift.js");
  spawnSync(process.execPath, [runner, "-t", transform, "src/a.ts", "--no-format", "--run-in-band"], {
    cwd: project.root,
  });
  expect(project.read("src/a.ts")).toMatch(/\) throw/);
});

describe("without a formatter", () => {
  const source = (body) => `type Reading = { metresAboveTheGround: number | undefined };

export function isAloft(latestBalloonReading: Reading, isTethered: boolean) {
${body}
}
`;
  const migrated = (body, files = {}) => {
    const project = sandbox({ "src/a.ts": source(body) + UNTIDY, ...files });
    project.migrate("src");
    return project.read("src/a.ts");
  };
  const height = "latestBalloonReading.metresAboveTheGround";
  const condition = `  if (Number.isFinite(${height}) && !isTethered) {
    return  (${height} as number) > 0;
  }`;

  it("breaks a condition that a fix has made too long, and nothing else", () => {
    expect(migrated(condition)).toBe(
      source(`  if (
    ${height} !== undefined &&
    Number.isFinite(${height}) &&
    !isTethered
  ) {
    return  ${height} > 0;
  }`) + UNTIDY,
    );
  });

  it("leaves the line long where a break would move one that no fix touched", () => {
    const output = migrated(condition.replace(" && !isTethered", "\n        && !isTethered"));
    expect(output).toContain(`!== undefined && Number.isFinite(${height})\n        && !isTethered`);
  });

  const chain = (terms) => `  return (\n    ${terms.join(" &&\n    ")}\n  );`;
  const long = ["latestBalloonReading !== undefined", "latestBalloonReading !== null"];

  it("gives a new term its own line, in a chain that stood as prettier has it", () => {
    const before = chain([...long, `Number.isFinite(${height})`, `(${height} as number) > 0`]);
    const terms = [`${height} !== undefined`, `Number.isFinite(${height})`, `${height} > 0`];
    expect(migrated(before)).toBe(source(chain([...long, ...terms])) + UNTIDY);
  });

  it("joins the two sides of a comparison that the cast's length had parted", () => {
    const [value, key] = ["anythingThatTheBalloonHasSent", "metresAboveTheGround"];
    const guard = (body) =>
      `  return (${value}: unknown): ${value} is Reading => {\n    return (\n      ${body}\n    );\n  };`;
    const before = `typeof (${value} as Partial<Reading> | undefined)?.${key} ===\n      "number"`;
    expect(migrated(guard(before))).toContain(`&&\n      typeof ${value}.${key} === "number"\n`);
  });

  it("closes up a call that only the cast's length had broken", () => {
    const head = `  const ${"long".repeat(16)} = String(`;
    expect(migrated(`${head}\n    isTethered,\n  ) as string;`)).toBe(source(`${head}isTethered);`) + UNTIDY);
  });

  it("lays out the head of an else-if like that of an if", () => {
    const ladder = (rest) => `  if (isTethered) {\n    return false;\n  } else ${rest.trimStart()}`;
    expect(migrated(ladder(condition))).toBe(
      source(
        ladder(`if (
    ${height} !== undefined &&
    Number.isFinite(${height}) &&
    !isTethered
  ) {
    return  ${height} > 0;
  }`),
      ) + UNTIDY,
    );
  });

  it("breaks a line at the narrower width that the lines around it show", () => {
    const head = `  const isAboveTheLowestLayerOfClouds = (\n    reading: Reading,\n    ceilingInMetres: number,\n  ): boolean =>`;
    const metres = "reading.metresAboveTheGround";
    const terms = [`Number.isFinite(${metres})`, "!isTethered"];
    expect(migrated(`${head}\n    ${terms.join(" && ")} && (${metres} as number) > 0;`)).toBe(
      source(`${head}\n    ${[`${metres} !== undefined`, ...terms, `${metres} > 0`].join(" &&\n    ")};`) +
        UNTIDY,
    );
  });

  it.each([
    ["", ","],
    ["  Number.isFinite(\n    1\n  );\n", ""],
  ])("ends the arguments of a call that it breaks as the other calls do, or the lists", (call, comma) => {
    const list = "  const limits = [\n    0,\n  ];\n";
    const test = `(limit) => limit < (${height} as number)`;
    const output = migrated(`${call}${list}  return limits.some(${test});`);
    expect(output).toContain(`${height}${comma}\n  );`);
  });

  it("keeps braces tight in a file that has them so", () => {
    const output = migrated(
      `  const {length} = "";\n  return Number.isFinite(${height}) ? [{length, top: ${height} as number}] : [];`,
    );
    expect(output).toContain(`\n    ? [{length, top: ${height}}]\n`);
  });

  it("keeps a call that its author broke by choice", () => {
    const call = "  return String(\n    isTethered,\n  )";
    expect(migrated(`${call} as string;`)).toBe(source(`${call};`) + UNTIDY);
  });

  it("keeps a line that a directive is aimed at", () => {
    const output = migrated(`  // eslint-disable-next-line no-negated-condition\n${condition}`);
    expect(output).toContain(`!== undefined && Number.isFinite(${height}) && !isTethered) {`);
  });

  it("keeps the parentheses around a yield", () => {
    const body = `    const up = (yield* ask()) || (Number.isFinite(m) && (m as number) > 1000000 && isTethered);`;
    const output = migrated(
      `  const m = ${height};\n  function* ask() { return yield 1; }\n  return function* () {\n${body}\n    return up;\n  };`,
    );
    expect(output).toContain("const up = (yield* ask()) || (m !== undefined && ");
  });

  it("leaves that to the formatter of a project that has one", () => {
    expect(migrated(condition, { ".prettierrc": "{}" })).toContain("!== undefined && Number.isFinite(");
  });
});
