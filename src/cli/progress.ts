// One status line on a terminal, and nothing in a pipe or a log.
import { printable } from "../model/words.js";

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
  let message = "";
  const redraw = (): void => draw(`[${Math.round((Date.now() - started) / 1000)}s] ${message}`);
  const timer = setInterval(redraw, 1000).unref();
  return {
    show(text) {
      message = text;
      redraw();
    },
    clear() {
      clearInterval(timer);
      draw("");
    },
  };
}
