// Which TypeScript syntax a file's formatter can read. An old prettier stops at what is newer than its parser.
import { folderOf, readFields } from "../discover/paths.js";
import { createDetector } from "./detect.js";
import { declaredPrettier, installedPrettier } from "./prettier.js";

type Version = readonly [major: number, minor: number];

/** The versions of TypeScript with syntax that a fix may want, and the first prettier to parse each. */
const PARSERS: readonly { readonly typescript: Version; readonly prettier: Version }[] = [
  { typescript: [3, 7], prettier: [1, 19] },
  { typescript: [3, 8], prettier: [2, 0] },
  { typescript: [4, 5], prettier: [2, 5] },
  { typescript: [4, 9], prettier: [2, 8] },
];

const isAtLeast = (version: Version, [major, minor]: Version): boolean =>
  version[0] > major || (version[0] === major && version[1] >= minor);

/** Tells whether a file's formatter parses the syntax of this version of TypeScript. */
export function createSyntaxCheck(): (file: string, typescript: Version) => boolean {
  const setupsOf = createDetector();
  return (file, wanted) => {
    const version = setupsOf(file).some(({ name }) => name === "prettier") && prettierVersion(folderOf(file));
    return (
      !version ||
      PARSERS.every(
        ({ typescript, prettier }) => !isAtLeast(wanted, typescript) || isAtLeast(version, prettier),
      )
    );
  };
}

function prettierVersion(folder: string): Version | undefined {
  const manifest = installedPrettier(folder);
  const text = manifest ? readFields(manifest)["version"] : declaredPrettier(folder);
  const match = typeof text === "string" ? /(\d+)(?:\.(\d+))?/.exec(text) : null;
  return match ? [Number(match[1]), Number(match[2] ?? 0)] : undefined;
}
