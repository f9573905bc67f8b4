// Turns drafts into the texts to write: formatted, and with `--todo` comments.
import { ts } from "ts-morph";
import { parseComponent } from "../discover/components/component.js";
import { type Draft, type Drafts, onDisk } from "../discover/drafts.js";
import type { Texts } from "../discover/texts.js";
import { withTodos } from "../format/todo.js";
import { reasonsIn } from "./ledger.js";
import type { Run } from "./run.js";

/** Gives only the files that differ from their originals. Comments go in once the reasons are final. */
export type Finisher = (drafts: Drafts, withComments: boolean) => Promise<Texts>;

/** Gives nothing if a formatter has touched a component's markup. */
function asDraftText({ component }: Draft, formatted: string | undefined): string | undefined {
  if (!component || formatted === undefined) return formatted;
  const next = parseComponent(component.path, formatted);
  return next.kind === "component" && next.markup.join() === component.markup.join()
    ? next.script
    : undefined;
}

export function createFinisher(run: Run): Finisher {
  const formatted = new Map<string, { text: string; result: string }>();
  return async (drafts, withComments) => {
    const edited = [...drafts].filter(
      ([file, { original, text }]) => text !== original && !run.verbatim.has(file),
    );
    const fresh = edited.filter(([file, { text }]) => formatted.get(file)?.text !== text);
    const files = fresh.map(([file, draft]) => ({ file, draft, ...onDisk(file, draft, draft.text) }));
    const results = await run.format(files.map(({ path, before, after }) => ({ file: path, before, after })));
    for (const { file, draft, path } of files)
      formatted.set(file, { text: draft.text, result: asDraftText(draft, results.get(path)) ?? draft.text });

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
