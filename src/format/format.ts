// Runs prettier on a file that was prettier-clean before the run. Other files keep their layout, and new code follows it.
import { messageOf } from "../model/error.js";
import { configFor, isPrettierIgnored, prettierFor } from "./prettier.js";

export interface Edited {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** Gives the new text of the files that it formats. */
export type Formatter = (files: readonly Edited[]) => Promise<ReadonlyMap<string, string>>;

export const keepLayout: Formatter = () => Promise.resolve(new Map());

export function createFormatter(warn: (message: string) => void): Formatter {
  let hasWarned = false;
  const format = async ({ file, before, after }: Edited): Promise<string> => {
    try {
      const prettier = await prettierFor(file);
      if (await isPrettierIgnored(file, prettier)) return after;
      const config = await configFor(file, prettier);
      if (!config && !looksLikeDefaults(before)) return after;
      const options = { ...config, filepath: file, endOfLine: "auto" } as const;
      const formatted = await prettier.format(after, options);
      // Most edits need no formatting, and then it does not matter whether the file was clean.
      return formatted !== after && (await prettier.format(before, options)) === before ? formatted : after;
    } catch (error) {
      if (!hasWarned)
        warn(
          `prettier failed, so some edits are verified but not formatted: ${messageOf(error).split("\n")[0]}`,
        );
      hasWarned = true;
      return after;
    }
  };
  return async (files) => {
    const texts = new Map<string, string>();
    for (const each of files) texts.set(each.file, await format(each));
    return texts;
  };
}

/** Spares prettier the files that are plainly not in its default style. */
function looksLikeDefaults(text: string): boolean {
  return !/^import .* from ('.*|"[^"]*")$|^\t|^ *(const|return|if|export function) [^"'`/]{81}/m.test(text);
}
