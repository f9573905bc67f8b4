// The undo journal: one file for each run, with the original bytes of all that it writes.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { absolute, readFields } from "../discover/paths.js";
import { UserError } from "../model/error.js";
import { isNumber, isString, listOf, oneOf, shaped } from "../model/shape.js";
import { writeAtomically } from "./atomic.js";
import { renameWithRetries } from "./rename.js";
import { namesIn, type Store } from "./store.js";

export interface JournalEntry {
  /** Relative to the repo. */
  readonly file: string;
  /** Base64. */
  readonly original: string;
  /** The SHA-256 of what the run writes. */
  readonly written: string;
}

interface Content {
  readonly version: 1;
  /** `recording` is the temporary edit that `--observe` makes. */
  readonly purpose: "migration" | "recording";
  readonly entries: readonly JournalEntry[];
}

export type Purpose = Content["purpose"];

export interface Journal extends Content {
  readonly path: string;
}

const isContent = shaped<Content>({
  version: oneOf(1),
  purpose: oneOf("migration", "recording"),
  entries: listOf(shaped<JournalEntry>({ file: isString, original: isString, written: isString })),
});

/** The state is in the name, so that finishing needs no disk space. */
const NAME = /^run-(\d+)(\.unfinished)?\.json$/;
const KEPT = 20;

export function digest(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** Oldest first. */
function journalsIn(store: Store): { path: string; number: number }[] {
  return namesIn(store)
    .filter((name) => NAME.test(name))
    .map((name) => ({ path: absolute(store.folder, name), number: Number(NAME.exec(name)?.[1]) }))
    .toSorted((a, b) => a.number - b.number);
}

function isUnfinished({ path }: Pick<Journal, "path">): boolean {
  return path.endsWith(".unfinished.json");
}

export function unfinishedJournal(store: Store): Journal | undefined {
  return journalsIn(store).some(isUnfinished) ? lastJournal(store) : undefined;
}

export function lastJournal(store: Store): Journal | undefined {
  const path = journalsIn(store).at(-1)?.path;
  if (path === undefined) return undefined;
  const content = readFields(path);
  if (isContent(content)) return { ...content, path };
  const isNewer = isNumber(content["version"]) && content["version"] > 1;
  throw new UserError(
    `The journal ${path} ${isNewer ? "is from a newer release. Use that release" : "is damaged. Move it away to go on without it"}.`,
  );
}

export function beginJournal(store: Store, purpose: Purpose, entries: readonly JournalEntry[]): Journal {
  const path = absolute(store.folder, `run-${(journalsIn(store).at(-1)?.number ?? 0) + 1}.unfinished.json`);
  const content: Content = { version: 1, purpose, entries };
  writeAtomically(path, JSON.stringify(content));
  return { ...content, path };
}

export function finishJournal(store: Store, journal: Journal): void {
  renameWithRetries(journal.path, journal.path.replace(/\.unfinished\.json$/, ".json"));
  for (const { path } of journalsIn(store).slice(0, -KEPT)) fs.rmSync(path);
}
