// The text of each file that a run may edit: as it was read, and as it stands after the fixes so far.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { origin, type Placed, type Rewrite } from "../model/edit.js";
import { memo } from "../model/memo.js";
import { byFileName, type Encoding, type FileChange } from "../model/result.js";
import { type Component, componentBehind } from "./components/component.js";
import { withMarkup } from "./components/script.js";
import { decode } from "./encoding.js";
import { isGenerated } from "./ignores.js";
import { isReadOnly, obstacleOnDisk } from "./limits.js";
import { real, relative } from "./paths.js";
import type { Texts } from "./texts.js";

export interface Draft {
  readonly original: string;
  readonly encoding: Encoding;
  readonly text: string;
  /** Given if the texts are those of the module that stands for a component. */
  readonly component?: Component;
  /** The edits of each pass, oldest first. */
  readonly history: readonly (readonly Placed[])[];
}

export type Drafts = Map<string, Draft>;

export function readDrafts(
  files: readonly string[],
  withReadOnly = false,
): { drafts: Drafts; skipped: Map<string, string> } {
  const drafts: Drafts = new Map();
  const skipped = new Map<string, string>();
  for (const file of files) {
    const component = componentBehind(file);
    const path = component?.path ?? file;
    const obstacle = obstacleOnDisk(path);
    if (obstacle && !(withReadOnly && isReadOnly(obstacle))) {
      skipped.set(file, obstacle);
      continue;
    }
    const { text: content, encoding } = decode(fs.readFileSync(path));
    const text = component?.script ?? content;
    const header = component ? content.slice(component.blocks[0]?.start) : content;
    if (!isGenerated(file, header))
      drafts.set(file, { original: text, encoding, text, history: [], component });
  }
  return { drafts, skipped };
}

export function revise(drafts: Drafts, file: string, { text, placed }: Rewrite): void {
  const draft = drafts.get(file);
  if (draft) drafts.set(file, { ...draft, text, history: [...draft.history, placed] });
}

/** Where a position in a file's present text was before the run. */
export function originalPosition(drafts: Drafts, file: string, position: number): number {
  return (drafts.get(file)?.history ?? []).reduceRight((at, placed) => origin(placed, at).position, position);
}

export function editedTexts(drafts: Drafts): Texts {
  return new Map(
    [...drafts].flatMap(([file, { original, text }]) => (text === original ? [] : [[file, text]])),
  );
}

/** A draft as the file that people see. Positions in it are the same. */
export function onDisk(
  file: string,
  { original, component }: Draft,
  text = original,
): { path: string; before: string; after: string } {
  return component
    ? { path: component.path, before: component.text, after: withMarkup(text, component.markup) }
    : { path: file, before: original, after: text };
}

export function changesOf(drafts: Drafts, texts: Texts, root: string): FileChange[] {
  const changes = [...texts].flatMap(([name, text]): FileChange[] => {
    const draft = drafts.get(name);
    if (!draft) return [];
    const { path, before, after } = onDisk(name, draft, text);
    // A `--todo` comment has no place where a script shares its line with markup.
    if (after === before) return [];
    return [{ path: real(path), file: relative(root, real(path)), before, after, encoding: draft.encoding }];
  });
  return changes.toSorted(byFileName);
}

const fingerprintOf = memo((draft: Draft) => createHash("sha256").update(draft.original));

/** An id for a position in a file's original text. It changes with that text, so that no evidence outlives its code. */
export function siteId(drafts: Drafts, file: string, position: number): string {
  const draft = drafts.get(file);
  return `${draft ? fingerprintOf(draft).copy().update(file).digest("hex").slice(0, 12) : ""}:${position}`;
}
