// A whole default run beside the tools that delete needless casts.
import fs from "node:fs";
import path from "node:path";
import { HOME, install, layOut, pristine, sourcesOf } from "./corpus.js";
import { CLI, heading, measure, row, show } from "./measure.js";

const PEERS = [
  "eslint@9.39.5",
  "typescript-eslint@8.76.0",
  "typescript@6.0.3",
  "oxlint@1.98.0",
  "oxlint-tsgolint@7.1.2000",
];
const RULE = "no-unnecessary-type-assertion";
const ESLINT_CONFIG = `import { parser, plugin } from "typescript-eslint";
export default {
  files: ["**/*.{ts,tsx}"],
  plugins: { ts: plugin },
  rules: { "ts/${RULE}": "error" },
  languageOptions: { parser, parserOptions: { project: "./tsconfig.json", tsconfigRootDir: process.cwd() } },
  linterOptions: { noInlineConfig: true },
};`;

const at = (file) => path.join(HOME, "peers", file);

export async function comparePeers(names) {
  if (!fs.existsSync(at("node_modules/oxlint"))) install(layOut("peers", { "package.json": {} }), ...PEERS);
  fs.writeFileSync(at("eslint.config.mjs"), ESLINT_CONFIG);
  const peers = [
    ["--max-old-space-size=8192", at("node_modules/eslint/bin/eslint.js"), "-c", at("eslint.config.mjs")],
    [at("node_modules/oxlint/bin/oxlint"), "--type-aware", "-A", "all", "-D", `typescript/${RULE}`],
  ];
  const env = { ...process.env, PATH: [at("node_modules/.bin"), process.env.PATH].join(path.delimiter) };
  heading("Project", "cast-codemod", "ESLint", "oxlint", "Time against ESLint", "Memory against ESLint");
  for (const name of names) {
    const runs = [await measure(pristine(name), [CLI, sourcesOf(name)])];
    for (const args of peers)
      runs.push(await measure(pristine(name), [...args, "--fix", sourcesOf(name)], { allowed: [0, 1], env }));
    const ratios = ["seconds", "megabytes"].map((key) => (runs[0][key] / runs[1][key]).toFixed(2));
    row(name, ...runs.map(show), ...ratios);
  }
}
