// Lets the compiler find build output that a fresh clone does not have.
import fs from "node:fs";
import { ts } from "ts-morph";
import { packageNameOf, type Packages } from "./packages.js";
import { absolute, ancestors, real } from "./paths.js";

/** Without the symbolic links on the way to a file that need not exist. */
function realAhead(file: string): string {
  const base = ancestors(file).find((each) => fs.existsSync(each)) ?? file;
  return real(base) + file.slice(base.length);
}

/** The disk as a build would leave it. */
export function withOutputs(
  host: ts.ModuleResolutionHost,
  { builderOf, sourcesIn }: Packages,
): ts.ModuleResolutionHost {
  const isInRepo = (file: string): boolean => !/\/node_modules(\/|$)/.test(file);
  const isOutput = (file: string): boolean => {
    const folder = isInRepo(file) ? builderOf(file) : undefined;
    return folder !== undefined && sourcesIn(folder, file).length > 0;
  };
  return {
    ...host,
    realpath: realAhead,
    directoryExists: (folder) => ts.sys.directoryExists(folder) || isInRepo(realAhead(folder)),
    fileExists: (file) => host.fileExists(file) || isOutput(realAhead(file)),
  };
}

/** Lets the compiler read the package's `exports` as if it were installed and built. */
export function findUnbuilt(
  specifier: string,
  folder: string,
  options: ts.CompilerOptions,
  mode: ts.ResolutionMode,
  { sourcesIn }: Packages,
): string | undefined {
  const nowhere = absolute("/cast-codemod-workspace");
  const installed = `${nowhere}/node_modules/${packageNameOf(specifier)}`;
  const onDisk = (file: string): string => file.replace(installed, () => folder);
  const host: ts.ModuleResolutionHost = {
    fileExists: (file) =>
      file.startsWith(installed) &&
      (ts.sys.fileExists(onDisk(file)) || sourcesIn(folder, onDisk(file)).length > 0),
    readFile: (file) => ts.sys.readFile(onDisk(file)),
  };
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    `${nowhere}/index.ts`,
    { ...options, paths: undefined },
    host,
    undefined,
    undefined,
    mode,
  );
  return resolvedModule && onDisk(resolvedModule.resolvedFileName);
}
