// The verifier on TypeScript 7, which runs as a process of its own.
import { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import os from "node:os";
import { setImmediate } from "node:timers/promises";
import type { API, Program, Snapshot } from "#typescript/async";
import { differences, type Texts } from "../discover/texts.js";
import { readText } from "../discover/encoding.js";
import type { Outlook } from "../discover/outlook.js";
import { fieldsOf } from "../discover/paths.js";
import { rootsToLoad } from "../discover/size.js";
import type { Project } from "../discover/tsconfig.js";
import { nativeOverrides } from "./native-options.js";
import { giveWay } from "./priority.js";
import type { Verifier } from "./verifier.js";

/** Its API checks a program on one thread. So the project is opened several times, sharing the syntax trees. */
const MAX_LANES = Math.min(os.availableParallelism(), 4);
/** Fewer files than this are not worth bringing another copy up to date. */
const FILES_PER_LANE = 4;
const SMALL_PROJECT = 20;

/** One process for all projects, which parses a library or a shared source once for those that are open. */
export interface Native {
  readonly open: (project: Project, outlook: Outlook, initial: Texts) => Promise<Verifier>;
  readonly close: () => Promise<void>;
}

/**
 * The client may never answer a request once its process has died, so each one is raced against that.
 * `isCoreTaken` tells whether the planner or another compiler is at work.
 */
export async function startNative(cwd: string, isCoreTaken: () => boolean): Promise<Native> {
  const waiting = new Set<(error: Error) => void>();
  let death: Error | undefined;
  const whileAlive = <T>(request: () => Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      if (death) return reject(death);
      waiting.add(reject);
      void request()
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  const watch = (message: unknown): void => {
    const child = fieldsOf(message)["process"];
    if (!(child instanceof ChildProcess)) return;
    child.once("spawn", () => {
      if (!child.pid || !child.spawnargs.includes("--api")) return;
      giveWay(child.pid, "PRIORITY_BELOW_NORMAL");
      child.once("exit", (code, signal) => {
        death = new Error(`it ended with ${signal ?? `exit code ${code}`}`);
        for (const reject of waiting) reject(death);
      });
    });
  };
  const api = new (await import("#typescript/async")).API({ cwd });
  return {
    async open(project, outlook, initial) {
      // The process starts with the first request.
      subscribe("child_process", watch);
      try {
        const { check, declare, close } = await whileAlive(() =>
          connect(api, project, outlook, initial, isCoreTaken),
        );
        return {
          check: (texts, files) => whileAlive(() => check(texts, files)),
          declare: (texts, files) => whileAlive(() => declare(texts, files)),
          close: () => whileAlive(close),
        };
      } finally {
        unsubscribe("child_process", watch);
      }
    },
    close: () => whileAlive(() => api.close()),
  };
}

async function connect(
  api: API,
  project: Project,
  outlook: Outlook,
  initial: Texts,
  isCoreTaken: () => boolean,
): Promise<Verifier> {
  const { createFileSystemLayer } = await import("#typescript/fs");
  const overrides = nativeOverrides(project, outlook);
  const config =
    typeof project.config === "string"
      ? { extends: project.config, compilerOptions: overrides, files: [], include: [] }
      : { compilerOptions: { types: ["*"], ...project.config, ...overrides }, files: [], include: [] };
  const { options } = await api.parseJsonConfigFileContent(config, { configDirectory: project.folder });
  const rootFiles = rootsToLoad(project.rootFiles);
  const first = await api.createSnapshot({
    fileSystem: createFileSystemLayer([...initial]),
    createPrograms: Array.from({ length: project.rootFiles.length < SMALL_PROJECT ? 1 : MAX_LANES }, () => ({
      rootFiles,
      compilerOptions: options,
    })),
  });
  const ids = first.operation.createdPrograms.map(({ id }) => id);
  const members = new Set<string>(await first.operation.createdPrograms[0]?.getSourceFileNames());
  const emitsDeclarations = options.declaration === true || options.composite === true;
  let snapshot: Snapshot = first;
  let current: Texts = new Map(initial);
  let freshLanes = ids.length;
  let isFirst = true;

  const inLanes = async <T>(
    texts: Texts,
    wanted: readonly string[],
    request: (program: Program, files: string[]) => Promise<T[]>,
  ): Promise<T[]> => {
    const files = wanted.filter((file) => members.has(file));
    if (files.length === 0) return [];
    // Each lane works out the same types again, which pays only on a free core. The planner has one during the baseline.
    const width = isFirst || isCoreTaken() ? Math.max(1, ids.length - 1) : ids.length;
    const lanes = ids.slice(0, Math.min(width, Math.ceil(files.length / FILES_PER_LANE)));
    isFirst = false;
    const changed = differences(current, texts);
    current = new Map(texts);
    if (changed.length > 0 || lanes.length > freshLanes) {
      const stale = snapshot;
      snapshot = await stale.update({
        fileSystem: createFileSystemLayer(
          changed.map((file) => [file, texts.get(file) ?? readText(file) ?? ""]),
        ),
        fileNotifications: { changed },
        ensurePrograms: lanes,
      });
      freshLanes = lanes.length;
      await stale.dispose();
    }
    const results = lanes.map(async (id, lane) => {
      // Requests of one tick travel as a batch, which the compiler works through in order.
      for (let tick = 0; tick < 2 * lane; tick++) await setImmediate();
      const program = snapshot.getProgram(id);
      if (!program) throw new Error(`The compiler dropped ${project.name}`);
      return request(
        program,
        files.filter((_, index) => index % lanes.length === lane),
      );
    });
    return (await Promise.all(results)).flat();
  };
  return {
    check: (texts, wanted) =>
      inLanes(texts, wanted, async (program, files) => {
        const found = await Promise.all([
          program.getSyntacticDiagnostics(files),
          program.getSemanticDiagnostics(files),
          emitsDeclarations ? program.getDeclarationDiagnostics(files) : [],
        ]);
        return found
          .flat()
          .flatMap(({ fileName, pos, code, text }) =>
            fileName ? [{ file: fileName, start: pos, code, message: text }] : [],
          );
      }),
    async declare(texts, wanted) {
      const declarations = await inLanes(texts, wanted, async (program, files) => [
        ...(await program.getDeclarationEmit(files)).outputFiles.values(),
      ]);
      return new Map(
        declarations.flatMap(({ sourceFileName, text }) => (sourceFileName ? [[sourceFileName, text]] : [])),
      );
    },
    close: () => snapshot.dispose(),
  };
}
