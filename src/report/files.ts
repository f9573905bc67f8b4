// Report files: the extension picks the format.
import fs from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../model/error.js";
import { printable } from "../model/words.js";
import { toHtml } from "./html/page.js";
import { toMarkdown } from "./markdown.js";
import { toPatch } from "./patch.js";
import type { Report } from "./report.js";
import { toSarif } from "./sarif.js";

/** JSON escapes only some of the characters that can steer a terminal. */
const json = (value: object): string => `${printable(JSON.stringify(value, undefined, 2))}\n`;

const FORMATS = new Map<string, (report: Report) => string | Buffer>([
  [".html", toHtml],
  [".md", toMarkdown],
  [".patch", toPatch],
  [".sarif", (report) => json(toSarif(report))],
  [".json", json],
]);

/** Fails at once if a report could not be written at the end. Returns the function that writes them. */
export function prepareReports(files: readonly string[]): (report: Report) => void {
  const reports = files.map((file) => {
    const format = FORMATS.get(path.extname(file).toLowerCase());
    if (!format)
      throw new UserError(
        `Cannot write the report ${file}: the name must end in ${[...FORMATS.keys()].join(", ")}.`,
      );
    attempt(file, () => {
      let existing = path.resolve(file);
      while (!fs.existsSync(existing)) existing = path.dirname(existing);
      const isItself = existing === path.resolve(file);
      if (fs.statSync(existing).isDirectory() === isItself)
        throw new Error(isItself ? "it is a folder" : `${existing} is not a folder`);
      fs.accessSync(existing, fs.constants.W_OK);
    });
    return { file, format };
  });
  return (report) => {
    for (const { file, format } of reports) {
      const content = format(report);
      attempt(file, () => {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, content);
      });
    }
  };
}

function attempt(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new UserError(`Cannot write the report ${file}: ${messageOf(error)}.`);
  }
}
