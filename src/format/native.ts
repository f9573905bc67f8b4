// Runs Biome, oxfmt or dprint over many texts at once. Their standard input takes one file, so they work in a mirror.
import { execFile } from "node:child_process";
import fs from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { absolute, fieldsOf, findUp, folderOf, readFields, relative } from "../discover/paths.js";
import { foldersAround, type FormatterName, PACKAGES } from "./detect.js";
import { createMirror, type Mirror } from "./mirror.js";
import type { Printed } from "./printed.js";

type NativeName = Exclude<FormatterName, "prettier">;

const ARGUMENTS: Readonly<Record<NativeName, readonly string[]>> = {
  biome: ["format", "--write", "--no-errors-on-unmatched", "--colors=off"],
  oxfmt: ["--no-error-on-unmatched-pattern"],
  dprint: ["fmt", "--allow-no-files", "--incremental=false"],
};
/** The characters of paths that fit on one command line. */
const ROOM = process.platform === "win32" ? 24_000 : 400_000;
const TIMEOUT_MS = 300_000;

export async function printWithNative(
  name: NativeName,
  home: string,
  texts: ReadonlyMap<string, string>,
): Promise<Printed> {
  const files = [...texts.keys()];
  const command = commandFor(name, folderOf(files[0] ?? home));
  const mirror = createMirror(home, files);
  try {
    // Every formatter trims blank lines at the end, so a file that keeps them is one that it ignores.
    const padded = new Map([...texts].map(([file, text]) => [file, withBlankLines(text)]));
    for (const [file, text] of padded) fs.writeFileSync(mirror.pathOf(file), text);
    const options = [...ARGUMENTS[name], ...(name === "oxfmt" ? ignoreOptions(home, mirror) : [])];
    let failure: string | undefined;
    for (const paths of commandLines(files.map((file) => `./${relative(home, file)}`))) {
      const said = await run(command, [...options, ...paths], mirror.pathOf(home));
      failure ??= said?.replaceAll(mirror.pathOf(home), home);
    }
    const printed = files
      .map((file): [string, string] => [file, fs.readFileSync(mirror.pathOf(file), "utf8")])
      .filter(([file, text]) => text !== padded.get(file));
    return { texts: new Map(printed), failure };
  } finally {
    mirror.remove();
  }
}

function withBlankLines(text: string): string {
  return text + (text.includes("\r\n") ? "\r\n" : "\n").repeat(3);
}

/** oxfmt reads the one where it is started, which in a monorepo may be a package or the root. */
function ignoreOptions(home: string, mirror: Mirror): string[] {
  return foldersAround(home)
    .map((folder) => absolute(folder, ".prettierignore"))
    .filter((file) => fs.existsSync(file) && fs.existsSync(mirror.pathOf(file)))
    .map((file) => `--ignore-path=${mirror.pathOf(file)}`);
}

interface Command {
  readonly program: string;
  readonly script: readonly string[];
}

/** The project's own, or else the one on the `PATH`. */
function commandFor(name: NativeName, folder: string): Command {
  const manifest = findUp(`node_modules/${PACKAGES[name]}/package.json`, folder);
  const bin = manifest && readFields(manifest)["bin"];
  const entry = typeof bin === "string" ? bin : fieldsOf(bin)[name];
  if (!manifest || typeof entry !== "string")
    return { program: findUp(`node_modules/.bin/${name}`, folder) ?? name, script: [] };
  const file = absolute(folderOf(manifest), entry);
  // Windows does not read a shebang, and some installers put the binary in the script's place.
  const isScript = /^#!.*\bnode\b/.test(fs.readFileSync(file).toString("utf8", 0, 80));
  return isScript ? { program: process.execPath, script: [file] } : { program: file, script: [] };
}

function commandLines(paths: readonly string[]): string[][] {
  const lines: string[][] = [];
  let length = 0;
  for (const path of paths) {
    const last = lines.at(-1);
    length += path.length + 3;
    if (last && length <= ROOM) last.push(path);
    else {
      lines.push([path]);
      length = path.length;
    }
  }
  return lines;
}

/** Gives what went wrong, if anything did. */
function run(
  { program, script }: Command,
  args: readonly string[],
  cwd: string,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const options = { cwd, timeout: TIMEOUT_MS, maxBuffer: Infinity, windowsHide: true };
    execFile(program, [...script, ...args], options, (error, stdout, stderr) => {
      if (!error) resolve(undefined);
      else if (error.code === "ENOENT") resolve("it is not installed");
      else resolve(gistOf(stderr) || gistOf(stdout) || `it ended with ${error.signal ?? error.code}`);
    }).stdin?.end();
  });
}

/** The first lines with words, since the very first is often only a heading. */
function gistOf(output: string): string {
  return stripVTControlCharacters(output)
    .split("\n")
    .map((line) => line.replaceAll("━", "").trim())
    .filter((line) => /\w/.test(line))
    .slice(0, 2)
    .join(" ");
}
