// `--observe`: record while the tests run, and plan with what they saw.
import fs from "node:fs";
import os from "node:os";
import { createRunner, type Place } from "../command/verify.js";
import { readText } from "../discover/encoding.js";
import { absolute, relative } from "../discover/paths.js";
import { listFiles } from "../discover/targets.js";
import { UserError } from "../model/error.js";
import type { Observations } from "../model/evidence.js";
import type { Migration } from "../model/result.js";
import { plural, someOf } from "../model/words.js";
import { MARK, readLog, recordedIds } from "./log.js";

export interface Observer extends Place {
  readonly command: string;
  /** Plans the recording checks that write to `log`, or else the migration. */
  readonly plan: (given: { log: string } | { observations: Observations }) => Promise<Migration>;
  readonly progress: (message: string) => void;
  /** For the command's output and for warnings, where the run fails and so has no report. */
  readonly tell: (text: string) => void;
}

const NOTHING_RAN =
  "No recording check ran, so this is a default run. The tests may use an old build, a cached result, a browser, a container or Node before 20.16, or may not reach these files.";
const NOTHING_RECORDED = "No cast here is one that a guard could decide, so there was nothing to observe.";

/** Call it with the lock held. The files end as they began. */
export async function observe(observer: Observer): Promise<Migration> {
  const folder = fs.mkdtempSync(absolute(os.tmpdir(), "cast-codemod-"));
  // File times can be coarser than the clock.
  const started = Date.now() - 2000;
  try {
    const observations = await record(observer, folder);
    const migration = await observer.plan({ observations });
    const hasRun = [...observations.values()].some(({ held, failed }) => held + failed > 0);
    const cautions = hasRun ? [] : [observations.size > 0 ? NOTHING_RAN : NOTHING_RECORDED];
    return {
      ...migration,
      warnings: [...migration.warnings, ...cautions, ...findLeftovers(observer, started)],
    };
  } catch (error) {
    for (const warning of findLeftovers(observer, started)) observer.tell(`warning: ${warning}`);
    throw error;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function record(observer: Observer, folder: string): Promise<Observations> {
  const log = absolute(folder, "casts.log");
  const { changes } = await observer.plan({ log });
  const ids = recordedIds(changes);
  observer.progress(`running ${observer.command} with ${plural(ids.length, "recording check")}`);
  const { command, failure, output } = await createRunner([observer.command], observer, "recording")(changes);
  if (failure === undefined) return readLog(log, ids);
  if (output) observer.tell(output);
  throw new UserError(`\`${command}\` failed (${failure}) while recording, so no file is changed.`);
}

/** A warning if the command has built or copied the recording checks into other files. */
function findLeftovers({ store, root }: Observer, since: number): string[] {
  const isNew = (file: string): boolean =>
    (fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= since;
  const files = listFiles(["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"], store.scope)
    .filter((file) => isNew(file) && readText(file)?.includes(`${MARK}_`))
    .map((file) => relative(root, file));
  return files.length > 0
    ? [`Build output may still hold recording checks: ${someOf(files)}. Build again before you ship it.`]
    : [];
}
