// The verifier on TypeScript 7, which runs as a process of its own and uses every core.
import type { Program, Snapshot } from "typescript/async";
import { differences, type Texts } from "../discover/drafts.js";
import { readText } from "../discover/encoding.js";
import type { Outlook } from "../discover/outlook.js";
import type { Project } from "../discover/tsconfig.js";
import { nativeOverrides } from "./native-options.js";
import type { Verifier } from "./verifier.js";

export async function openNative(project: Project, outlook: Outlook, initial: Texts): Promise<Verifier> {
  const [{ API }, { createFileSystemLayer }] = await Promise.all([
    import("typescript/async"),
    import("typescript/fs"),
  ]);
  const api = new API({ cwd: project.folder });
  try {
    const overrides = nativeOverrides(project, outlook);
    const config =
      typeof project.config === "string"
        ? { extends: project.config, compilerOptions: overrides, files: [], include: [] }
        : { compilerOptions: { types: ["*"], ...project.config, ...overrides }, files: [], include: [] };
    const { options } = await api.parseJsonConfigFileContent(config, { configDirectory: project.folder });
    const first = await api.createSnapshot({
      fileSystem: createFileSystemLayer([...initial]),
      createPrograms: [{ rootFiles: project.rootFiles, compilerOptions: options }],
    });
    const [{ id }] = first.operation.createdPrograms;
    const members = new Set<string>(await first.operation.createdPrograms[0].getSourceFileNames());
    const emitsDeclarations = options.declaration === true || options.composite === true;
    let snapshot: Snapshot = first;
    let current: Texts = new Map(initial);

    const programWith = async (texts: Texts): Promise<Program> => {
      const changed = differences(current, texts);
      current = new Map(texts);
      if (changed.length > 0) {
        const stale = snapshot;
        snapshot = await stale.update({
          fileSystem: createFileSystemLayer(
            changed.map((file) => [file, texts.get(file) ?? readText(file) ?? ""]),
          ),
          fileNotifications: { changed },
          ensurePrograms: true,
        });
        await stale.dispose();
      }
      const program = snapshot.getProgram(id);
      if (!program) throw new Error(`The compiler dropped ${project.name}`);
      return program;
    };
    return {
      async check(texts, wanted) {
        const files = wanted.filter((file) => members.has(file));
        if (files.length === 0) return [];
        const program = await programWith(texts);
        const found = [
          ...(await program.getSyntacticDiagnostics(files)),
          ...(await program.getSemanticDiagnostics(files)),
          ...(emitsDeclarations ? await program.getDeclarationDiagnostics(files) : []),
        ];
        return found.flatMap(({ fileName, pos, code, text }) =>
          fileName ? [{ file: fileName, start: pos, code, message: text }] : [],
        );
      },
      async declare(texts, wanted) {
        const files = wanted.filter((file) => members.has(file));
        const { outputFiles } = await (await programWith(texts)).getDeclarationEmit(files);
        return new Map(
          [...outputFiles.values()].flatMap(({ sourceFileName, text }) =>
            sourceFileName ? [[sourceFileName, text]] : [],
          ),
        );
      },
      close: () => api.close(),
    };
  } catch (error) {
    await api.close().catch(() => undefined);
    throw error;
  }
}
