// Turns drafts into the texts to write: formatted, and with `--todo` comments.
import { ts } from "ts-morph";
import type { Drafts } from "../discover/drafts.js";
import type { Texts } from "../discover/texts.js";
import { withTodos } from "../format/todo.js";
import { reasonsIn } from "./ledger.js";
import type { Run } from "./run.js";

/** Gives only the files that differ from their originals. Comments go in once the reasons are final. */
export type Finisher = (drafts: Drafts, withComments: boolean) => Promise<Texts>;

export function createFinisher(run: Run): Finisher {
  const formatted = new Map<string, { text: string; result: string }>();
  return async (drafts, withComments) => {
    const edited = [...drafts].filter(
      ([file, { original, text }]) => text !== original && !run.verbatim.has(file),
    );
    const fresh = edited.filter(([file, { text }]) => formatted.get(file)?.text !== text);
    const results = await run.format(
      fresh.map(([file, { original, text }]) => ({ file, before: original, after: text })),
    );
    for (const [file, { text }] of fresh) formatted.set(file, { text, result: results.get(file) ?? text });

    const texts = new Map<string, string>();
    for (const [file, { original, text }] of drafts) {
      const known = formatted.get(file);
      const isVerbatim = run.verbatim.has(file);
      let result = !isVerbatim && known?.text === text ? known.result : text;
      // Comments go in after formatting, which could move a cast away from its line.
      if (withComments && run.todo && !isVerbatim) {
        const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
        result = withTodos(file, result, reasonsIn(source, run.ledger, drafts));
      }
      if (result !== original) texts.set(file, result);
    }
    return texts;
  };
}
