// The JavaScript compiler API as a verifier: the project's own TypeScript up to version 6, or the one in ts-morph.
import { createRequire } from "node:module";
import type { ts } from "ts-morph";
import { readText } from "../discover/encoding.js";
import { type Blueprint, type Compiler, createLoaders, type Loader } from "../discover/program.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { FileSpan } from "../model/edit.js";
import { unitsToCheck } from "./changed-units.js";
import { namesIn, nodeOver, printedTypeOf } from "./printed-types.js";
import { claimFrom, type Share } from "./shares.js";
import type { Diagnostic } from "./verifier.js";

/** All that it takes to open a project on another thread. */
export interface Opening {
  readonly id: number;
  readonly project: Project;
  /** Options to lay over the project's own. */
  readonly overrides: ts.CompilerOptions;
}

export type Question =
  | { readonly kind: "declare"; readonly files: readonly string[] }
  /** In a file that has a text in `since`, only the statements that differ from it need a look. */
  | {
      readonly kind: "check";
      readonly files: readonly string[];
      readonly since?: Texts;
      readonly share?: Share;
    }
  /** The types that it infers for the declarations with these names, by file. */
  | { readonly kind: "infer"; readonly names: ReadonlyMap<string, readonly string[]> }
  /** The types of the nodes at these places. */
  | { readonly kind: "print"; readonly places: readonly FileSpan[] };

export interface Answer {
  readonly errors: readonly Diagnostic[];
  /** Declarations by file, inferred types by file and name with a space between the two, or types by their index. */
  readonly texts: Texts;
}

type OwnCompiler = Compiler &
  Pick<typeof ts, "getParsedCommandLineOfConfigFile" | "convertCompilerOptionsFromJson" | "sys">;

function isCompiler(value: unknown): value is OwnCompiler {
  return typeof value === "object" && value !== null && "createProgram" in value && "sys" in value;
}

/** `JSDocParsingMode.ParseForTypeErrors`. Only the check for unused names looks into doc comments. */
const JSDOC_FOR_ERRORS = 2;

interface Home {
  readonly compiler: Compiler;
  readonly own?: OwnCompiler;
  readonly loaderFor: (blueprint: Blueprint) => Loader;
}

async function homeAt(folder: string | undefined): Promise<Home> {
  const loaded: unknown = folder && createRequire(import.meta.url)(folder);
  const own = isCompiler(loaded) ? loaded : undefined;
  const toolchain = own ? { compiler: own } : (await import("../discover/bundled.js")).bundledToolchain();
  return {
    compiler: toolchain.compiler,
    own,
    loaderFor: createLoaders({ ...toolchain, jsDoc: JSDOC_FOR_ERRORS }),
  };
}

/** Enum values differ between versions, so each compiler reads the config for itself. */
function optionsFor(own: OwnCompiler, { config, folder }: Project): ts.CompilerOptions | undefined {
  if (typeof config !== "string") return own.convertCompilerOptionsFromJson(config, folder).options;
  const host = {
    ...own.sys,
    readFile: readText,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  return own.getParsedCommandLineOfConfigFile(config, {}, host)?.options;
}

const EMITTING = {
  noCheck: false,
  declaration: true,
  declarationMap: false,
  noEmit: false,
  noEmitOnError: false,
};

/** Answers questions about one project at a time. Syntax trees stay from one project to the next. */
export function createAnswerer(): (opening: Opening, texts: Texts, question: Question) => Promise<Answer> {
  const homes = new Map<string | undefined, Home>();
  let open: { id: number; home: Home; loader: Loader; options: ts.CompilerOptions } | undefined;
  return async ({ id, project, overrides }, texts, question) => {
    if (open?.id !== id) {
      const { installedAt, major } = project.version;
      const at = major < 7 ? installedAt : undefined;
      const home = homes.get(at) ?? (await homeAt(at));
      homes.set(at, home);
      const options = { ...((home.own && optionsFor(home.own, project)) ?? project.options), ...overrides };
      open = {
        id,
        home,
        options,
        loader: home.loaderFor({ ...project, options: { ...options, ...EMITTING } }),
      };
    }
    const { compiler } = open.home;
    const program = open.loader.load(texts);
    const checker = program.getTypeChecker();
    if (question.kind === "print") {
      const types = question.places.map((place, index): [string, string] => {
        const source = program.getSourceFile(place.file);
        return [`${index}`, source ? printedTypeOf(nodeOver(source, place, compiler), checker) : ""];
      });
      return { errors: [], texts: new Map(types) };
    }
    if (question.kind === "check") {
      const { files, since, share } = question;
      const declares = open.options.declaration === true || open.options.composite === true;
      const errors: Diagnostic[][] = [];
      for (const file of share ? claimFrom(files, share) : files) {
        const source = program.getSourceFile(file);
        if (source) errors.push(errorsIn(source, program, compiler, declares, since?.get(source.fileName)));
      }
      return { errors: errors.flat(), texts: new Map() };
    }
    const wanted = question.kind === "infer" ? [...question.names.keys()] : question.files;
    const sources = wanted.flatMap((file) => program.getSourceFile(file) ?? []);
    const found = sources.flatMap((source): [string, string][] => {
      const { fileName } = source;
      if (question.kind === "infer")
        return [...new Set(question.names.get(fileName))].map((name) => [
          `${fileName} ${name}`,
          namesIn(source, name, compiler)
            .map((each) => printedTypeOf(each, checker))
            .join("\n"),
        ]);
      const text = declarationsOf(source, program);
      return text === undefined ? [] : [[fileName, text]];
    });
    return { errors: [], texts: new Map(found) };
  };
}

function errorsIn(
  source: ts.SourceFile,
  program: ts.Program,
  compiler: Compiler,
  declares: boolean,
  old?: string,
): Diagnostic[] {
  // Since 5.6 the compiler can check a part of a file, as it does for editors. Older ones ignore the request.
  const units = old === undefined ? undefined : unitsToCheck(source, old, program, compiler);
  const check: (file: ts.SourceFile, token: undefined, nodes?: ts.Node[]) => readonly ts.Diagnostic[] =
    program.getSemanticDiagnostics.bind(program);
  // Errors can be held against the baseline only if they are all there.
  const isClean = units !== undefined && check(source, undefined, units).length === 0;
  return [
    ...program.getSyntacticDiagnostics(source),
    ...(isClean ? [] : program.getSemanticDiagnostics(source)),
    ...(declares ? program.getDeclarationDiagnostics(source) : []),
  ].map(({ start = 0, code, messageText }) => {
    const [message = ""] = compiler.flattenDiagnosticMessageText(messageText, "\n").split("\n");
    return { file: source.fileName, start, code, message };
  });
}

function declarationsOf(source: ts.SourceFile, program: ts.Program): string | undefined {
  let found: string | undefined;
  program.emit(
    source,
    (name, text) => {
      if (/\.d\.([cm]?ts|\w+\.ts)$/.test(name)) found = text;
    },
    undefined,
    true,
  );
  return found;
}
