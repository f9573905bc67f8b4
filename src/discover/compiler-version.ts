// Which TypeScript a project is written for, and the defaults that follow from it.
import fs from "node:fs";
import path from "node:path";
import { ts } from "ts-morph";
import { absolute, ancestors, fieldsOf, readFields, real } from "./paths.js";

export interface CompilerVersion {
  readonly major: number;
  readonly minor: number;
  /** The folder of the project's own `typescript` package, if it is installed. */
  readonly installedAt?: string;
}

const CURRENT: CompilerVersion = { major: 7, minor: 1 };
const LAST_WITH_OLD_DEFAULTS: CompilerVersion = { major: 5, minor: 9 };

function parseVersion(text: unknown): CompilerVersion | undefined {
  const match = typeof text === "string" ? /(\d+)(?:\.(\d+))?/.exec(text) : null;
  return match ? { major: Number(match[1]), minor: Number(match[2] ?? 0) } : undefined;
}

export function findCompilerVersion(folder: string, options: ts.CompilerOptions): CompilerVersion {
  const folders = ancestors(folder);
  const declared = folders
    .map((each) => readFields(absolute(each, "package.json")))
    .map((fields) =>
      parseVersion(
        fieldsOf(fields["devDependencies"])["typescript"] ?? fieldsOf(fields["dependencies"])["typescript"],
      ),
    )
    .find((version) => version !== undefined);
  const manifest = folders
    .map((each) => absolute(each, "node_modules/typescript/package.json"))
    .find((file) => fs.existsSync(file));
  const installed = manifest === undefined ? undefined : parseVersion(readFields(manifest)["version"]);
  if (manifest && installed) return { ...installed, installedAt: real(path.dirname(manifest)) };
  return declared ?? (usesRetiredOptions(options) ? LAST_WITH_OLD_DEFAULTS : CURRENT);
}

/** Whether the options hold something that TypeScript 7 no longer has. */
export function usesRetiredOptions(options: ts.CompilerOptions): boolean {
  const { target, module, moduleResolution } = options;
  return (
    options["baseUrl"] !== undefined ||
    options["outFile"] !== undefined ||
    (target !== undefined && target < ts.ScriptTarget.ES2015) ||
    (module !== undefined && module !== ts.ModuleKind.CommonJS && module < ts.ModuleKind.ES2015) ||
    (moduleResolution !== undefined && moduleResolution < ts.ModuleResolutionKind.Node16)
  );
}

/** Up to TypeScript 5. */
const TARGET_OF_MODULE = new Map<ts.ModuleKind | undefined, ts.ScriptTarget>([
  [ts.ModuleKind.Node16, ts.ScriptTarget.ES2022],
  [ts.ModuleKind.Node18, ts.ScriptTarget.ES2022],
  [ts.ModuleKind.Node20, ts.ScriptTarget.ES2023],
  [ts.ModuleKind.NodeNext, ts.ScriptTarget.ESNext],
]);

/** Spells out what the project's version assumes, where the bundled TypeScript 6 assumes otherwise. */
export function withDefaultsOf(version: CompilerVersion, options: ts.CompilerOptions): ts.CompilerOptions {
  // The default target is the latest standard, which the bundled compiler knows only as `esnext`.
  if (version.major >= 7) return { ...options, target: options.target ?? ts.ScriptTarget.ESNext };
  if (version.major === 6) return options;
  const isNode =
    options.module !== undefined &&
    options.module >= ts.ModuleKind.Node16 &&
    options.module <= ts.ModuleKind.NodeNext;
  const target = options.target ?? TARGET_OF_MODULE.get(options.module) ?? ts.ScriptTarget.ES5;
  const module =
    options.module ?? (target < ts.ScriptTarget.ES2015 ? ts.ModuleKind.CommonJS : ts.ModuleKind.ES2015);
  const resolution =
    isNode || module === ts.ModuleKind.Preserve ? {} : { moduleResolution: ts.ModuleResolutionKind.Node10 };
  const interop = isNode || module === ts.ModuleKind.Preserve;
  return {
    strict: false,
    types: ["*"],
    noUncheckedSideEffectImports: false,
    esModuleInterop: interop,
    ...resolution,
    ...options,
    target,
    module,
  };
}
