// The files that a run cannot edit safely. It names them and goes on.
import fs from "node:fs";
import { ts } from "ts-morph";
import { codeOf } from "../model/error.js";
import { folderOf, real } from "./paths.js";
import { isTooDeep, MAX_DEPTH } from "./program.js";
import { isTooLarge, MAX_MEGABYTES } from "./size.js";

const READ_ONLY = { file: "it is read-only", folder: "its folder is read-only" };

/** Whether an obstacle only stands in the way of writing. */
export function isReadOnly(obstacle: string): boolean {
  return Object.values(READ_ONLY).includes(obstacle);
}

export function obstacleOnDisk(file: string): string | undefined {
  try {
    const { mode } = fs.statSync(file);
    if (isTooLarge(file)) return `it is larger than ${MAX_MEGABYTES} MB`;
    fs.accessSync(file, fs.constants.R_OK);
    // The superuser may write anything, but the mode still says what its owner wants.
    if ((mode & 0o222) === 0 || !isWritable(file)) return READ_ONLY.file;
    return isWritable(folderOf(real(file))) ? undefined : READ_ONLY.folder;
  } catch (error) {
    return `it cannot be read (${String(codeOf(error))})`;
  }
}

function isWritable(location: string): boolean {
  try {
    fs.accessSync(location, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function obstacleInText(file: ts.SourceFile, program: ts.Program): string | undefined {
  if (isTooDeep(file)) return `it is nested more than ${MAX_DEPTH} levels deep`;
  // Edits find a line by its line feed, so here all of the file would pass for one line.
  if (/\r./.test(file.text) && !file.text.includes("\n")) return "its lines end in a carriage return alone";
  const [fault] = program.getSyntacticDiagnostics(file);
  if (!fault) return undefined;
  const { line } = file.getLineAndCharacterOfPosition(fault.start);
  return `it does not parse (line ${line + 1}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ").replace(/\.$/, "")})`;
}
