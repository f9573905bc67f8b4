// The `.patch` report. `git apply` makes of it the very bytes that a run writes, whatever a file's encoding.
import { hunkHeader } from "./hunks.js";
import type { Report } from "./report.js";
import { repositoryPath } from "./work-tree.js";

/** Git's quoting: a name with odd bytes goes in double quotes, with octal escapes. */
function quotedPath(name: string): string {
  const escaped = Buffer.from(name)
    .toString("latin1")
    .replaceAll(/[^ -~]|["\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return escaped === name && !name.includes(" ") ? name : `"${escaped}"`;
}

export function toPatch(report: Report): Buffer {
  return Buffer.concat(
    report.changes.map(({ file, hunks, byteHunks }) => {
      const [before, after] = ["a", "b"].map((side) => quotedPath(`${side}/${repositoryPath(file, report)}`));
      const body = (byteHunks ?? hunks).flatMap((hunk) => [hunkHeader(hunk), ...hunk.lines]);
      const lines = [`diff --git ${before} ${after}`, `--- ${before}`, `+++ ${after}`, ...body, ""];
      return Buffer.from(lines.join("\n"), byteHunks ? "latin1" : "utf8");
    }),
  );
}
