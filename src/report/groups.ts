// Pairs each fix with the part of the diff that shows it, and with the guards and imports that it brings.
import { firstIndex } from "../model/edit.js";
import { append, groupBy } from "../model/memo.js";
import { type Block, blocksOf } from "./hunks.js";
import type { FixedFinding, Report, ReportedChange } from "./report.js";

/** A run of lines without a gap. */
export interface Passage {
  readonly file: string;
  readonly blocks: Block[];
  readonly findings: FixedFinding[];
}

export interface Group {
  readonly file: string;
  /** Empty where lines change for no fix in sight, as with `--todo`. */
  readonly findings: readonly FixedFinding[];
  /** A shared guard comes from another file. */
  readonly passages: readonly Passage[];
}

const MAX_PASSAGE = 40;

const firstLine = ({ blocks }: Passage): number => blocks[0]?.line ?? 0;
const changedText = ({ blocks }: Passage, side: "before" | "after"): string =>
  blocks.flatMap((block) => (block.isChange ? block[side] : [])).join("");
const wordsOf = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

function passagesOf({ file, hunks }: ReportedChange, findings: readonly FixedFinding[]): Passage[] {
  const passages: Passage[] = [];
  for (const hunk of hunks) {
    let size = Infinity;
    for (const block of blocksOf(hunk)) {
      if (size === Infinity || (size > MAX_PASSAGE && block.isChange)) {
        passages.push({ file, blocks: [], findings: [] });
        size = 0;
      }
      passages.at(-1)?.blocks.push(block);
      size += block.before.length + (block.isChange ? block.after.length : 0);
    }
  }
  for (const finding of findings)
    passages[
      Math.max(0, firstIndex(passages, (each) => firstLine(each) > finding.endLine) - 1)
    ]?.findings.push(finding);
  return passages;
}

/** The names that only one side of a passage has: those that it declares, imports or drops. */
function namesChangedBy(passage: Passage): string[] {
  const namesIn = (text: string): Set<string> =>
    new Set(text.match(/(?<=\b(function|type|interface|const) )[\w$]+/g) ?? wordsOf(text));
  const [before, after] = [namesIn(changedText(passage, "before")), namesIn(changedText(passage, "after"))];
  return [...before, ...after].filter((name) => before.has(name) !== after.has(name));
}

/** For each word, the first of these passages whose changed lines have it. */
function firstUsers(hosts: readonly Passage[]): Map<string, Passage> {
  return new Map(
    hosts
      .toReversed()
      .flatMap((host) =>
        wordsOf(changedText(host, "before") + changedText(host, "after")).map((word) => [word, host]),
      ),
  );
}

export function groupsOf({ changes, findings }: Report): Group[] {
  const fixed = groupBy(
    findings.filter((each) => each.status === "fixed"),
    ({ file }) => file,
  );
  const files = changes.map((change) => passagesOf(change, fixed.get(change.file) ?? []));
  const hasFix = (passage: Passage): boolean => passage.findings.length > 0;
  const anywhere = firstUsers(files.flat().filter(hasFix));
  const members = new Map<Passage, Passage[]>();
  for (const passages of files) {
    const hosts = passages.filter(hasFix);
    const here = firstUsers(hosts);
    const hostOf = (passage: Passage): Passage | undefined =>
      namesChangedBy(passage)
        .map((name) => here.get(name))
        .find(Boolean) ??
      anywhere.get(/(?<=^export function )[\w$]+/m.exec(changedText(passage, "after"))?.[0] ?? "") ??
      hosts[
        Math.min(
          hosts.length - 1,
          firstIndex(hosts, (host) => firstLine(host) > firstLine(passage)),
        )
      ];
    for (const passage of passages) {
      const standsAlone = hasFix(passage) || /^.*TODO\(.*\r?\n$/.test(changedText(passage, "after"));
      append(members, (standsAlone ? undefined : hostOf(passage)) ?? passage, passage);
    }
  }
  return files.flat().flatMap((host) => {
    const passages = members.get(host);
    return passages ? [{ file: host.file, findings: host.findings, passages }] : [];
  });
}
