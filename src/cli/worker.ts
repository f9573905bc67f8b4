// The thread on which the command line plans a migration.
import { parentPort } from "node:worker_threads";
import { migrate } from "../migrate.js";
import { UserError } from "../model/error.js";
import { recordingSettings } from "../observe/recorder.js";
import { selectTransforms } from "../select.js";
import type { Job, Reply } from "./thread.js";

const reply = (message: Reply): void => parentPort?.postMessage(message);

async function work({ only, skip, log, ...settings }: Job): Promise<void> {
  try {
    const transforms = selectTransforms(only, skip);
    const onProgress = (text: string): void => reply({ kind: "progress", text });
    const recording = log === undefined ? {} : recordingSettings(log);
    reply({ kind: "done", migration: await migrate({ ...settings, transforms, onProgress, ...recording }) });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reply({ kind: "refused", text: error.message });
  }
}

parentPort?.once("message", (job: Job) => void work(job));
