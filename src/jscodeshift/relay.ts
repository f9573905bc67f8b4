// Stands between the blocked transform and the engine's thread, so that it is answered even if that thread dies.
import { MessagePort, type Worker, workerData } from "node:worker_threads";
import { fieldsOf } from "../discover/paths.js";
import { startThread } from "../model/thread.js";
import type { Request, Response } from "./messages.js";

const { port, isAnswered } = fieldsOf(workerData);
if (!(port instanceof MessagePort && isAnswered instanceof Int32Array))
  throw new TypeError("Expected a port and a flag");

let engine: Worker | undefined;
let isAwaited = false;

const answer = (response: Response): void => {
  if (!isAwaited) return;
  isAwaited = false;
  port.postMessage(response);
  Atomics.store(isAnswered, 0, 1);
  Atomics.notify(isAnswered, 0);
};

function startEngine(): Worker {
  const worker = startThread(new URL("worker.js", import.meta.url), ({ message }) => {
    if (engine !== worker) return;
    engine = undefined;
    answer({ kind: "failed", message });
  });
  return worker.on("message", answer);
}

port.on("message", (request: Request) => {
  isAwaited = true;
  engine ??= startEngine();
  engine.postMessage(request);
});
