// Makes the engine a jscodeshift transform. The runner loads CommonJS and its test utilities do not await, so
// the work is done on another thread while this one blocks.
import path = require("node:path");
import threads = require("node:worker_threads");
import type { Request, Response } from "./messages.js" with { "resolution-mode": "import" };

type Transform = (
  file: { readonly path?: string; readonly source: string },
  api?: { readonly report?: (message: string) => void },
  options?: Readonly<Record<string, unknown>>,
) => string;

function connect(): (request: Request) => unknown {
  const { port1: here, port2: there } = new threads.MessageChannel();
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port: there, isAnswered }, transferList: [there], execArgv: [] };
  new threads.Worker(path.join(__dirname, "relay.js"), options).unref();
  return (request) => {
    Atomics.store(isAnswered, 0, 0);
    here.postMessage(request);
    Atomics.wait(isAnswered, 0, 0);
    return threads.receiveMessageOnPort(here)?.message;
  };
}

const isResponse = (value: unknown): value is Response =>
  typeof value === "object" && value !== null && "kind" in value;

let ask: ReturnType<typeof connect> | undefined;

function transformFor(names: readonly string[]): Transform & { readonly parser: string } {
  const transform: Transform = (file, api, options = {}) => {
    ask ??= connect();
    const response = ask({
      path: file.path ? path.resolve(file.path) : undefined,
      source: file.source,
      cwd: process.cwd(),
      names,
      assert: options["assert"],
      // The runner turns `--no-format` into `format: false`. A caller of the transform may spell it either way.
      format: options["format"] !== false && !options["no-format"],
    });
    if (!isResponse(response)) throw new Error("cast-codemod gave no answer");
    if (response.kind === "failed") throw new Error(response.message);
    for (const note of response.notes) api?.report?.(note);
    return response.source;
  };
  return Object.assign(transform, { parser: "tsx" });
}

export = transformFor;
