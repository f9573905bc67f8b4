// Lines that stood between two blank lines take one of those with them.
import { applyEdits, type Rewrite, type TextEdit } from "../model/edit.js";
import { lineStart, nextLineStart } from "../syntax/lines.js";

/** Applies the edits, without each blank line that they bring under another, or to the top of a block or the file. */
export function applyWithoutGaps<E extends TextEdit>(
  before: string,
  edits: readonly E[],
): Rewrite<E | TextEdit> {
  const rewrite = applyEdits(before, edits);
  const { text, placed } = rewrite;
  const blanks: TextEdit[] = [];
  const padded = new Set<E>();
  for (const [index, { edit, to }] of placed.entries()) {
    if (edit.text !== "" || edit.start === edit.end || before[edit.end - 1] !== "\n") continue;
    const above = text.slice(lineStart(text, Math.max(0, to.start - 1)), to.start);
    if (to.start > 0 && !/(^|\{)[ \t]*\r?\n$/.test(above)) continue;
    const next = placed[index + 1]?.edit;
    const blank = { start: edit.end, end: nextLineStart(before, edit.end), text: "" };
    if (next?.end === edit.end && /^\r?\n/.test(next.text)) padded.add(next);
    else if (
      (next?.start ?? Infinity) >= blank.end &&
      /^[ \t]*\r?\n$/.test(before.slice(blank.start, blank.end))
    )
      blanks.push(blank);
  }
  if (blanks.length + padded.size === 0) return rewrite;
  const trimmed = edits.map((edit) =>
    padded.has(edit) ? { ...edit, text: edit.text.replace(/^\r?\n/, "") } : edit,
  );
  return applyEdits(before, [...trimmed, ...blanks]);
}
