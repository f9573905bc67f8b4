// Results go to stdout, and all else to stderr.
import pc from "picocolors";
import { codeOf } from "../model/error.js";
import { printable } from "../model/words.js";

const { stdout, stderr, env } = process;

// A reader such as `head` may leave early. The run still has to finish, and its exit code to be true.
for (const stream of [stdout, stderr])
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE" && codeOf(error) !== "EBADF") process.exitCode = 2;
  });

export const colors = pc.createColors(
  !env["NO_COLOR"] && ((stdout.isTTY && env["TERM"] !== "dumb") || (env["FORCE_COLOR"] ?? "0") !== "0"),
);

export function print(text: string): void {
  if (stdout.writable) stdout.write(text);
}

export function tell(message: string): void {
  if (stderr.writable) stderr.write(`${printable(message)}\n`);
}

export function warn(message: string): void {
  tell(`warning: ${message}`);
}
