// Builds programs over a project with some files replaced. Projects share their syntax trees where they can.
import type { ts } from "ts-morph";
import { differences, type Texts } from "./texts.js";
import { readText } from "./encoding.js";
import { DECLARATION } from "./paths.js";
import { rootsToLoad } from "./size.js";

/** The part of the JavaScript compiler API that is the same from TypeScript 4.7 to 6. */
export type Compiler = Pick<
  typeof ts,
  | "createProgram"
  | "createCompilerHost"
  | "createSourceFile"
  | "getDefaultLibFileName"
  | "flattenDiagnosticMessageText"
  | "forEachChild"
  | "isClassDeclaration"
  | "isConstructorDeclaration"
  | "isFunctionDeclaration"
  | "isMethodDeclaration"
  | "isPropertyAccessExpression"
  | "preProcessFile"
>;

/** A compiler, and how it is used. */
export interface Toolchain {
  readonly compiler: Compiler;
  /** Given for one that keeps its standard library in memory. */
  readonly library?: { readonly folder: string; readonly files: Texts };
  /** A `JSDocParsingMode`. */
  readonly jsDoc: number;
}

export interface Blueprint {
  readonly folder: string;
  readonly rootFiles: readonly string[];
  readonly options: ts.CompilerOptions;
  /** Files whose text is another package's declarations, and that are marked as such. */
  readonly declarations?: ReadonlySet<string>;
}

export interface Loader {
  readonly load: (texts: Texts) => ts.Program;
  /** Parses a text as this file would be, and keeps the tree for the next program. */
  readonly parse: (file: string, text: string) => ts.SourceFile;
}

/** Levels of the syntax tree. The deepest file in the benchmark projects is far below it. */
export const MAX_DEPTH = 1000;
const tooDeep = new WeakSet<ts.SourceFile>();

export function isTooDeep(file: ts.SourceFile): boolean {
  return tooDeep.has(file);
}

/** A file that would overflow the compiler's stack is stood in for by its imports alone. */
export function parseWithinLimits(
  text: string,
  compiler: Compiler,
  parse: (text: string) => ts.SourceFile,
): ts.SourceFile {
  try {
    const source = parse(text);
    const exceeds = (node: ts.Node, depth: number): boolean =>
      // No level takes less than a character.
      node.end - node.pos + depth > MAX_DEPTH &&
      (depth > MAX_DEPTH || (compiler.forEachChild(node, (child) => exceeds(child, depth + 1)) ?? false));
    if (source.isDeclarationFile || !exceeds(source, 0)) return source;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  const imports = compiler
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => `import ${JSON.stringify(fileName)};`);
  const stand = parse(`${imports.join("")}export {};`);
  tooDeep.add(stand);
  return stand;
}

/** The switches among the options, without those that name places. Trees can be shared where these are equal. */
export function dialectOf(options: ts.CompilerOptions): string {
  const isSwitch = ([name, value]: [string, unknown]): boolean =>
    typeof value === "boolean" ||
    typeof value === "number" ||
    /^(lib|types|jsx\w+|customConditions)$/.test(name);
  return JSON.stringify(
    Object.entries(options)
      .filter(isSwitch)
      .toSorted(([a], [b]) => (a < b ? -1 : 1)),
  );
}

interface Tree {
  readonly text: string;
  readonly source: ts.SourceFile;
}

interface Parsed {
  how: ts.ScriptTarget | ts.CreateSourceFileOptions;
  onDisk?: Tree;
  overlaid?: Tree;
  /** The number of the last loader that used it. */
  user: number;
}

/** Trees that none of this many loaders in a row has used are let go. */
const LOADERS_KEPT = 3;

export function createLoaders({ compiler, library, jsDoc }: Toolchain): (blueprint: Blueprint) => Loader {
  const trees = new Map<string, Parsed>();
  const answers = new Map<string, boolean>();
  let count = 0;
  let lastUser = 0;

  return ({ folder, rootFiles, options, declarations }) => {
    const user = ++count;
    for (const [key, each] of trees) if (each.user <= user - LOADERS_KEPT - 1) trees.delete(key);
    const dialect = dialectOf(options);
    const rootNames = rootsToLoad(rootFiles);
    // Of a declaration file's tree, the options decide only its format, so all projects can share the libraries.
    const keyOf = (file: string): string =>
      DECLARATION.test(file) ? file : `${file}\n${declarations?.has(file) ?? false}\n${dialect}`;
    let texts: Texts = new Map();
    let previous: ts.Program | undefined;
    const treeOf = (
      file: string,
      overlay: string | undefined,
      how: Parsed["how"],
    ): ts.SourceFile | undefined => {
      const parsed = trees.get(keyOf(file)) ?? { how, user };
      trees.set(keyOf(file), Object.assign(parsed, { how, user }));
      const slot = overlay === undefined ? "onDisk" : "overlaid";
      const known = parsed[slot];
      const fits =
        known?.source.impliedNodeFormat === (typeof how === "object" ? how.impliedNodeFormat : undefined);
      if (known && fits && (overlay === undefined || known.text === overlay)) return known.source;
      const text = overlay ?? library?.files.get(file) ?? readText(file);
      if (text === undefined) return undefined;
      const source = parseWithinLimits(text, compiler, (each) => compiler.createSourceFile(file, each, how));
      if (declarations?.has(file)) source.isDeclarationFile = true;
      parsed[slot] = { text, source };
      return source;
    };
    const remembered = (kind: string, ask: (path: string) => boolean) => (path: string) => {
      const answer = answers.get(kind + path) ?? ask(path);
      answers.set(kind + path, answer);
      return answer;
    };

    const base = compiler.createCompilerHost(options);
    const isFile = remembered("file", (file) => base.fileExists(file));
    const host: ts.CompilerHost = {
      ...base,
      ...(library && {
        getDefaultLibLocation: () => library.folder,
        getDefaultLibFileName: () => `${library.folder}/${compiler.getDefaultLibFileName(options)}`,
      }),
      jsDocParsingMode: jsDoc,
      getCurrentDirectory: () => folder,
      fileExists: (file) => texts.has(file) || library?.files.has(file) === true || isFile(file),
      directoryExists: remembered("folder", (path) => base.directoryExists?.(path) ?? true),
      readFile: (file) => texts.get(file) ?? library?.files.get(file) ?? readText(file),
      getSourceFile: (file, how) => treeOf(file, texts.get(file), how),
    };
    return {
      load(wanted) {
        // Older compilers keep resolutions on the trees, where another project's program may have changed them.
        const oldProgram = lastUser === user ? previous : undefined;
        if (oldProgram && differences(texts, wanted).length === 0) return oldProgram;
        [texts, lastUser] = [new Map(wanted), user];
        previous = compiler.createProgram({ rootNames, options, host, oldProgram });
        return previous;
      },
      parse(file, text) {
        const source = treeOf(file, text, trees.get(keyOf(file))?.how ?? options.target ?? 99);
        if (!source) throw new Error(`${file} has no text`);
        return source;
      },
    };
  };
}
