// Pairs each fix with the part of the diff that shows it, and with the guards and imports that it brings.
import { firstIndex } from "../model/edit.js";
import { groupBy } from "../model/memo.js";
import { type Block, blocksOf } from "./hunks.js";
import type { FixedFinding, Report, ReportedChange } from "./report.js";

export interface Group {
  readonly file: string;
  /** Empty where a file changes only for a fix elsewhere, or for `--todo`. */
  readonly findings: readonly FixedFinding[];
  /** In the order of the file. Each is a run of lines without a gap. */
  readonly passages: readonly (readonly Block[])[];
}

interface Passage {
  readonly blocks: Block[];
  readonly findings: FixedFinding[];
}

const MAX_PASSAGE = 40;

function passagesOf({ hunks }: ReportedChange): Passage[] {
  const passages: Passage[] = [];
  for (const hunk of hunks) {
    let size = Infinity;
    for (const block of blocksOf(hunk)) {
      if (size === Infinity || (size > MAX_PASSAGE && block.isChange)) {
        passages.push({ blocks: [], findings: [] });
        size = 0;
      }
      passages.at(-1)?.blocks.push(block);
      size += block.before.length + (block.isChange ? block.after.length : 0);
    }
  }
  return passages;
}

const firstLine = ({ blocks }: Passage): number => blocks[0]?.line ?? 0;
const changedText = ({ blocks }: Passage, side: "before" | "after"): string =>
  blocks.flatMap((block) => (block.isChange ? block[side] : [])).join("");

/** The names that only one side of a passage has: those that it declares, imports or drops. */
function namesChangedBy(passage: Passage): string[] {
  const [before, after] = (["before", "after"] as const).map((side) => {
    const text = changedText(passage, side);
    const declared = [...text.matchAll(/\b(?:function|type|interface|const) ([\w$]+)/g)].map(
      ([, name]) => name,
    );
    return new Set(declared.length > 0 ? declared : text.match(/[\w$]+/g));
  });
  return [...(before ?? []), ...(after ?? [])].flatMap((name) =>
    name && before?.has(name) !== after?.has(name) ? [name] : [],
  );
}

function groupsIn(change: ReportedChange, findings: readonly FixedFinding[]): Group[] {
  const passages = passagesOf(change);
  for (const finding of findings)
    passages[
      Math.max(0, firstIndex(passages, (each) => firstLine(each) > finding.endLine) - 1)
    ]?.findings.push(finding);
  const hosts = passages.filter((each) => each.findings.length > 0);
  const firstUser = new Map<string, Passage>();
  for (const host of hosts.toReversed())
    for (const word of (changedText(host, "before") + changedText(host, "after")).match(/[\w$]+/g) ?? [])
      firstUser.set(word, host);
  const hostOf = (passage: Passage): Passage => {
    if (passage.findings.length > 0 || changedText(passage, "after").includes("TODO(")) return passage;
    const user = namesChangedBy(passage)
      .map((name) => firstUser.get(name))
      .find(Boolean);
    return (
      user ??
      hosts[firstIndex(hosts, (host) => firstLine(host) > firstLine(passage))] ??
      hosts.at(-1) ??
      passage
    );
  };
  return [...groupBy(passages, hostOf)]
    .toSorted(([a], [b]) => firstLine(a) - firstLine(b))
    .map(([host, members]) => ({
      file: change.file,
      findings: host.findings,
      passages: members.map(({ blocks }) => blocks),
    }));
}

export function groupsOf({ changes, findings }: Report): Group[] {
  const fixed = groupBy(
    findings.filter((each) => each.status === "fixed"),
    ({ file }) => file,
  );
  return changes.flatMap((change) => groupsIn(change, fixed.get(change.file) ?? []));
}
