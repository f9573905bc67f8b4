// Puts questions to a JavaScript compiler on a thread of its own. They are answered in order.
import type { Worker } from "node:worker_threads";
import type { Texts } from "../discover/texts.js";
import { startThread } from "../model/thread.js";
import type { Reply, Request } from "./javascript-worker.js";
import type { Answer, Opening, Question } from "./javascript.js";

export interface JavaScriptThread {
  readonly ask: (opening: Opening, texts: Texts, question: Question) => Promise<Answer>;
  readonly isBusy: () => boolean;
  /** Frees its memory. The next question starts it again. */
  readonly stop: () => void;
}

export function createJavaScriptThread(): JavaScriptThread {
  let worker: Worker | undefined;
  const waiting: { resolve: (answer: Answer) => void; reject: (error: Error) => void }[] = [];
  const end = (error: Error): void => {
    void worker?.terminate();
    worker = undefined;
    for (const { reject } of waiting.splice(0)) reject(error);
  };
  const start = (): Worker => {
    const started = startThread(new URL("javascript-worker.js", import.meta.url), (error) => {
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
