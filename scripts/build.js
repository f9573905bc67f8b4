// Builds dist/: the compiled source, and the files that the compiler does not make.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const typescript = path.dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
const BROWSER = "src/report/html/browser";

fs.rmSync("dist", { recursive: true, force: true });
try {
  for (const project of [".", BROWSER])
    execFileSync(process.execPath, [path.join(typescript, "bin/tsc"), "-p", project], { stdio: "inherit" });
} catch {
  process.exit(1);
}
fs.copyFileSync(`${BROWSER}/style.css`, `dist/${BROWSER}/style.css`);
