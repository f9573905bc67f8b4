// The package as users get it: installed outside the checkout, from a tarball and from a git URL.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import { compileErrors, emit } from "./support/compiler.js";
import { CLEAN, NEEDLESS } from "./support/samples.js";
import { packageAt, REPO, sandbox, tsconfig } from "./support/sandbox.js";

const manifest = JSON.parse(fs.readFileSync(path.join(REPO, "package.json")));
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
const exec = (project, command, ...args) =>
  execFileSync(command, args, { cwd: project.root, encoding: "utf8", env, stdio: "pipe" });

function install(spec, files = {}) {
  const project = sandbox({ "package.json": '{ "type": "module" }', "src/a.ts": NEEDLESS, ...files });
  exec(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", spec);
  return project;
}

function expectToWork(project) {
  const output = exec(project, "npx", "--no", "cast-codemod", "src/", "--report", "r.html", "r.json");
  expect(output).toContain("Changed 1 of");
  expect(project.read("src/a.ts")).toBe(CLEAN);
  // A fall back to the JavaScript compiler would show as a warning.
  expect(JSON.parse(project.read("r.json")).warnings).toEqual([]);
  expect(fs.readdirSync(project.at("node_modules/.bin"))).not.toContain("tsc");
  expect(fs.existsSync(project.at("node_modules/typescript"))).toBe(false);
}

// Packing builds afresh, so it works on a copy: the other tests are using dist/.
let clone;
beforeAll(() => {
  clone = sandbox();
  for (const name of fs.readdirSync(REPO))
    if (!/^(node_modules|dist|\.git)$/.test(name))
      fs.cpSync(path.join(REPO, name), clone.at(name), {
        recursive: true,
        filter: (file) => !file.endsWith("node_modules"),
      });
  clone.git("init", "-q");
  clone.git("add", "-A");
  clone.git("commit", "-qm", "start");
});

it("installs from a git URL", () => {
  expectToWork(install(`git+${pathToFileURL(clone.root).href}`));
}, 600_000);

describe("the tarball", () => {
  let packed, project;
  beforeAll(() => {
    clone.link("node_modules", path.join(REPO, "node_modules"));
    [packed] = JSON.parse(exec(clone, "npm", "pack", "--json"));
    project = install(clone.at(packed.filename));
  }, 600_000);

  it("does its job, and brings no tsc", () => expectToWork(project));

  it("runs by the README's npx command in a workspace of pnpm or Yarn, and adds nothing to it", () => {
    const files = { "package.json": '{ "devDependencies": { "a": "workspace:*" } }', "src/a.ts": NEEDLESS };
    const user = sandbox(files);
    const [command] = /(?<=^npx )--package .*/m.exec(fs.readFileSync(path.join(REPO, "README.md"), "utf8"));
    const args = command.replace(/ +#.*/, "").split(" ").with(1, clone.at(packed.filename));
    exec(user, "npx", "--yes", "--prefer-offline", ...args);
    expect(user.read("package.json")).toBe(files["package.json"]);
    expect(fs.readdirSync(user.root).filter((name) => /lock|node_modules/.test(name))).toEqual([]);
    expect(user.read("src/a.ts")).toBe(CLEAN);
  }, 600_000);

  it("holds only what runs, and passes publint", () => {
    const others = packed.files
      .map((each) => each.path)
      .filter((name) => !/^(bin|dist)\//.test(name) || /\.map$|(?<!\.d)\.c?ts$/.test(name));
    expect(others.toSorted()).toEqual(["LICENSE", "README.md", "package.json", "report.schema.json"]);
    const publint = path.join(packageAt("publint"), "src/cli.js");
    expect(exec(clone, process.execPath, publint, "run", packed.filename, "--strict")).toContain("All good");
  });

  it("depends on the binaries that its copy of the compiler's client expects", () => {
    const { optionalDependencies } = JSON.parse(
      fs.readFileSync(path.join(packageAt("typescript"), "package.json")),
    );
    expect(manifest.optionalDependencies).toEqual(optionalDependencies);
  });

  it("runs under jscodeshift", () => {
    project.write("src/a.ts", NEEDLESS);
    const runner = path.join(packageAt("jscodeshift"), "bin/jscodeshift.js");
    exec(
      project,
      process.execPath,
      runner,
      "-t",
      "node_modules/cast-codemod/dist/jscodeshift/all.js",
      "--extensions",
      "ts,tsx",
      "src",
    );
    expect(project.read("src/a.ts")).toBe(CLEAN);
  });

  it("compiles and runs the example in the API docs", () => {
    const [, example] = /<!-- example -->\s+```ts\n([^]*?)```/.exec(
      fs.readFileSync(path.join(REPO, "docs/api.md"), "utf8"),
    );
    const user =
      'import { type Email, toEmail } from "./email.js";\nexport const first = toEmail("a@b");\nexport const second: Email = "c@d" as Email;\n';
    project.write(
      "src/email.ts",
      'export type Email = string & { brand: "email" };\nexport const toEmail = (text: string): Email => text as Email;\n',
    );
    project.write("src/user.ts", user);
    project.write("src/a.ts", NEEDLESS);
    project.write("example.ts", example);
    project.write(
      "example.json",
      tsconfig(
        {
          module: "nodenext",
          moduleResolution: "nodenext",
          lib: ["es2023", "dom"],
          noEmit: true,
          skipLibCheck: false,
        },
        { files: ["example.ts"] },
      ),
    );
    expect(compileErrors(project.root, ["-p", "example.json"])).toEqual([]);

    project.write("example.js", emit(example, "example.ts", "esnext"));
    expect(exec(project, process.execPath, "example.js")).toBe("src/email.ts:2 to-literals\n");
    expect(project.read("src/user.ts")).toBe(user.replace('"c@d" as Email', 'toEmail("c@d")'));
    expect(project.read("src/a.ts")).toBe(CLEAN);
    expect(project.read("casts.html")).toContain("email-brand");
    exec(project, process.execPath, "-e", 'import("cast-codemod").then(({ undo }) => undo())');
    expect(project.read("src/user.ts")).toBe(user);
  });
});
