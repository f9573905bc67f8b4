// Lays out the sources that real packages publish as projects, each with its dependencies and a git history.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const HOME = process.env.BENCH_HOME ?? path.join(os.tmpdir(), "cast-codemod-bench");
export const PROJECTS = JSON.parse(fs.readFileSync(new URL("projects.json", import.meta.url), "utf8"));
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

/** Empties a folder under HOME and writes these files, objects as JSON. */
export function layOut(name, files) {
  const folder = path.join(HOME, name);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(
      path.join(folder, file),
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }
  return folder;
}

function fetchProject(name, { package: spec, drop, dependencies, compilerOptions }) {
  const download = layOut("download", { "package.json": {} });
  run(download, "tar", "xzf", run(download, "npm", "pack", "--silent", spec));
  const published = JSON.parse(fs.readFileSync(path.join(download, "package/package.json"), "utf8"));
  const folder = layOut(name, {
    ".gitignore": "node_modules\n",
    "package.json": {
      type: published.type,
      dependencies: { "@types/node": "22", ...published.dependencies, ...dependencies },
    },
    "tsconfig.json": { compilerOptions: { ...OPTIONS, ...compilerOptions }, include: ["src"] },
  });
  const sources = path.join(download, "package/src");
  const unwanted = new RegExp(["tsconfig[^/]*\\.json$", drop].filter(Boolean).join("|"));
  const filter = (file) => !unwanted.test(path.relative(sources, file));
  fs.cpSync(sources, path.join(folder, "src"), { recursive: true, filter });
  install(folder);
  run(folder, "git", "init", "-q");
  run(folder, "git", "add", "-A");
  run(
    folder,
    "git",
    "-c",
    "user.name=bench",
    "-c",
    "user.email=bench@example.invalid",
    "commit",
    "-qm",
    spec,
  );
}

/** The project's folder, as it was published. */
export function pristine(name) {
  const folder = path.join(HOME, name);
  if (!fs.existsSync(path.join(folder, ".git/logs/HEAD"))) fetchProject(name, PROJECTS[name]);
  run(folder, "git", "reset", "-q", "--hard");
  return folder;
}
