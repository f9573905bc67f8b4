// Answers the requests of a jscodeshift transform, one file at a time.
import fs from "node:fs";
import os from "node:os";
import { parentPort } from "node:worker_threads";
import { decode } from "../discover/encoding.js";
import { isGenerated } from "../discover/ignores.js";
import { obstacleOnDisk } from "../discover/limits.js";
import { absolute, DECLARATION, real } from "../discover/paths.js";
import { SOURCE } from "../discover/targets.js";
import { createFileMigrator } from "../engine/piecemeal.js";
import { createFormatter, keepLayout } from "../format/format.js";
import { messageOf, UserError } from "../model/error.js";
import { ASSERT_LEVELS } from "../model/transform.js";
import { mayHaveSites } from "../plan/sites.js";
import { selectTransforms } from "../select.js";
import type { Request, Response } from "./messages.js";

const BOM = "\uFEFF";
const said = new Set<string>();
let notes: string[] = [];
const warn = (message: string): void => {
  if (!said.has(message)) notes.push(message);
  said.add(message);
};
const migrator = createFileMigrator(warn);
const formatter = createFormatter(warn);

function obstacleTo(file: string): string | undefined {
  const obstacle = obstacleOnDisk(file);
  // The runner reads and writes UTF-8, which would garble any other file.
  return (
    obstacle ?? (decode(fs.readFileSync(file)).encoding.startsWith("utf8") ? undefined : "it is not UTF-8")
  );
}

async function migrateAt(file: string, request: Request): Promise<string> {
  const { source, names, cwd } = request;
  const assert = ASSERT_LEVELS.find((level) => level === (request.assert ?? "committed"));
  if (!assert) throw new UserError(`--assert takes one of ${ASSERT_LEVELS.join(", ")}.`);
  const transforms = selectTransforms(names);
  const mark = source.startsWith(BOM) ? BOM : "";
  const text = source.slice(mark.length);
  if (!SOURCE.test(file) || DECLARATION.test(file) || isGenerated(file, text)) return source;
  const format = request.format ? formatter : keepLayout;
  const obstacle = obstacleTo(file);
  if (obstacle) notes.push(`Skipped: ${obstacle}.`);
  if (obstacle || !mayHaveSites(file, text, transforms)) return source;
  const result = await migrator.migrate(file, text, { root: real(cwd), transforms, assert, format });
  if (result.skipped) notes.push(`Skipped: ${result.skipped}.`);
  return mark + result.text;
}

/** Source that is in no file, as an inline test has it, is a project by itself. */
async function migrateLoose(request: Request): Promise<string> {
  const folder = real(fs.mkdtempSync(absolute(os.tmpdir(), "cast-codemod-")));
  try {
    const extension =
      SOURCE.exec(request.path ?? "")?.[0] ?? (/<\/\w*>|\/>/.test(request.source) ? ".tsx" : ".ts");
    const file = absolute(folder, `input${extension}`);
    fs.writeFileSync(file, request.source);
    return await migrateAt(file, { ...request, cwd: folder });
  } finally {
    await migrator.close();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function respond(request: Request): Promise<Response> {
  const { path } = request;
  notes = [];
  try {
    const source = await (path && fs.existsSync(path)
      ? migrateAt(real(path), request)
      : migrateLoose(request));
    return { kind: "done", source, notes };
  } catch (error) {
    return { kind: "failed", message: messageOf(error) };
  }
}

parentPort?.on(
  "message",
  (request: Request) => void respond(request).then((response) => parentPort?.postMessage(response)),
);
