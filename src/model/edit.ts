/** A range of one file's text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface TextEdit extends Span {
  readonly text: string;
}

export interface FileSpan extends Span {
  /** Absolute, with forward slashes. */
  readonly file: string;
}

export interface Edit extends TextEdit, FileSpan {}

export function contains(span: Span, position: number): boolean {
  return span.start <= position && position < span.end;
}

/** Whether it adds lines of its own, such as a guard or a check, and so is no part of the code at its position. */
export function addsLines({ text }: TextEdit): boolean {
  return text.endsWith("\n");
}

/** Index of the first item for which `reached` holds, in a list where it then holds for all later ones. */
export function firstIndex<T>(sorted: readonly T[], reached: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = sorted[middle];
    if (item === undefined || reached(item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** An edit together with the range that its text has in the new file. */
export interface Placed<E extends TextEdit = TextEdit> {
  readonly edit: E;
  readonly to: Span;
}

export interface Rewrite<E extends TextEdit = TextEdit> {
  readonly text: string;
  readonly placed: readonly Placed<E>[];
}

/** Applies edits that do not overlap. Whole lines go in ahead of other insertions at the same place. */
export function applyEdits<E extends TextEdit>(text: string, edits: readonly E[]): Rewrite<E> {
  const inline = (edit: E): number => (addsLines(edit) ? 0 : 1);
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end || inline(a) - inline(b));
  const placed: Placed<E>[] = [];
  let result = "";
  let cursor = 0;
  for (const edit of sorted) {
    if (edit.start < cursor) throw new Error(`Edits overlap at offset ${edit.start}`);
    result += text.slice(cursor, edit.start);
    placed.push({ edit, to: { start: result.length, end: result.length + edit.text.length } });
    result += edit.text;
    cursor = edit.end;
  }
  return { text: result + text.slice(cursor), placed };
}

/** Where a character of the new text came from. Inserted text comes from the start of its edit. */
export function origin<E extends TextEdit>(
  placed: readonly Placed<E>[],
  position: number,
): { position: number; edit?: E } {
  const last = placed[firstIndex(placed, ({ to }) => to.start > position) - 1];
  if (!last) return { position };
  if (position < last.to.end) return { position: last.edit.start, edit: last.edit };
  return { position: last.edit.end + position - last.to.end };
}

/** Where a character of the old text went, unless an edit replaced it. */
export function destination(placed: readonly Placed[], position: number): number | undefined {
  const last = placed[firstIndex(placed, ({ edit }) => edit.start > position) - 1];
  if (!last) return position;
  return position < last.edit.end ? undefined : last.to.end + position - last.edit.end;
}
