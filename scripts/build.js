// Builds dist/: the compiled source, and the files that the compiler does not make.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { globSync } from "tinyglobby";
import { bundleInPlace } from "./bundle.js";

const typescript = path.dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
const BROWSER = "src/report/html/browser";
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

fs.rmSync("dist", { recursive: true, force: true });
try {
  for (const project of [".", BROWSER])
    execFileSync(process.execPath, [path.join(typescript, "bin/tsc"), "-p", project], { stdio: "inherit" });
} catch {
  process.exit(1);
}
fs.copyFileSync(`${BROWSER}/style.css`, `dist/${BROWSER}/style.css`);
for (const folder of ["cli", "jscodeshift"]) await bundleInPlace(`./dist/src/${folder}/worker.js`);

// To depend on `typescript` would put a `tsc` into the user's project. So the package carries that one's
// API client, and depends on the compiler's binaries, which link nothing.
const { name, version, license, type, bin } = readJson(path.join(typescript, "package.json"));
for (const part of ["dist", "enums", "lib", "vendor", "LICENSE", "NOTICE.txt"])
  fs.cpSync(path.join(typescript, part), `dist/vendor/typescript/${part}`, {
    recursive: true,
    filter: (file) => !/\.(map|[cm]?ts)$/.test(file),
  });
for (const file of globSync("dist/vendor/**/*.js"))
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, ""));
fs.writeFileSync(
  "dist/vendor/typescript/package.json",
  JSON.stringify({ name, version, license, type, bin }),
);
// Node ignores `exports` in a nested manifest, and publint objects to it.
const nested = "dist/vendor/typescript/vendor/vscode-jsonrpc/package.json";
fs.writeFileSync(nested, JSON.stringify({ ...readJson(nested), exports: undefined }));

const { TRANSFORMS } = await import("../dist/transforms/index.js");
fs.mkdirSync("dist/jscodeshift");
fs.writeFileSync("dist/jscodeshift/package.json", JSON.stringify({ type: "commonjs" }));
for (const only of [undefined, ...TRANSFORMS.map((each) => each.name)])
  fs.writeFileSync(
    `dist/jscodeshift/${only ?? "all"}.js`,
    `module.exports = require("../src/jscodeshift/bridge.cjs")(${JSON.stringify(only ? [only] : [])});\n`,
  );
