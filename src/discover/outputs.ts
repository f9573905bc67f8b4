// Traces a package's build output, whether it exists or not, to the source that it is built from.
import fs from "node:fs";
import { absolute, isInside, relative } from "./paths.js";
import type { Project } from "./tsconfig.js";

const OUTPUT = /(\.(esm?|cjs|umd|min|modern))?\.(d\.[cm]?ts|[cm]?js|jsx)$/;
const BUILD_FOLDER = /^(dist|build|out|lib|esm?|cjs)([-_.].*)?$/;
const FORMAT_FOLDER =
  /^(_?types?|typings|dts|declarations|esm?\d*|[cm]js|commonjs|module|lib|src)([-_.].*)?$/;

/** All that it may be built from, the likeliest first. `projects` are those of the package in `folder`. */
export function sourcesOfOutput(
  output: string,
  folder: string,
  projects: readonly Project[],
  isIgnored: (file: string) => boolean,
): string[] {
  if (!OUTPUT.test(output)) return [];
  const stem = output.replace(OUTPUT, "");
  const [, format = ""] = /\.([cm])[jt]s$/.exec(output) ?? [];
  const sourceAt = (place: string): string[] =>
    [`.${format}ts`, ".ts", ".tsx", ".mts", ".cts"]
      .map((extension) => place + extension)
      .filter((file) => fs.existsSync(file))
      .slice(0, 1);
  const beside = sourceAt(stem);
  if (beside.length > 0) return beside;

  const builds = projects
    .flatMap(({ options: { declarationDir, outDir, rootDir }, folder: home }) =>
      [declarationDir, outDir].flatMap((out) => (out && isInside(out, stem) ? { out, rootDir, home } : [])),
    )
    .toSorted((a, b) => b.out.length - a.out.length);
  const usual = ["src", "source", "lib", "."].map((name) => absolute(folder, name));
  const declared = builds.flatMap(({ out, rootDir, home }) =>
    (rootDir ? [rootDir] : [...usual, home]).flatMap((root) => sourceAt(absolute(root, relative(out, stem)))),
  );
  const known = builds.flatMap(({ rootDir }) => rootDir ?? []);
  const roots = known.length > 0 && declared.length > 0 ? known : usual;
  // A bundler has its own config, so go by custom: `dist/esm/a/b.js` comes from `src/a/b.ts`.
  const parts = relative(folder, stem).split("/");
  const [top = "", ...rest] = parts;
  const isBuilt = BUILD_FOLDER.test(top) || !fs.existsSync(output) || isIgnored(output);
  const tails = rest.flatMap((_, index) =>
    rest.slice(0, index).every((name) => FORMAT_FOLDER.test(name)) ? [rest.slice(index)] : [],
  );
  const guessed = (
    isBuilt ? [...(BUILD_FOLDER.test(top) || rest.length === 0 ? [] : [parts]), ...tails.toReversed()] : []
  ).flatMap((tail) => roots.flatMap((root) => sourceAt(absolute(root, ...tail))));
  return [...new Set([...declared, ...guessed])];
}
