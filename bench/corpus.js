// Lays out the sources that real packages publish as projects, each with its dependencies and a git history.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const HOME = process.env.BENCH_HOME ?? path.join(os.tmpdir(), "cast-codemod-bench");
export const PROJECTS = JSON.parse(fs.readFileSync(new URL("projects.json", import.meta.url), "utf8"));
/** For projects that name no other. Most real ones are a version or two behind. */
export const TYPESCRIPT = "5.9";
export const OPTIONS = {
  strict: true,
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
  lib: ["esnext", "dom", "dom.iterable"],
  types: ["node"],
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

export const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" }).trim();
export const install = (folder, ...packages) =>
  run(folder, "npm", "install", "--ignore-scripts", "--legacy-peer-deps", "--silent", ...packages);

/** Writes these files, objects as JSON. */
function writeFiles(folder, files) {
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(
      path.join(folder, file),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
}

/** Empties a folder under HOME and writes these files. */
export function layOut(name, files) {
  const folder = path.join(HOME, name);
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files);
  return folder;
}

/** Copies a package's published sources to `src` in the folder, and gives its package.json. */
function unpack(spec, folder, drop, from = "src") {
  const download = layOut("download", { "package.json": {} });
  run(download, "tar", "xzf", run(download, "npm", "pack", "--silent", spec));
  const sources = path.join(download, "package", from);
  const unwanted = new RegExp(["(^|/)(tsconfig[^/]*|package)\\.json$", drop].filter(Boolean).join("|"));
  const filter = (file) => !unwanted.test(path.relative(sources, file));
  fs.cpSync(sources, path.join(folder, "src"), { recursive: true, filter });
  return JSON.parse(fs.readFileSync(path.join(download, "package/package.json"), "utf8"));
}

/** Packages that import each other's sources, each with a tsconfig. Gives what the root's package.json needs. */
function unpackWorkspace(specs, folder, drop) {
  const members = specs.map((spec) => {
    const home = path.join(folder, "packages", spec.replaceAll(/^@[^/]+\/|@[^@]+$/g, ""));
    const { name, version, type, dependencies } = unpack(spec, home, drop);
    const index = fs.readdirSync(path.join(home, "src")).find((file) => /^index\.tsx?$/.test(file));
    const exports = { ".": `./src/${index}`, "./lib/*": "./src/*.ts", "./*": "./src/*.ts" };
    writeFiles(home, {
      "package.json": { name, version, type, exports },
      "tsconfig.json": { extends: "../../tsconfig.json", include: ["src"] },
    });
    return { name, dependencies };
  });
  const dependencies = Object.assign({}, ...members.map((member) => member.dependencies));
  for (const { name } of members) delete dependencies[name];
  return { dependencies };
}

function fetchProject(name, { package: spec, packages, from, drop, dependencies, compilerOptions, include }) {
  const folder = layOut(name, { ".gitignore": "node_modules\n" });
  const published = packages ? unpackWorkspace(packages, folder, drop) : unpack(spec, folder, drop, from);
  writeFiles(folder, {
    "package.json": {
      private: true,
      type: published.type,
      workspaces: packages && ["packages/*"],
      dependencies: {
        "@types/node": "22",
        ...published.dependencies,
        typescript: TYPESCRIPT,
        ...dependencies,
      },
    },
    "tsconfig.json": {
      compilerOptions: { ...OPTIONS, ...compilerOptions },
      include: include ?? [packages ? "packages/*/src" : "src"],
    },
  });
  install(folder);
  const author = ["-c", "user.name=bench", "-c", "user.email=bench@example.invalid"];
  run(folder, "git", "init", "-q");
  run(folder, "git", "add", "-A");
  run(folder, "git", ...author, "commit", "-qm", "Published sources");
}

/** The path that the tools are given. */
export const sourcesOf = (name) => (PROJECTS[name].packages ? "packages" : "src");

/** The project's folder, as it was published. It is fetched again when its entry changes. */
export function pristine(name) {
  const folder = path.join(HOME, name);
  const stamp = path.join(folder, ".git/bench-entry");
  const entry = JSON.stringify([PROJECTS[name], OPTIONS, TYPESCRIPT]);
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== entry) {
    fetchProject(name, PROJECTS[name]);
    fs.writeFileSync(stamp, entry);
  }
  run(folder, "git", "reset", "-q", "--hard");
  return folder;
}
