// Runs the project's formatter on files that passed it before the run. Other files keep their layout, and new code follows it.
import { messageOf } from "../model/error.js";
import { groupBy } from "../model/memo.js";
import { createDetector, type Setup } from "./detect.js";
import { printWithNative } from "./native.js";
import { printWithPrettier } from "./prettier.js";
import type { Edited, Printed } from "./printed.js";
import { tidyLayout } from "./layout.js";

/** Gives the new text of the files that it formats. */
export type Formatter = (files: readonly Edited[]) => Promise<ReadonlyMap<string, string>>;

export const keepLayout: Formatter = () => Promise.resolve(new Map());

export function createFormatter(warn: (message: string) => void): Formatter {
  const setupsOf = createDetector();
  const failed = new Set<string>();

  const print = async (
    { name, home }: Setup,
    files: readonly Edited[],
    side: "before" | "after",
  ): Promise<Printed> => {
    if (files.length === 0) return { texts: new Map(), failure: undefined };
    const printed = await (
      name === "prettier"
        ? printWithPrettier(files, side, warn)
        : printWithNative(name, home, new Map(files.map((each) => [each.file, each[side]])))
    ).catch((error: unknown): Printed => ({ texts: new Map(), failure: messageOf(error) }));
    if (printed.failure !== undefined && !failed.has(name)) {
      failed.add(name);
      warn(`${name} failed, so some edits are verified but not formatted: ${printed.failure.split("\n")[0]}`);
    }
    return printed;
  };

  /** Adds to `texts`, and gives the files that may be another formatter's. */
  const formatWith = async (
    setup: Setup,
    files: readonly Edited[],
    texts: Map<string, string>,
  ): Promise<Edited[]> => {
    const now = await print(setup, files, "after");
    // Most edits need no formatting, and then it does not matter whether the file was clean.
    const isSettled = ({ file, after }: Edited): boolean =>
      (now.texts.get(file) ?? after) === after || now.settled?.has(file) === true;
    const then = await print(
      setup,
      files.filter((each) => !isSettled(each)),
      "before",
    );
    for (const each of files) {
      const text = now.texts.get(each.file);
      if (text !== undefined && (isSettled(each) || then.texts.get(each.file) === each.before))
        texts.set(each.file, text);
    }
    // No other formatter's style stands in for that of one that failed.
    return (now.failure ?? then.failure) === undefined ? files.filter(({ file }) => !texts.has(file)) : [];
  };

  // A repo may have several, such as Biome to lint and prettier to format. Each gets what the last one left.
  return async (files) => {
    const texts = new Map<string, string>();
    for (let rest = files, rank = 0; rest.length > 0; rank++) {
      const turns = rest.flatMap((edited) => {
        const setup = setupsOf(edited.file)[rank];
        return setup ? [{ setup, edited }] : [];
      });
      rest = [];
      for (const group of groupBy(turns, ({ setup }) => `${setup.name} ${setup.home}`).values()) {
        const [first] = group;
        const edits = group.map(({ edited }) => edited);
        if (first) rest = [...rest, ...(await formatWith(first.setup, edits, texts))];
      }
    }
    for (const { file, before, after } of files)
      if (!texts.has(file) && setupsOf(file)[0]?.isAssumed)
        texts.set(file, await tidyLayout(file, before, after));
    return texts;
  };
}
