// Compilers read a single-byte file as UTF-8, so beyond ASCII, a word in one is not the word that it is elsewhere.
import type { ts } from "ts-morph";
import { isSingleByte } from "../discover/encoding.js";
import type { Fix } from "../model/fix.js";
import { memo } from "../model/memo.js";
import type { Context } from "../model/transform.js";

const hasSingleBytes = memo((file: ts.SourceFile) => isSingleByte(file.fileName));

function foreignWords(text: string): string[] {
  return /\P{ASCII}/u.test(text)
    ? (text.match(/[\w$\P{ASCII}]+/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word))
    : [];
}

/** The words that a fix brings into a file. Those that it only moves keep their bytes. */
function newWords({ edits, functions = [], imports = [] }: Fix, file: ts.SourceFile): string[] {
  const isHere = (each: { file: string }): boolean => each.file === file.fileName;
  const moved = edits.filter(isHere).flatMap(({ start, end }) => foreignWords(file.text.slice(start, end)));
  const isNew = (word: string): boolean => {
    const index = moved.indexOf(word);
    if (index !== -1) moved.splice(index, 1);
    return index === -1;
  };
  return [
    ...[...edits, ...functions].filter(isHere).flatMap(({ text }) => foreignWords(text)),
    ...imports.filter(isHere).flatMap(({ name }) => foreignWords(name)),
  ].filter(isNew);
}

/** A word that the fix would write into a single-byte file, or may have taken from one. */
export function garbledWord(fix: Fix, { program, sources }: Context): string | undefined {
  return [...new Set(fix.edits.map(({ file }) => file))]
    .flatMap((name) => program.getSourceFile(name) ?? [])
    .flatMap((file) =>
      newWords(fix, file).filter(
        (word) =>
          hasSingleBytes(file) || sources.some((each) => each.text.includes(word) && hasSingleBytes(each)),
      ),
    )[0];
}
