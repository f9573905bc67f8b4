// Resolves an import to a file of the repo, also where it names a workspace package that is not built.
import { ts } from "ts-morph";
import { memo } from "../model/memo.js";
import { componentBehind } from "./components/component.js";
import { findPackages } from "./packages.js";
import { DECLARATION, real } from "./paths.js";
import { SOURCE } from "./targets.js";
import type { Project } from "./tsconfig.js";
import { findUnbuilt, withOutputs } from "./unbuilt.js";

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

export function createResolver(
  manifests: readonly string[],
  projects: readonly Project[],
  isIgnored: (file: string) => boolean,
): Resolver {
  const packages = findPackages(manifests, projects, isIgnored);
  const asIfBuilt = withOutputs(HOST, packages);
  const cacheOf = memo(({ folder, options }: Project) => ({
    modules: ts.createModuleResolutionCache(folder, (name) => name, options),
    outputs: ts.createModuleResolutionCache(folder, (name) => name, options),
    unbuilt: new Map<string, Resolution>(),
  }));

  const unbuiltAs = (specifier: string, folder: string, output: string | undefined): Resolution => {
    if (output === undefined) return { kind: "untraced", folder };
    const [source, ...rivals] = packages.sourcesIn(folder, output);
    return {
      kind: "file",
      file: real(source ?? output),
      link: specifier,
      isBuilt: source !== undefined,
      rivals,
    };
  };

  /** `named` is the package of the repo that has the specifier's name. */
  const foundAs = (specifier: string, from: string, found: string, named: string | undefined): Resolution => {
    const isRelative = ts.isExternalModuleNameRelative(specifier);
    const folder = SOURCE.test(found) && !DECLARATION.test(found) ? undefined : packages.builderOf(found);
    const [source, ...rivals] = folder ? packages.sourcesIn(folder, found) : [];
    if (source && !isRelative) return { kind: "file", file: source, link: specifier, isBuilt: true, rivals };
    // A bundler may put a package's output anywhere, as Angular's does with a library's.
    if (named && DECLARATION.test(found) && isIgnored(found)) return { kind: "untraced", folder: named };
    const isOutput =
      folder &&
      (source ||
        (!isRelative && folder !== packages.around(from) && (isIgnored(found) || found.includes("/dist/"))));
    return isOutput ? { kind: "untraced", folder } : { kind: "file", file: found, isBuilt: false };
  };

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
    if (onDisk === undefined && ASSET.test(specifier)) return undefined;
    const named = ts.isExternalModuleNameRelative(specifier) ? undefined : packages.namedBy(specifier, from);
    if (named !== undefined && (onDisk === undefined || packages.isCopy(onDisk, specifier, from))) {
      const known =
        unbuilt.get(specifier) ??
        unbuiltAs(specifier, named, findUnbuilt(specifier, named, options, mode, packages));
      unbuilt.set(specifier, known);
      return known;
    }
    // A path, an alias or a link may lead into output too.
    const found = onDisk ?? resolveWith(asIfBuilt, outputs);
    if (found === undefined || (found.includes("/node_modules/") && !from.includes("/node_modules/")))
      return undefined;
    return foundAs(specifier, from, found, named);
  };
}
