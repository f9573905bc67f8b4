// Runs prettier on a file that was prettier-clean before the run. Other files keep their layout, and new code follows it.
import { messageOf } from "../model/error.js";
import path from "node:path";
import { absolute, findUp } from "../discover/paths.js";

export async function formatFile(
  file: string,
  before: string,
  after: string,
  warn: (message: string) => void,
): Promise<string> {
  try {
    const prettier = await import("prettier");
    const ignorePath = findUp(".prettierignore", absolute(path.dirname(file)));
    if ((await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return after;
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    if (!config && !looksLikeDefaults(before)) return after;
    const options = { ...config, filepath: file, endOfLine: "auto" } as const;
    return (await prettier.check(before, options)) ? await prettier.format(after, options) : after;
  } catch (error) {
    warn(`prettier failed, so some edits are verified but not formatted: ${messageOf(error).split("\n")[0]}`);
    return after;
  }
}

/** Spares prettier the files that are plainly not in its default style. */
function looksLikeDefaults(text: string): boolean {
  return !/^import .* from ('.*|"[^"]*")$|^\t|^ *(const|return|if|export function) [^"'`/]{81}/m.test(text);
}
