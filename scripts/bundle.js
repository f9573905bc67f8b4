// Joins the modules of a planner's thread into one file, which loads and runs faster.
import { createRequire } from "node:module";
import { build } from "rolldown";

const { ts } = createRequire(import.meta.url)("@ts-morph/common");
const names = Object.keys(ts).filter((name) => name !== "default");

// ts-morph's `ts` is a table of two thousand getters, and the planner asks it several times at each node. Here each
// member is read once, into a variable. The package comes by `require`, since `import` has Node scan all of it.
const MODULES = {
  "ts-morph": 'export * as ts from "members-of-ts";',
  "members-of-ts": `import { ts } from "@ts-morph/common"; export const { ${names.join(", ")} } = ts;`,
  "@ts-morph/common": `import { createRequire } from "node:module";
    export const { ts, getLibFiles } = createRequire(import.meta.url)("@ts-morph/common");`,
};

/** Its modules all get its `import.meta.url`, so they must name a file by a path that holds from there too. */
export async function bundleInPlace(file) {
  await build({
    input: file,
    platform: "node",
    external: (id, _importer, isResolved) => !isResolved && !id.startsWith(".") && !(id in MODULES),
    plugins: [{ name: "ts", resolveId: (id) => (id in MODULES ? id : null), load: (id) => MODULES[id] }],
    output: { file, codeSplitting: false },
  });
}
