// The verifier on the JavaScript compiler API: the project's own TypeScript up to version 6, or the one in ts-morph.
import { createRequire } from "node:module";
import { ts } from "ts-morph";
import { readText } from "../discover/encoding.js";
import { type Compiler, createLoader } from "../discover/program.js";
import type { Project } from "../discover/tsconfig.js";
import type { Verifier } from "./verifier.js";

type OwnCompiler = Compiler & Pick<typeof ts, "getParsedCommandLineOfConfigFile" | "sys">;

function isCompiler(value: unknown): value is OwnCompiler {
  return typeof value === "object" && value !== null && "createProgram" in value && "sys" in value;
}

function ownCompiler({ version }: Project): OwnCompiler | undefined {
  if (!version.installedAt || version.major >= 7) return undefined;
  const loaded: unknown = createRequire(import.meta.url)(version.installedAt);
  return isCompiler(loaded) ? loaded : undefined;
}

export function openJavaScript(project: Project): Verifier {
  const own = ownCompiler(project);
  // Enum values differ between versions, so each compiler reads the tsconfig for itself.
  const host = own && {
    ...own.sys,
    readFile: readText,
    readDirectory: () => [],
    onUnRecoverableConfigFileDiagnostic: () => undefined,
  };
  const options =
    (host && own.getParsedCommandLineOfConfigFile(project.configFile, {}, host)?.options) ?? project.options;
  const compiler = own ?? ts;
  const loader = createLoader(project, compiler, { ...options, noCheck: false }, true);
  return {
    // The order of a union's members depends on what was checked first.
    hasStableMessages: false,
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
