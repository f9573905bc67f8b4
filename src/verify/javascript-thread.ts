// Puts questions to JavaScript compilers on threads of their own.
import os from "node:os";
import type { Worker } from "node:worker_threads";
import type { Texts } from "../discover/texts.js";
import { startThread, usableMegabytes } from "../model/thread.js";
import type { Reply, Request } from "./javascript-worker.js";
import type { Answer, Opening, Question } from "./javascript.js";
import { firstShare, isWorthJoining } from "./shares.js";

export interface JavaScriptThread {
  readonly ask: (opening: Opening, texts: Texts, question: Question) => Promise<Answer>;
  readonly isBusy: () => boolean;
  /** Frees its memory. The next question starts it again. */
  readonly stop: () => void;
}

/** Each holds a program of its own, so memory bounds them as well as cores. */
export const MAX_THREADS = Math.max(
  1,
  Math.min(os.availableParallelism(), 4, Math.floor(usableMegabytes() / 4000)),
);

export interface JavaScriptThreads extends JavaScriptThread {
  /** Says that the other cores are free. */
  readonly widen: () => void;
}

/** Milliseconds between two looks at how far a check has come. */
const LOOK = 500;

/** Starts another thread only for a project that finds all of them busy with others, or to join a long check. */
export function createJavaScriptThreads(): JavaScriptThreads {
  const first = createThread();
  /** Each with the project that it has open. */
  const threads = new Map<JavaScriptThread, Opening | undefined>([[first, undefined]]);
  const all = (): JavaScriptThread[] => [...threads.keys()];
  const spare = (): JavaScriptThread | undefined =>
    all().find((each) => !each.isBusy()) ?? (threads.size < MAX_THREADS ? createThread() : undefined);
  let isWide = false;

  const ask: JavaScriptThread["ask"] = async (opening, texts, question) => {
    const askOf = (thread: JavaScriptThread, asked: Question): Promise<Answer> => {
      threads.set(thread, opening);
      return thread.ask(opening, texts, asked);
    };
    const thread = all().find((each) => threads.get(each) === opening) ?? spare() ?? first;
    if (question.kind !== "check") return askOf(thread, question);

    const share = firstShare(question.files.length);
    const joined = new Map<number, Promise<Answer>>();
    let since = performance.now();
    const timer = setInterval(() => {
      if (!share.claims.some(Boolean)) since = performance.now();
      const other = isWide && isWorthJoining(share, performance.now() - since) ? spare() : undefined;
      if (!other) return;
      const taker = joined.size + 2;
      const answer = askOf(other, { ...question, share: { ...share, taker } });
      // It is waited for only if it is in time to claim a file.
      answer.catch(() => undefined);
      joined.set(taker, answer);
    }, LOOK);
    const answer = await askOf(thread, { ...question, share }).finally(() => clearInterval(timer));
    const others = [...joined].flatMap(([taker, each]) => (share.claims.includes(taker) ? [each] : []));
    return { ...answer, errors: [answer, ...(await Promise.all(others))].flatMap(({ errors }) => errors) };
  };
  return {
    ask,
    widen: () => void (isWide = true),
    isBusy: () => all().some((each) => each.isBusy()),
    stop: () => all().forEach((each) => each.stop()),
  };
}

function createThread(): JavaScriptThread {
  let worker: Worker | undefined;
  const waiting: { resolve: (answer: Answer) => void; reject: (error: Error) => void }[] = [];
  const end = (error: Error): void => {
    void worker?.terminate();
    worker = undefined;
    for (const { reject } of waiting.splice(0)) reject(error);
  };
  const start = (): Worker => {
    const started = startThread(new URL("../verify/javascript-worker.js", import.meta.url), (error) => {
      if (worker === started) end(error);
    });
    return started.on("message", (reply: Reply) => {
      const asker = worker === started ? waiting.shift() : undefined;
      if ("failure" in reply) asker?.reject(new Error(reply.failure));
      else asker?.resolve(reply);
    });
  };
  return {
    ask: (opening, texts, question) =>
      new Promise((resolve, reject) => {
        worker ??= start();
        waiting.push({ resolve, reject });
        worker.postMessage({ opening, texts, question } satisfies Request);
      }),
    isBusy: () => waiting.length > 0,
    stop: () => end(new Error("The compiler was stopped")),
  };
}
