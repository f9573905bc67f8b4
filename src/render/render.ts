// Merges what a set of fixes asks of one file into that file's new text.
import type { ts } from "ts-morph";
import type { Rewrite, TextEdit } from "../model/edit.js";
import type { Fix } from "../model/fix.js";
import { groupBy } from "../model/memo.js";
import type { Edges } from "./edges.js";
import { applyWithoutGaps } from "./gaps.js";
import { importEdits } from "./imports.js";
import { staleLintEdits } from "./lint.js";
import { findOrphans } from "./orphans.js";
import { functionEdits, placeFor } from "./placement.js";

export interface OwnedEdit extends TextEdit {
  /** The fixes that asked for this text. Tidying up has no owner. */
  readonly owners?: readonly Fix[];
}

export function render(file: ts.SourceFile, fixes: readonly Fix[], edges: Edges): Rewrite<OwnedEdit> {
  const isHere = (request: { file: string }): boolean => request.file === file.fileName;
  const direct = fixes.flatMap((fix) => fix.edits.filter(isHere).map((edit) => ({ ...edit, owners: [fix] })));
  const keepsLines = fixes.some((fix) => fix.keepsLines);
  const edits = [...generatedFunctions(file, fixes, keepsLines), ...direct];
  const imports = fixes.flatMap((fix) => (fix.imports ?? []).filter(isHere));
  const orphans = findOrphans(file, edits);
  const tidying: OwnedEdit[] = [
    ...orphans.edits,
    ...staleLintEdits(file, direct),
    ...importEdits(file, orphans.imports, imports, edges).map((edit) =>
      keepsLines ? { ...edit, text: edit.text.replaceAll("\n", " ") } : edit,
    ),
  ];
  // Tidying gives way to the fixes, and the compiler says whether they stand without it.
  const isFree = ({ start, end }: TextEdit): boolean =>
    !direct.some((each) => each.start < end && start < each.end);
  const laidOut = [...edits, ...tidying.filter(isFree)].map((edit) => withLineEnds(edit, file.text));
  return applyWithoutGaps(file.text, laidOut);
}

function generatedFunctions(file: ts.SourceFile, fixes: readonly Fix[], atEnd: boolean): OwnedEdit[] {
  const requests = fixes.flatMap((fix) =>
    (fix.functions ?? []).filter((each) => each.file === file.fileName).map((each) => ({ ...each, fix })),
  );
  const functions = [...groupBy(requests, ({ name }) => name).values()].map((group) => ({
    text: group[0]?.text ?? "",
    owners: group.map(({ fix }) => fix),
    position: atEnd
      ? file.text.length
      : placeFor(
          file,
          group.reduce((first, { usedAt }) => Math.min(first, usedAt), Infinity),
        ),
  }));
  // Guards go above the functions that call them.
  const rankOf = (text: string): number => Number(!/^function (is|has)/.test(text));
  const sorted = functions.toSorted((a, b) => rankOf(a.text) - rankOf(b.text));
  return [...groupBy(sorted, ({ position }) => position)].flatMap(([position, group]) =>
    functionEdits(
      file,
      position,
      group.map(({ text }) => text),
    ).map((edit, index) => ({ ...edit, owners: group[index]?.owners })),
  );
}

/** New lines end as the line beside them does. */
export function withLineEnds(edit: OwnedEdit, text: string): OwnedEdit {
  if (!edit.text.includes("\n")) return edit;
  const next = text.indexOf("\n", edit.start);
  const isCrlf = text[(next === -1 ? text.lastIndexOf("\n") : next) - 1] === "\r";
  return isCrlf ? { ...edit, text: edit.text.replaceAll(/\r?\n/g, "\r\n") } : edit;
}
