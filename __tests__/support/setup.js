// Installs the tools that the tests run, whenever their lock file is newer than what is installed.
import { execSync } from "node:child_process";
import fs from "node:fs";

export default function setup() {
  const cwd = new URL("../tools/", import.meta.url);
  const changedAt = (name) => fs.statSync(new URL(name, cwd), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json"))
    execSync("npm ci --no-audit --no-fund", { cwd, stdio: "inherit" });
}
