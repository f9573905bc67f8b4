// The run's compilers: the native one with a few projects open, and the JavaScript one on its thread.
import { outlookOptions } from "../discover/bundled.js";
import { usesRetiredOptions } from "../discover/compiler-version.js";
import type { Texts } from "../discover/texts.js";
import type { Project } from "../discover/tsconfig.js";
import type { Workspace } from "../discover/workspace.js";
import { messageOf } from "../model/error.js";
import { memo } from "../model/memo.js";
import { isWorking } from "../model/turns.js";
import { createJavaScriptThreads } from "./javascript-thread.js";
import type { Answer, Question } from "./javascript.js";
import { type Native, startNative } from "./native.js";
import { createTranslator } from "./translated.js";
import type { Verifier } from "./verifier.js";

export interface Pool {
  /** TypeScript 7, or if that cannot run, the JavaScript compiler. `texts` are those of the first request. */
  readonly fast: <T>(
    project: Project,
    texts: Texts,
    request: (verifier: Verifier) => Promise<T>,
  ) => Promise<T>;
  /** The project's own TypeScript, up to version 6. */
  readonly own: (project: Project, texts: Texts, question: Question) => Promise<Answer>;
  /** Has that compiler load the project ahead of need, unless it is busy. */
  readonly warmOwn: (project: Project, texts: Texts) => void;
  /** Gives that compiler the other cores, and the memory of the native one, which starts again if it is needed. */
  readonly favourOwn: () => void;
  /** Whether `own` is another compiler than `fast`, and so has the last word. */
  readonly needsOwn: (project: Project) => boolean;
  /** It turns false if the native compiler fails, whose baselines then mean nothing. */
  readonly isNative: () => boolean;
  /** Frees their memory. They start again when they are next needed. */
  readonly close: () => Promise<void>;
}

/** Projects share syntax trees for as long as one of them is open. */
const OPEN_PROJECTS = 3;

export function createPool(
  { outlookOf, checkers, components }: Workspace,
  warn: (message: string) => void,
): Pool {
  const { textsOf, around } = createTranslator(checkers, components);
  const thread = createJavaScriptThreads();
  let count = 0;
  const openingOf = memo((project: Project) => ({
    id: count++,
    project,
    overrides: outlookOptions(project, outlookOf(project)),
  }));
  const own: Pool["own"] = (project, texts, question) => thread.ask(openingOf(project), texts, question);
  const inJavaScript = (project: Project): Verifier => ({
    check: async (texts, files) => [...(await own(project, texts, { kind: "check", files })).errors],
    declare: async (texts, files) => new Map((await own(project, texts, { kind: "declare", files })).texts),
    close: () => Promise.resolve(),
  });

  let isNative = true;
  let native: Native | undefined;
  /** The least recently used first. */
  const open = new Map<Project, Verifier>();
  const closeNative = async (): Promise<void> => {
    const closing = native?.close();
    native = undefined;
    open.clear();
    await closing?.catch(() => undefined);
  };
  const inNative = async (project: Project, texts: Texts): Promise<Verifier> => {
    native ??= await startNative(project.folder, () => thread.isBusy() || isWorking());
    const verifier =
      open.get(project) ?? around(await native.open(project, outlookOf(project), textsOf(texts)));
    open.delete(project);
    open.set(project, verifier);
    for (const [stale, each] of [...open].slice(0, -OPEN_PROJECTS)) {
      open.delete(stale);
      await each.close();
    }
    return verifier;
  };
  const fast: Pool["fast"] = async (project, texts, request) => {
    try {
      if (isNative) return await request(await inNative(project, texts));
    } catch (error) {
      isNative = false;
      await closeNative();
      const [cause] = messageOf(error).split("\n");
      warn(
        `The native compiler cannot run here (${cause}). The JavaScript compiler verifies instead, which is slower.`,
      );
    }
    return request(inJavaScript(project));
  };
  // One request at a time, since each may move a project's snapshot on or close another's.
  let queue: Promise<unknown> = Promise.resolve();
  return {
    fast(project, texts, request) {
      const result = queue.then(() => fast(project, texts, request));
      queue = result.catch(() => undefined);
      return result;
    },
    own,
    warmOwn(project, texts) {
      // A failure shows again when the compiler is needed.
      if (!thread.isBusy()) own(project, texts, { kind: "check", files: [] }).catch(() => undefined);
    },
    favourOwn() {
      thread.widen();
      queue = queue.then(closeNative);
    },
    needsOwn(project) {
      const { version, options } = project;
      // `vue-tsc` is that very compiler, and checks every file of the project.
      if (checkers.some((each) => each.project === project && each.name === "vue-tsc"))
        return version.major < 7 && outlookOf(project).built.size > 0;
      return (
        isNative && version.major < 7 && (version.installedAt !== undefined || usesRetiredOptions(options))
      );
    },
    isNative: () => isNative,
    async close() {
      thread.stop();
      await queue;
      await closeNative();
    },
  };
}
