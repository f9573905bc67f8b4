// The verifier on TypeScript 7, which runs as a process of its own and uses every core.
import type { Snapshot } from "typescript/async";
import type { Texts } from "../discover/drafts.js";
import { readText } from "../discover/encoding.js";
import type { Project } from "../discover/tsconfig.js";
import { nativeOverrides } from "./native-options.js";
import type { Verifier } from "./verifier.js";

export async function openNative(project: Project): Promise<Verifier> {
  const [{ API }, { createFileSystemLayer }] = await Promise.all([
    import("typescript/async"),
    import("typescript/fs"),
  ]);
  const api = new API({ cwd: project.folder });
  try {
    const config = {
      extends: project.configFile,
      compilerOptions: nativeOverrides(project),
      files: [],
      include: [],
    };
    const { options } = await api.parseJsonConfigFileContent(config, { configDirectory: project.folder });
    const first = await api.createSnapshot({
      createPrograms: [{ rootFiles: project.rootFiles, compilerOptions: options }],
    });
    const [{ id }] = first.operation.createdPrograms;
    const members = new Set<string>(await first.operation.createdPrograms[0].getSourceFileNames());
    const emitsDeclarations = options.declaration === true || options.composite === true;
    let snapshot: Snapshot = first;
    let current: Texts = new Map();

    const update = async (texts: Texts): Promise<void> => {
      const changed = [...new Set([...current.keys(), ...texts.keys()])].filter(
        (file) => members.has(file) && current.get(file) !== texts.get(file),
      );
      current = new Map(texts);
      if (changed.length === 0) return;
      const stale = snapshot;
      snapshot = await stale.update({
        fileSystem: createFileSystemLayer(
          changed.map((file) => [file, texts.get(file) ?? readText(file) ?? ""]),
        ),
        fileNotifications: { changed },
        ensurePrograms: true,
      });
      await stale.dispose();
    };
    return {
      hasStableMessages: true,
      async check(texts, wanted) {
        const files = wanted.filter((file) => members.has(file));
        if (files.length === 0) return [];
        await update(texts);
        const program = snapshot.getProgram(id);
        if (!program) throw new Error(`The compiler dropped ${project.configFile}`);
        const found = [
          ...(await program.getSyntacticDiagnostics(files)),
          ...(await program.getSemanticDiagnostics(files)),
          ...(emitsDeclarations ? await program.getDeclarationDiagnostics(files) : []),
        ];
        return found.flatMap(({ fileName, pos, code, text }) =>
          fileName ? [{ file: fileName, start: pos, code, message: text }] : [],
        );
      },
      close: () => api.close(),
    };
  } catch (error) {
    await api.close().catch(() => undefined);
    throw error;
  }
}
