// The verifier on the JavaScript compiler API: the project's own TypeScript up to version 6, or the one in ts-morph.
import { createRequire } from "node:module";
import { ts } from "ts-morph";
import { readText } from "../discover/encoding.js";
import type { Outlook } from "../discover/outlook.js";
import { type Compiler, createLoader } from "../discover/program.js";
import { DECLARATION } from "../discover/targets.js";
import type { Project } from "../discover/tsconfig.js";
import type { Verifier } from "./verifier.js";

type OwnCompiler = Compiler &
  Pick<typeof ts, "getParsedCommandLineOfConfigFile" | "convertCompilerOptionsFromJson" | "sys">;

function isCompiler(value: unknown): value is OwnCompiler {
  return typeof value === "object" && value !== null && "createProgram" in value && "sys" in value;
}

function ownCompiler({ version }: Project): OwnCompiler | undefined {
  if (!version.installedAt || version.major >= 7) return undefined;
  const loaded: unknown = createRequire(import.meta.url)(version.installedAt);
  return isCompiler(loaded) ? loaded : undefined;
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

export function openJavaScript(project: Project, outlook: Outlook): Verifier {
  const own = ownCompiler(project);
  const options = (own && optionsFor(own, project)) ?? project.options;
  const compiler = own ?? ts;
  const emitting = {
    noCheck: false,
    declaration: true,
    declarationMap: false,
    noEmit: false,
    noEmitOnError: false,
  };
  const loader = createLoader(project, outlook, compiler, { ...options, ...emitting }, true);
  return {
    declare(texts, files) {
      const program = loader.load(texts);
      const declarations = new Map<string, string>();
      for (const source of files.flatMap((file) => program.getSourceFile(file) ?? []))
        program.emit(
          source,
          (name, text) => DECLARATION.test(name) && declarations.set(source.fileName, text),
          undefined,
          true,
        );
      return Promise.resolve(declarations);
    },
    check(texts, files) {
      const program = files.length > 0 ? loader.load(texts) : undefined;
      const found = files.flatMap((file) => {
        const source = program?.getSourceFile(file);
        if (!program || !source) return [];
        return [
          ...program.getSyntacticDiagnostics(source),
          ...program.getSemanticDiagnostics(source),
          ...(options.declaration || options.composite ? program.getDeclarationDiagnostics(source) : []),
        ].map(({ start = 0, code, messageText }) => {
          const [message = ""] = compiler.flattenDiagnosticMessageText(messageText, "\n").split("\n");
          return { file, start, code, message };
        });
      });
      return Promise.resolve(found);
    },
    close: () => Promise.resolve(),
  };
}
