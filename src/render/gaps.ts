// Lines that stood between two blank lines take one of those with them.
import type { Rewrite, TextEdit } from "../model/edit.js";
import { lineStart, nextLineStart } from "../syntax/lines.js";

/** Removes each blank line that the rewrite has brought under another, or to the top of a block or the file. */
export function gapEdits(before: string, { text, placed }: Rewrite): TextEdit[] {
  return placed.flatMap(({ edit, to }, index) => {
    if (edit.text !== "" || edit.start === edit.end || before[edit.end - 1] !== "\n") return [];
    const blank = { start: edit.end, end: nextLineStart(before, edit.end), text: "" };
    const isFree = (placed[index + 1]?.edit.start ?? Infinity) >= blank.end;
    const isBlank = /^[ \t]*\r?\n$/.test(before.slice(blank.start, blank.end));
    const above = text.slice(lineStart(text, Math.max(0, to.start - 1)), to.start);
    const opensGap = to.start === 0 || /(^|\{)[ \t]*\r?\n$/.test(above);
    return isFree && isBlank && opensGap ? blank : [];
  });
}
