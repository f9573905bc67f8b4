// Lets one run at a time change a repo. A lock whose process has died counts for nothing.
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { absolute } from "../discover/paths.js";
import { codeOf, messageOf, UserError } from "../model/error.js";
import { createStore, namesIn, removeIfEmpty, type Store } from "./store.js";

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** How long to wait for a lock, in milliseconds, where no other run is expected. */
export const BRIEFLY = 500;

let claims = 0;

/** The claims of living processes. */
export function locksOn(store: Store): string[] {
  return namesIn(store).filter((name) => {
    const pid = /^lock-(\d+)-/.exec(name)?.[1];
    if (pid === undefined || isAlive(Number(pid))) return pid !== undefined;
    fs.rmSync(absolute(store.folder, name), { force: true });
    return false;
  });
}

/** Each contender files a claim and then looks for others, so two can never both go ahead. */
export async function withLock<T>(
  store: Store,
  patienceMs: number,
  action: () => T | Promise<T>,
): Promise<T> {
  const name = `lock-${process.pid}-${claims++}`;
  const claim = absolute(store.folder, name);
  const deadline = Date.now() + patienceMs;
  try {
    for (;;) {
      const rival = stake(store, claim) ? locksOn(store).find((each) => each !== name) : name;
      if (rival === undefined) return await action();
      fs.rmSync(claim, { force: true });
      if (Date.now() > deadline)
        throw new UserError(
          `Another run is at work in ${store.scope}. Wait for it to end, or if there is none, delete ${absolute(store.folder, rival)}.`,
        );
      await sleep(20 + Math.random() * 80);
    }
  } finally {
    if (fs.existsSync(claim)) fs.rmSync(claim);
    removeIfEmpty(store);
  }
}

/** False if a run that was ending took the folder away. */
function stake(store: Store, claim: string): boolean {
  try {
    createStore(store);
    fs.writeFileSync(claim, "");
    return true;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && fs.existsSync(store.scope)) return false;
    throw new UserError(
      `Cannot keep the undo journal in ${store.folder}, so nothing was written: ${messageOf(error)}.`,
    );
  }
}
