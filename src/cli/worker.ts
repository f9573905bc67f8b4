// The thread on which the command line plans a migration.
import { parentPort } from "node:worker_threads";
import type { CommandRunner } from "../command/verify.js";
import { migrate } from "../migrate.js";
import { UserError } from "../model/error.js";
import { recordingSettings } from "../observe/recorder.js";
import { selectTransforms } from "../select.js";
import type { Job, Reply } from "./thread.js";

const reply = (message: Reply): void => parentPort?.postMessage(message);

/** The main thread holds the lock and gets the signals, so it writes the files and runs the command. */
const runCommand: CommandRunner = (changes) =>
  new Promise((resolve) => {
    parentPort?.once("message", resolve);
    reply({ kind: "verify", changes });
  });

async function work({ only, skip, log, verifies, ...settings }: Job): Promise<void> {
  try {
    const transforms = selectTransforms(only, skip);
    const onProgress = (text: string): void => reply({ kind: "progress", text });
    const recording = log === undefined ? {} : recordingSettings(log);
    reply({
      kind: "done",
      migration: await migrate({
        ...settings,
        transforms,
        onProgress,
        runCommand: verifies ? runCommand : undefined,
        ...recording,
      }),
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reply({ kind: "refused", text: error.message });
  }
}

parentPort?.once("message", (job: Job) => void work(job));
