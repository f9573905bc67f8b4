// How time and memory grow, on generated projects with a TypeScript of their own.
import fs from "node:fs";
import path from "node:path";
import { HOME, install, layOut, OPTIONS, TYPESCRIPT } from "./corpus.js";
import { CLI, heading, measure, row, show } from "./measure.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const tsconfig = { compilerOptions: { ...OPTIONS, lib: ["es2022"], types: [] }, include: ["src"] };
const TYPES = `interface Circle { kind: "circle"; radius: number }
type Shape = Circle | { kind: "dot" };
declare function draw(circle: Circle): void;
`;

/** Four casts: a needless one, a probe, a committed use and one that is left. */
const unit = (index) => `
export function use${index}(a: Shape, b: Shape, c: Shape, scale: number): number {
  draw(a as Circle);
  if ((b as Circle).radius) return scale as number;
  return (c as Circle).radius * ${index};
}
`;
const file = (units) => TYPES + times(units, unit).join("");
const project = (files, units, prefix = "") => [
  [`${prefix}tsconfig.json`, tsconfig],
  ...times(files, (index) => [`${prefix}src/m${index}.ts`, file(units)]),
];

function monorepo(packages) {
  const one = (index) => [
    ...project(100, 5, `p${index}/`),
    [`p${index}/package.json`, { name: `p${index}`, types: "dist/index.d.ts" }],
    [
      `p${index}/src/index.ts`,
      `export * from "./m0";\n${index > 0 ? `export { use0 as earlier } from "p0";\n` : ""}`,
    ],
  ];
  return [["package.json", { workspaces: ["p*"] }], ...times(packages, one).flat()];
}

const CASES = {
  "Files of 20 casts: 100, then 1,000": (factor) => project(100 * factor, 5),
  "Casts in one file: 1,000, then 10,000": (factor) => project(1, 250 * factor),
  "Packages of 100 such files: 2, then 20": (factor) => monorepo(2 * factor),
};

function layOutWithCompiler(files) {
  const compiler = path.join(HOME, `typescript-${TYPESCRIPT}`, "node_modules/typescript");
  if (!fs.existsSync(compiler))
    install(layOut(`typescript-${TYPESCRIPT}`, { "package.json": {} }), `typescript@${TYPESCRIPT}`);
  const folder = layOut("generated", { "package.json": {}, ...Object.fromEntries(files) });
  fs.cpSync(compiler, path.join(folder, "node_modules/typescript"), { recursive: true });
  return folder;
}

/** Fails if ten times the input takes more than ten times the time. */
export async function showScaling() {
  heading("What grows", "Small", "Ten times", "Time", "Memory");
  for (const [name, generate] of Object.entries(CASES)) {
    const runAt = (factor) => measure(layOutWithCompiler(generate(factor)), [CLI, "."]);
    const [small, large] = [await runAt(1), await runAt(10)];
    row(
      name,
      show(small),
      show(large),
      ...["seconds", "megabytes"].map((key) => `× ${(large[key] / small[key]).toFixed(1)}`),
    );
    if (large.seconds > 10 * small.seconds) {
      console.error(`${name}: the time grows faster than the input.`);
      process.exitCode = 1;
    }
  }
}
