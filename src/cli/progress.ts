// One status line on a terminal, and nothing in a pipe or a log. It has no timer, since planning blocks the thread.
import { printable } from "../report/terminal.js";

export interface Progress {
  readonly show: (message: string) => void;
  readonly clear: () => void;
}

export function createProgress(stream: NodeJS.WriteStream): Progress {
  const started = Date.now();
  const draw = (text: string): void => {
    if (!stream.isTTY || process.env["TERM"] === "dumb") return;
    stream.cursorTo(0);
    stream.write(printable(text).slice(0, (stream.columns || 80) - 1));
    stream.clearLine(1);
  };
  return {
    show: (message) => draw(`[${Math.round((Date.now() - started) / 1000)}s] ${message}`),
    clear: () => draw(""),
  };
}
