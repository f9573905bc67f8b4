// Reads one tsconfig, or makes up the options for files that have none.
import fs from "node:fs";
import path from "node:path";
import { ts } from "ts-morph";
import { UserError } from "../model/error.js";
import { type CompilerVersion, findCompilerVersion, withDefaultsOf } from "./compiler-version.js";
import { moduleFor } from "./components/component.js";
import { readText } from "./encoding.js";
import { withKnownOptions } from "./newer-options.js";
import { absolute, fieldsOf, folderOf, real, relative } from "./paths.js";

export interface Project {
  /** For messages. */
  readonly name: string;
  readonly folder: string;
  /** A tsconfig file, or compiler options in the syntax of one. */
  readonly config: string | Readonly<Record<string, unknown>>;
  /** With the defaults of the project's own version filled in. */
  readonly options: ts.CompilerOptions;
  readonly rootFiles: readonly string[];
  readonly references: readonly string[];
  /** The configs that this one extends. */
  readonly bases: readonly string[];
  /** Whether the config says which files it has, or inherits a list of them. */
  readonly listsFiles: boolean;
  readonly version: CompilerVersion;
}

/** No input files, an empty `files`, and options that only another version of the compiler knows. */
const HARMLESS = new Set([18002, 18003, 5023, 5025]);
const BASE_NOT_FOUND = 6053;
const COMPONENTS = ["vue", "svelte"].map((extension) => ({
  extension,
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

export function configPath(given: string): string {
  const isFolder = fs.statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const file = isFolder ? absolute(given, "tsconfig.json") : given;
  return absolute(real(path.dirname(file)), path.basename(file));
}

/** A config with a fault. `outline` is what could be read, which still tells the project's files and aliases. */
export class BrokenConfig extends UserError {
  readonly outline: Project;

  constructor(message: string, outline: Project) {
    super(message);
    this.outline = outline;
  }
}

function readConfig(file: string): string | undefined {
  const text = readText(file);
  return text && withKnownOptions(text);
}

export function readProject(file: string, root: string): Project {
  const text = readConfig(file);
  if (text === undefined) throw new UserError(`${relative(root, file)} does not exist or cannot be read.`);
  const folder = folderOf(file);
  const source = ts.readJsonConfigFile(file, () => text);
  const host = { ...ts.sys, readFile: readConfig };
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    host,
    folder,
    undefined,
    file,
    undefined,
    COMPONENTS,
  );
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS.has(code));
  const version = findCompilerVersion(folder, parsed.options);
  const own = fieldsOf(ts.parseConfigFileTextToJson(file, text).config);
  const project: Project = {
    name: relative(root, file),
    folder,
    config: file,
    options: withDefaultsOf(version, parsed.options),
    rootFiles: parsed.fileNames.map(moduleFor).filter((each) => !/\.(vue|svelte)$/.test(each)),
    references: (parsed.projectReferences ?? []).map((each) =>
      configPath(ts.resolveProjectReferencePath(each)),
    ),
    bases: source.extendedSourceFiles ?? [],
    listsFiles:
      "exclude" in own || ["include", "files"].some((key) => fieldsOf(parsed.raw)[key] !== undefined),
    version,
  };
  if (fault) throw new BrokenConfig(describeFault(fault, file, root), project);
  return project;
}

function describeFault(
  { file, start, code, messageText }: ts.Diagnostic,
  config: string,
  root: string,
): string {
  const line = file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : "";
  const hint = code === BASE_NOT_FOUND ? " Are the dependencies installed?" : "";
  return `${relative(root, file?.fileName ?? config)}${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}${hint}`;
}

const GUESSES: Readonly<Record<string, Readonly<Record<string, unknown>>>> = {
  "strict defaults": {},
  "the strictest options": {
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noPropertyAccessFromIndexSignature: true,
    noImplicitReturns: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    lib: ["es2017"],
  },
  "the loosest options": { strict: false },
};

/** Strict defaults, and then the two extremes. A fix that all three accept does not hang on the real options. */
export function assumeProjects(folder: string, rootFiles: readonly string[]): Project[] {
  const version = findCompilerVersion(folder, {});
  const defaults = {
    strict: true,
    target: "esnext",
    module: "esnext",
    moduleResolution: version.major < 5 ? "node" : "bundler",
    jsx: "preserve",
    esModuleInterop: true,
    skipLibCheck: true,
    noEmit: true,
  };
  return Object.entries(GUESSES).map(([name, guess]) => {
    const config = { ...defaults, ...guess };
    const options = { types: ["*"], ...ts.convertCompilerOptionsFromJson(config, folder).options };
    return { name, folder, config, options, rootFiles, references: [], bases: [], listsFiles: true, version };
  });
}

export function isAssumed({ config }: Project): boolean {
  return typeof config !== "string";
}

/** The project's `paths` with absolute places, and these exact names ahead of them. */
export function pathsWith(
  { options, folder }: Project,
  links: ReadonlyMap<string, string>,
): Record<string, string[]> {
  const base =
    [options["baseUrl"], options["pathsBasePath"]].find((each) => typeof each === "string") ?? folder;
  const own = Object.entries(options.paths ?? {});
  return Object.fromEntries([
    ...own.map(([name, places]): [string, string[]] => [name, places.map((place) => absolute(base, place))]),
    ...[...links].map(([name, file]): [string, string[]] => [name, [file]]),
  ]);
}
