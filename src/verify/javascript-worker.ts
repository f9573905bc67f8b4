// The thread on which a JavaScript compiler works, beside the planner.
import { parentPort } from "node:worker_threads";
import type { Texts } from "../discover/texts.js";
import { messageOf } from "../model/error.js";
import { type Answer, createAnswerer, type Opening, type Question } from "./javascript.js";
import { giveWayAsThread } from "./priority.js";

export interface Request {
  readonly opening: Opening;
  readonly texts: Texts;
  readonly question: Question;
}

export type Reply = Answer | { readonly failure: string };

giveWayAsThread();
const answer = createAnswerer();
const reply = (message: Reply): void => parentPort?.postMessage(message);
let queue = Promise.resolve();

parentPort?.on("message", ({ opening, texts, question }: Request) => {
  queue = queue
    .then(() => answer(opening, texts, question))
    .then(reply, (error: unknown) => reply({ failure: messageOf(error) }));
});
