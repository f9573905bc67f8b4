// A change to a file, as the hunks of a unified diff.
import { diffArrays } from "diff";

export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  /** As in a unified diff. A line keeps its carriage return. */
  readonly lines: readonly string[];
}

const CONTEXT = 3;

/** Each line with its sign. The search takes the square of the changes, so it sees only lines that both texts have. */
function signedLines(before: readonly string[], after: readonly string[]): string[] {
  const shared = (lines: readonly string[], others: ReadonlySet<string>): number[] =>
    lines.flatMap((line, index) => (others.has(line) ? [index] : []));
  const [left, right] = [shared(before, new Set(after)), shared(after, new Set(before))];
  const parts = diffArrays(
    left.map((index) => before[index]),
    right.map((index) => after[index]),
  );
  const signed: string[] = [];
  let [removed, added, inLeft, inRight] = [0, 0, 0, 0];
  const changeUpTo = (oldEnd = before.length, newEnd = after.length): void => {
    while (removed < oldEnd) signed.push(`-${before[removed++]}`);
    while (added < newEnd) signed.push(`+${after[added++]}`);
  };
  for (const part of parts) {
    if (part.removed) inLeft += part.count;
    else if (part.added) inRight += part.count;
    else
      for (const line of part.value) {
        changeUpTo(left[inLeft++], right[inRight++]);
        signed.push(` ${line}`);
        [removed, added] = [removed + 1, added + 1];
      }
  }
  changeUpTo();
  return signed;
}

export function hunksOf(before: string, after: string): Hunk[] {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  const signed = signedLines(linesOf(before), linesOf(after));
  const hunks: { oldStart: number; oldLines: number; newStart: number; newLines: number; lines: string[] }[] =
    [];
  let [oldStart, newStart] = [1, 1];
  let hunk: (typeof hunks)[number] | undefined;
  for (const [index, line] of signed.entries()) {
    const [isOld, isNew] = [Number(!line.startsWith("+")), Number(!line.startsWith("-"))];
    const near = signed.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1);
    if (near.every((each) => each.startsWith(" "))) hunk = undefined;
    else {
      if (!hunk) hunks.push((hunk = { oldStart, oldLines: 0, newStart, newLines: 0, lines: [] }));
      hunk.lines.push(
        ...(line.endsWith("\n") ? [line.slice(0, -1)] : [line, "\\ No newline at end of file"]),
      );
      hunk.oldLines += isOld;
      hunk.newLines += isNew;
    }
    oldStart += isOld;
    newStart += isNew;
  }
  return hunks;
}

export function hunkHeader({ oldStart, oldLines, newStart, newLines }: Hunk): string {
  // An empty side is named by the line before it.
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`;
}

/** A stretch of lines that stay, or of old lines and those that replace them. Each line has its line break. */
export interface Block {
  readonly isChange: boolean;
  /** The number that its first line has before the run. */
  readonly line: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

const MAX_BLOCK = 24;

export function blocksOf({ oldStart, lines }: Hunk): Block[] {
  const blocks: { isChange: boolean; line: number; before: string[]; after: string[] }[] = [];
  let line = oldStart;
  for (const [index, entry] of lines.entries()) {
    if (entry.startsWith("\\")) continue;
    const isChange = !entry.startsWith(" ");
    let block = blocks.at(-1);
    if (block?.isChange !== isChange) blocks.push((block = { isChange, line, before: [], after: [] }));
    const text = entry.slice(1) + (lines[index + 1]?.startsWith("\\") ? "" : "\n");
    if (!entry.startsWith("-")) block.after.push(text);
    if (entry.startsWith("+")) continue;
    block.before.push(text);
    line++;
  }
  return blocks.flatMap(inPieces);
}

/** Where every line of a long stretch changes, the old and the new would otherwise be screens apart. */
function inPieces(block: Block): Block[] {
  const count = Math.ceil(block.before.length / MAX_BLOCK) || 1;
  const start = (lines: readonly string[], index: number): number =>
    Math.round((lines.length * index) / count);
  const piece = (lines: readonly string[], index: number): string[] =>
    lines.slice(start(lines, index), start(lines, index + 1));
  return Array.from({ length: count }, (_, index) => ({
    ...block,
    line: block.line + start(block.before, index),
    before: piece(block.before, index),
    after: piece(block.after, index),
  }));
}
