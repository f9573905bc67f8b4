// The whole run: plan to a fixed point, check from cheap to dear, withdraw the guilty fixes, and go on from there.
import type { Texts } from "../discover/texts.js";
import { collectIfGrown } from "../model/thread.js";
import { createCommandCheck } from "./command-check.js";
import { createCompilerChecks } from "./compiler-checks.js";
import { createFinisher } from "./finish.js";
import { createFrameworkCheck } from "./framework-check.js";
import { withdraw } from "./history.js";
import { runPass } from "./pass.js";
import type { Run } from "./run.js";
import { createSessions } from "./session.js";

/** Gives the text to write, for each file that changes. */
export async function runToEnd(run: Run): Promise<Texts> {
  const ending = new AbortController();
  return loop(run, ending.signal).finally(() => ending.abort());
}

async function loop(run: Run, signal: AbortSignal): Promise<Texts> {
  const finish = createFinisher(run);
  const compilers = createCompilerChecks(run, finish);
  const checks = [
    compilers.fast,
    compilers.own,
    createFrameworkCheck(run, signal),
    createCommandCheck(run, finish, compilers.prune),
  ];
  const nextSession = createSessions(run, compilers.prepareOwn);
  for (;;) {
    const session = await nextSession();
    if (session) {
      await runPass(session, finish);
      // The dear compiler has a core of its own, and starts on what is likely to be final.
      await compilers.startOwn(session.project);
      collectIfGrown();
      continue;
    }
    const texts = await finish(run.drafts, true);
    let refusals;
    for (const check of checks) refusals ??= await check(texts);
    if (!refusals) return texts;
    withdraw(run, refusals);
    withdraw(run, await compilers.prune(run.applied, refusals));
  }
}
