// Reads one tsconfig.
import fs from "node:fs";
import path from "node:path";
import { ts } from "ts-morph";
import { UserError } from "../model/error.js";
import { type CompilerVersion, findCompilerVersion, withDefaultsOf } from "./compiler-version.js";
import { readText } from "./encoding.js";
import { absolute, real, relative } from "./paths.js";

export interface Project {
  readonly configFile: string;
  readonly folder: string;
  /** As written in the tsconfig and those it extends. */
  readonly declaredOptions: ts.CompilerOptions;
  /** With the defaults of the project's own version filled in. */
  readonly options: ts.CompilerOptions;
  readonly rootFiles: readonly string[];
  readonly references: readonly string[];
  readonly version: CompilerVersion;
}

/** No input files, an empty `files`, and options that only another version of the compiler knows. */
const HARMLESS = new Set([18002, 18003, 5023, 5025]);

export function configPath(given: string): string {
  return fs.statSync(given, { throwIfNoEntry: false })?.isDirectory()
    ? absolute(given, "tsconfig.json")
    : given;
}

export function readProject(file: string, root: string): Project {
  const text = readText(file);
  if (text === undefined) throw new UserError(`${relative(root, file)} does not exist or cannot be read.`);
  const configFile = absolute(real(path.dirname(file)), path.basename(file));
  const folder = absolute(path.dirname(configFile));
  const source = ts.parseJsonText(configFile, text);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    source,
    { ...ts.sys, readFile: readText },
    folder,
    undefined,
    configFile,
  );
  const fault = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !HARMLESS.has(code));
  if (fault) {
    const line =
      fault.file && fault.start !== undefined
        ? `:${fault.file.getLineAndCharacterOfPosition(fault.start).line + 1}`
        : "";
    throw new UserError(
      `${relative(root, fault.file?.fileName ?? file)}${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`,
    );
  }
  const version = findCompilerVersion(folder, parsed.options);
  return {
    configFile,
    folder,
    declaredOptions: parsed.options,
    options: withDefaultsOf(version, parsed.options),
    rootFiles: parsed.fileNames,
    references: (parsed.projectReferences ?? []).map((reference) =>
      ts.resolveProjectReferencePath(reference),
    ),
    version,
  };
}
