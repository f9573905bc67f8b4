// Which files and projects a run takes on, and what it says of the others.
import fs from "node:fs";
import { afterEach, describe, expect, it, vi } from "vitest";
import { createIgnoreTest } from "../dist/src/discover/ignores.js";
import { withSlashes } from "../dist/src/discover/paths.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { outcomes, sandbox, tsconfig } from "./support/sandbox.js";

const json = JSON.stringify;
const changed = ({ changes }) => changes.map(({ file }) => file);

function repo(files) {
  const project = sandbox(files);
  project.git("init", "-q");
  return project;
}

describe("git", () => {
  const ignoring = () => {
    const names = ["a", "lib/tracked", "lib/loose", "scratch"];
    const project = repo({
      ".gitignore": "lib/\n",
      ...Object.fromEntries(names.map((name) => [`src/${name}.ts`, NEEDLESS])),
    });
    project.write(".git/info/exclude", "scratch.ts\n");
    project.git("add", "-f", "src/lib/tracked.ts");
    return project;
  };

  it("says which files belong to the work tree", () => {
    expect(changed(ignoring().migrate("src"))).toEqual(["src/a.ts", "src/lib/tracked.ts"]);
  });

  it("gives way to the .gitignore files where it cannot run", () => {
    const project = ignoring();
    expect(project.runIn(".", ["src"], { PATH: project.at("nowhere") }).status).toBe(0);
    expect(["src/a.ts", "src/lib/loose.ts"].map(project.read)).toEqual([CLEAN, NEEDLESS]);
  });

  it("leaves other repositories alone, unless they are named", () => {
    const project = repo({ "src/a.ts": NEEDLESS });
    for (const name of ["vendor/clone", "vendor/module"]) {
      project.write(`${name}/tsconfig.json`, tsconfig());
      project.write(`${name}/src/a.ts`, NEEDLESS);
      project.git("-C", name, "init", "-q");
    }
    project.git("-C", "vendor/module", "add", "-A");
    project.git("-C", "vendor/module", "commit", "-qm", "start");
    project.git("-c", "advice.addEmbeddedRepo=false", "add", "vendor/module");
    const report = project.migrate(".", "vendor", "-d");
    expect(changed(report)).toEqual(["src/a.ts"]);
    expect(report.skipped).toEqual([{ file: "vendor", cause: expect.stringContaining("another git repo") }]);
    expect(changed(project.migrate(".", "vendor/clone", "vendor/module/**/*.ts"))).toHaveLength(3);
  });
});

it("says why a named path is passed over", () => {
  const causes = {
    "src/a.d.ts": "declaration files are not migrated",
    "src/a.gen.ts": "it is generated",
    "src/built.ts": "git ignores it",
    "src/old.ts": "it matches --ignore-pattern",
  };
  const names = Object.keys(causes);
  const project = repo({ ".gitignore": "built.ts", ...Object.fromEntries(names.map((name) => [name, ""])) });
  const { skipped } = project.migrate(...names, "--ignore-pattern", "old.ts");
  expect(Object.fromEntries(skipped.map(({ file, cause }) => [file, cause]))).toEqual(causes);
});

describe("patterns", () => {
  afterEach(() => vi.restoreAllMocks());

  it("take a backslash for a separator on Windows only", () => {
    expect(withSlashes("src\\**\\*.ts", "\\")).toBe("src/**/*.ts");
    expect(withSlashes("src/\\[id\\].ts", "/")).toBe("src/\\[id\\].ts");
  });

  it.each([true, false])("ignore letter case if the file system does: %s", (isFolded) => {
    const { root } = sandbox({ ".gitignore": "BUILT\n" });
    const { existsSync } = fs;
    vi.spyOn(fs, "existsSync").mockImplementation((file) =>
      file.endsWith(".GITIGNORE") ? isFolded : existsSync(file),
    );
    const isIgnored = createIgnoreTest(root, ["OLD"]);
    expect([`${root}/built/a.ts`, `${root}/old/a.ts`].map(isIgnored)).toEqual([isFolded, isFolded]);
  });
});

describe("a project that cannot be loaded", () => {
  const files = {
    "src/a.ts": NEEDLESS,
    "src/next.ts": "export function next(): any { return 1; }\n",
    "site/tsconfig.json": json({ extends: "absent", compilerOptions: { paths: { "@/*": ["../src/*"] } } }),
    "site/b.ts": `import { next } from "@/next";\nexport const id: string = next();\n${NEEDLESS}`,
  };

  it.each([
    ["beside another", { include: ["src"] }],
    ["inside another", {}],
    ["that another references", { include: ["src"], references: [{ path: "site" }] }],
  ])("is skipped %s, and what it uses is kept", (_, rest) => {
    const report = repo({ ...files, "tsconfig.json": tsconfig({}, rest) }).migrate(".");
    expect(changed(report)).toEqual(["src/a.ts"]);
    expect(outcomes(report)).toEqual(["needless-cast", "unchecked-user"]);
    expect(report.skipped).toEqual([
      { file: "site/tsconfig.json", cause: expect.stringContaining("absent") },
    ]);
  });

  it.each([[["site"]], [[".", "-p", "site"]]])("is an error if nothing else is left: %j", (args) => {
    expect(repo(files).run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining("absent") });
  });
});

it.each([
  ["7.1.2", { target: "ES2026" }],
  ["7.1.2", { lib: ["es2023", "es2026.array", "es2026.math", "esnext.modulesource"], checkers: 2 }],
  ["5.9.3", { module: "nodenext" }],
  ["5.9.3", { module: "node20" }],
])("knows the options of TypeScript %s: %j", (typescript, compilerOptions) => {
  const project = sandbox({
    "package.json": json({ devDependencies: { typescript } }),
    "base.json": json({ compilerOptions }),
    "tsconfig.json": json({ extends: "./base.json", compilerOptions: { strict: true, types: [] } }),
    "src/a.ts": "export const sorted = (all: string[]) => (all.toSorted() as string[]).length;\n",
  });
  expect(outcomes(project.migrate("src"))).toEqual(["needless-cast"]);
});
