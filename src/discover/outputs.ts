// Traces a package's build output, whether it exists or not, to the source that it is built from.
import fs from "node:fs";
import { absolute, isInside, relative } from "./paths.js";
import type { Project } from "./tsconfig.js";

const OUTPUT = /(\.(esm?|cjs|umd|min|modern))?\.(d\.[cm]?ts|[cm]?js|jsx)$/;
const BUILD_FOLDER = /^(dist|build|out|lib|esm?|cjs)([-_.].*)?$/;
const FORMAT_FOLDER =
  /^(_?types?|typings|dts|declarations|esm?\d*|[cm]js|commonjs|module|lib|src)([-_.].*)?$/;

/** `projects` are those of the package in `folder`. */
export function sourceOfOutput(
  output: string,
  folder: string,
  projects: readonly Project[],
  isIgnored: (file: string) => boolean,
): string | undefined {
  if (!OUTPUT.test(output)) return undefined;
  const stem = output.replace(OUTPUT, "");
  const roots = ["src", "source", "lib", "."].map((name) => absolute(folder, name));
  const declared = projects.flatMap(({ options, folder: home }) =>
    [options.declarationDir, options.outDir].flatMap((out) =>
      out && isInside(out, stem)
        ? (options.rootDir ? [options.rootDir] : [home, ...roots]).map((root) =>
            absolute(root, relative(out, stem)),
          )
        : [],
    ),
  );
  // A bundler has its own config, so go by custom: `dist/esm/a/b.js` comes from `src/a/b.ts`.
  const [top = "", ...rest] = relative(folder, stem).split("/");
  const isBuilt = BUILD_FOLDER.test(top) || !fs.existsSync(output) || isIgnored(output);
  const guessed = (isBuilt ? rest : [])
    .flatMap((_, index) =>
      rest.slice(0, index).every((name) => FORMAT_FOLDER.test(name)) ? [rest.slice(index)] : [],
    )
    .flatMap((parts) => roots.map((root) => absolute(root, ...parts)));
  const [, format = ""] = /\.([cm])[jt]s$/.exec(output) ?? [];
  const extensions = [`.${format}ts`, ".ts", ".tsx", ".mts", ".cts"];
  return [stem, ...declared, ...guessed]
    .flatMap((each) => extensions.map((extension) => each + extension))
    .find((file) => fs.existsSync(file));
}
