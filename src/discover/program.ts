// Builds programs over a project with some files replaced, and parses each text only once.
import { getLibFiles } from "@ts-morph/common";
import { ts } from "ts-morph";
import type { Texts } from "./drafts.js";
import { readText } from "./encoding.js";
import type { Project } from "./tsconfig.js";

/** The part of the JavaScript compiler API that is the same from TypeScript 4.7 to 6. */
export type Compiler = Pick<
  typeof ts,
  | "createProgram"
  | "createCompilerHost"
  | "createSourceFile"
  | "getDefaultLibFileName"
  | "flattenDiagnosticMessageText"
>;

export interface Loader {
  readonly load: (texts: Texts) => ts.Program;
  /** Parses a text as this file would be, and keeps the tree for the next program. */
  readonly parse: (file: string, text: string) => ts.SourceFile;
}

/** ts-morph keeps the standard library in memory, so this folder does not exist. */
const LIBRARY_FOLDER = "/cast-codemod-standard-library";

export function createLoader(
  project: Project,
  compiler: Compiler = ts,
  options = project.options,
  forChecking = false,
): Loader {
  const library = new Map(
    compiler === ts ? getLibFiles().map(({ fileName, text }) => [`${LIBRARY_FOLDER}/${fileName}`, text]) : [],
  );
  const parsed = new Map<
    string,
    { source: ts.SourceFile; how: ts.ScriptTarget | ts.CreateSourceFileOptions; isOverlaid: boolean }
  >();
  let texts: Texts = new Map();
  let previous: ts.Program | undefined;

  const base = compiler.createCompilerHost(options);
  const read = (file: string): string | undefined => texts.get(file) ?? library.get(file) ?? readText(file);
  const host: ts.CompilerHost = {
    ...base,
    ...(compiler === ts && {
      getDefaultLibLocation: () => LIBRARY_FOLDER,
      getDefaultLibFileName: () => `${LIBRARY_FOLDER}/${compiler.getDefaultLibFileName(options)}`,
    }),
    // Only the check for unused names looks into doc comments.
    jsDocParsingMode: forChecking
      ? ts.JSDocParsingMode.ParseForTypeErrors
      : ts.JSDocParsingMode.ParseForTypeInfo,
    getCurrentDirectory: () => project.folder,
    fileExists: (file) => library.has(file) || base.fileExists(file),
    readFile: read,
    getSourceFile(file, how) {
      const known = parsed.get(file);
      const text = known && !known.isOverlaid && !texts.has(file) ? known.source.text : read(file);
      if (text === undefined) return undefined;
      const source = known?.source.text === text ? known.source : compiler.createSourceFile(file, text, how);
      parsed.set(file, { source, how, isOverlaid: texts.has(file) });
      return source;
    },
  };
  return {
    load(wanted) {
      texts = wanted;
      previous = compiler.createProgram({
        rootNames: project.rootFiles,
        options,
        host,
        oldProgram: previous,
      });
      return previous;
    },
    parse(file, text) {
      const known = parsed.get(file);
      if (known?.source.text === text) return known.source;
      const how = known?.how ?? ts.ScriptTarget.Latest;
      const source = compiler.createSourceFile(file, text, how);
      parsed.set(file, { source, how, isOverlaid: true });
      return source;
    },
  };
}
