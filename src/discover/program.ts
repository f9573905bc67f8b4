// Builds programs over a project with some files replaced, and parses each text only once.
import { getLibFiles } from "@ts-morph/common";
import { ts } from "ts-morph";
import type { Texts } from "./drafts.js";
import { readText } from "./encoding.js";
import { parseWithinLimits } from "./limits.js";
import type { Outlook } from "./outlook.js";
import { pathsWith, type Project } from "./tsconfig.js";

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

const standardLibrary = (): Map<string, string> =>
  new Map(getLibFiles().map(({ fileName, text }) => [`${LIBRARY_FOLDER}/${fileName}`, text]));

interface Parsed {
  readonly text: string;
  readonly source: ts.SourceFile;
  readonly how: ts.ScriptTarget | ts.CreateSourceFileOptions;
  readonly isOverlaid: boolean;
}

export function createLoader(
  project: Project,
  outlook: Outlook,
  compiler: Compiler = ts,
  given = project.options,
  forChecking = false,
): Loader {
  const options = {
    ...given,
    ...(outlook.links.size > 0 && { paths: pathsWith(project, outlook.links) }),
    ...(outlook.built.size > 0 && { jsx: given.jsx ?? ts.JsxEmit.Preserve }),
  };
  const library = compiler === ts ? standardLibrary() : new Map<string, string>();
  const parsed = new Map<string, Parsed>();
  let texts: Texts = new Map();
  let previous: ts.Program | undefined;
  const parse = (file: string, text: string, how: Parsed["how"], isOverlaid: boolean): ts.SourceFile => {
    const known = parsed.get(file);
    const source =
      known?.text === text
        ? known.source
        : parseWithinLimits(text, (each) => compiler.createSourceFile(file, each, how));
    // Transforms must know that they see another package's declarations, and not its code.
    if (!forChecking && outlook.built.has(file)) source.isDeclarationFile = true;
    parsed.set(file, { text, source, how, isOverlaid });
    return source;
  };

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
      const text = known && !known.isOverlaid && !texts.has(file) ? known.text : read(file);
      return text === undefined ? undefined : parse(file, text, how, texts.has(file));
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
    parse: (file, text) => parse(file, text, parsed.get(file)?.how ?? ts.ScriptTarget.Latest, true),
  };
}
