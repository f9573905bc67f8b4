// Resolves an import to a file of the repo, also where it names a workspace package that is not built.
import fs from "node:fs";
import { ts } from "ts-morph";
import { groupBy, memo } from "../model/memo.js";
import { componentBehind } from "./components/component.js";
import { sourcesOfOutput } from "./outputs.js";
import {
  absolute,
  ancestors,
  DECLARATION,
  fieldsOf,
  findUp,
  folderOf,
  isInside,
  readFields,
  real,
} from "./paths.js";
import { SOURCE } from "./targets.js";
import type { Project } from "./tsconfig.js";

export type Resolution =
  | {
      readonly kind: "file";
      readonly file: string;
      /** A name that the compiler cannot follow to this source unless it is told. */
      readonly link?: string;
      readonly isBuilt: boolean;
      /** The other sources that the output may be built from. */
      readonly rivals?: readonly string[];
    }
  /** Output of the package in this folder, whose source is not known. */
  | { readonly kind: "untraced"; readonly folder: string };

export type Resolver = (specifier: string, from: string, project: Project) => Resolution | undefined;

const HOST: ts.ModuleResolutionHost = {
  ...ts.sys,
  fileExists: (file) =>
    ts.sys.fileExists(file) || (!file.includes("/node_modules/") && componentBehind(file) !== undefined),
};

const ASSET = /\.(s?css|sass|less|json|svg|png|jpe?g|gif|webp|woff2?|wasm|html|md)(\?.*)?$/;

function isLocalDependency(name: string, folder: string | undefined): boolean {
  const fields = folder === undefined ? {} : readFields(absolute(folder, "package.json"));
  const range = fieldsOf(fields["dependencies"])[name] ?? fieldsOf(fields["devDependencies"])[name];
  return typeof range === "string" && /^(file|workspace):/.test(range);
}

/** Without the symbolic links on the way to a file that need not exist. */
function realAhead(file: string): string {
  const base = ancestors(file).find((each) => fs.existsSync(each)) ?? file;
  return real(base) + file.slice(base.length);
}

/** The disk as a build would leave it. */
function withOutputs(isOutput: (file: string) => boolean): ts.ModuleResolutionHost {
  const isInRepo = (file: string): boolean => !/\/node_modules(\/|$)/.test(file);
  return {
    ...HOST,
    realpath: realAhead,
    directoryExists: (folder) => ts.sys.directoryExists(folder) || isInRepo(realAhead(folder)),
    fileExists: (file) => HOST.fileExists(file) || [realAhead(file)].filter(isInRepo).some(isOutput),
  };
}

function packageNameOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

export function createResolver(
  manifests: readonly string[],
  projects: readonly Project[],
  isIgnored: (file: string) => boolean,
): Resolver {
  const folders = new Set(manifests.map(folderOf));
  const byName = groupBy(folders, (folder) => readFields(absolute(folder, "package.json"))["name"]);
  const packageAround = (folder: string): string | undefined =>
    ancestors(folder).find((each) => folders.has(each));
  const projectsIn = groupBy(projects, ({ folder }) => packageAround(folder));
  const sourcesOf = (output: string, folder: string): string[] =>
    sourcesOfOutput(output, folder, projectsIn.get(folder) ?? [], isIgnored);
  // A package may build into a folder outside its own.
  const builderOf = (output: string): string | undefined => {
    const isBuiltBy = ({ options, folder }: Project): boolean =>
      [options.outDir, options.declarationDir].some(
        (out) => out !== undefined && isInside(out, output) && !isInside(packageAround(folder) ?? out, out),
      );
    return packageAround(projects.find(isBuiltBy)?.folder ?? folderOf(output));
  };
  const folderNamed = (name: string, from: string): string | undefined => {
    const namesakes = byName.get(name) ?? [];
    const link = namesakes.length > 1 ? findUp(`node_modules/${name}`, folderOf(from)) : undefined;
    return namesakes.find((folder) => link !== undefined && folder === real(link)) ?? namesakes[0];
  };
  const asIfBuilt = withOutputs((output) => {
    const folder = builderOf(output);
    return folder !== undefined && sourcesOf(output, folder).length > 0;
  });
  const cacheOf = memo(({ folder, options }: Project) => ({
    modules: ts.createModuleResolutionCache(folder, (name) => name, options),
    outputs: ts.createModuleResolutionCache(folder, (name) => name, options),
    unbuilt: new Map<string, Resolution>(),
  }));

  return (specifier, from, project) => {
    const { options } = project;
    const { modules, outputs, unbuilt } = cacheOf(project);
    const isNode =
      options.module !== undefined &&
      options.module >= ts.ModuleKind.Node16 &&
      options.module <= ts.ModuleKind.NodeNext;
    const mode = isNode
      ? ts.getImpliedNodeFormatForFile(from, modules.getPackageJsonInfoCache(), ts.sys, options)
      : undefined;
    const resolveWith = (
      host: ts.ModuleResolutionHost,
      cache: ts.ModuleResolutionCache,
    ): string | undefined =>
      ts.resolveModuleName(specifier, from, options, host, cache, undefined, mode).resolvedModule
        ?.resolvedFileName;
    const onDisk = resolveWith(HOST, modules);
    const isRelative = ts.isExternalModuleNameRelative(specifier);
    const named = isRelative ? undefined : folderNamed(packageNameOf(specifier), from);
    if (onDisk === undefined && ASSET.test(specifier)) return undefined;
    const isOwn = (file: string): boolean =>
      file.includes("/node_modules/") &&
      (!real(file).includes("/node_modules/") ||
        isLocalDependency(packageNameOf(specifier), packageAround(folderOf(from))));
    // `preserveSymlinks` shows a package of the repo under `node_modules`, and Yarn and pnpm may copy it there.
    if (named !== undefined && (onDisk === undefined || isOwn(onDisk))) {
      const known =
        unbuilt.get(specifier) ??
        resolveUnbuilt(specifier, named, options, mode, (file) => sourcesOf(file, named));
      unbuilt.set(specifier, known);
      return known;
    }
    // A path, an alias or a link may lead into output that a fresh clone does not have.
    const found = onDisk ?? resolveWith(asIfBuilt, outputs);
    if (found === undefined) return undefined;
    if (found.includes("/node_modules/") && !from.includes("/node_modules/")) return undefined;
    const folder = SOURCE.test(found) && !DECLARATION.test(found) ? undefined : builderOf(found);
    const [source, ...rivals] = folder ? sourcesOf(found, folder) : [];
    if (source && !isRelative) return { kind: "file", file: source, link: specifier, isBuilt: true, rivals };
    // A bundler may put a package's output anywhere, as Angular's does with a library's.
    if (named && DECLARATION.test(found) && isIgnored(found)) return { kind: "untraced", folder: named };
    const isOutput =
      folder &&
      (source ||
        (!isRelative &&
          folder !== packageAround(folderOf(from)) &&
          (isIgnored(found) || found.includes("/dist/"))));
    return isOutput ? { kind: "untraced", folder } : { kind: "file", file: found, isBuilt: false };
  };
}

/** Lets the compiler read the package's `exports` as if it were installed and built. */
function resolveUnbuilt(
  specifier: string,
  folder: string,
  options: ts.CompilerOptions,
  mode: ts.ResolutionMode,
  sourcesOf: (output: string) => readonly string[],
): Resolution {
  const nowhere = absolute("/cast-codemod-workspace");
  const installed = `${nowhere}/node_modules/${packageNameOf(specifier)}`;
  const onDisk = (file: string): string => file.replace(installed, () => folder);
  const host: ts.ModuleResolutionHost = {
    fileExists: (file) =>
      file.startsWith(installed) && (ts.sys.fileExists(onDisk(file)) || sourcesOf(onDisk(file)).length > 0),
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
  if (!resolvedModule) return { kind: "untraced", folder };
  const file = onDisk(resolvedModule.resolvedFileName);
  const [source, ...rivals] = sourcesOf(file);
  return { kind: "file", file: real(source ?? file), link: specifier, isBuilt: source !== undefined, rivals };
}
