// A change to a file, as the hunks of a unified diff.
import { structuredPatch } from "diff";

export interface Hunk {
  readonly oldStart: number;
  readonly oldLines: number;
  readonly newStart: number;
  readonly newLines: number;
  /** As in a unified diff. A line keeps its carriage return. */
  readonly lines: readonly string[];
}

export function hunksOf(before: string, after: string): Hunk[] {
  return structuredPatch("", "", before, after, undefined, undefined, { context: 3 }).hunks;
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
