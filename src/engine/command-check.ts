// The last and dearest check: the user's own command, run with the fixes written.
import { createHash } from "node:crypto";
import path from "node:path";
import type { CommandResult } from "../command/command.js";
import { changesOf } from "../discover/drafts.js";
import type { Texts } from "../discover/texts.js";
import { UserError } from "../model/error.js";
import { left } from "../model/fix.js";
import { plural } from "../model/words.js";
import { findGuilty } from "../verify/search.js";
import type { CompilerChecks, LastCheck } from "./compiler-checks.js";
import type { Finisher } from "./finish.js";
import { type Applied, replay } from "./history.js";
import type { Run } from "./run.js";

const LAST_LINES = 40;

export function createCommandCheck(run: Run, finish: Finisher, prune: CompilerChecks["prune"]): LastCheck {
  const { runCommand } = run;
  if (!runCommand) return () => Promise.resolve(undefined);
  const results = new Map<string, CommandResult>();
  const runWith = async (texts: Texts, fixes: number): Promise<CommandResult> => {
    const id = createHash("sha256")
      .update(JSON.stringify([...texts]))
      .digest("hex");
    const known = results.get(id);
    if (known) return known;
    run.progress(
      `verifying: run ${results.size + 1}, with ${fixes} of ${plural(run.applied.length, "fix", "fixes")}`,
    );
    // The command may need the memory more.
    await run.compilers.pool.close();
    const result = await runCommand(changesOf(run.drafts, texts, run.root));
    results.set(id, result);
    return result;
  };
  const stop = ({ command, failure, output }: CommandResult, when: string): UserError => {
    const lines = output.split("\n").slice(-LAST_LINES).join("\n");
    return new UserError(
      `\`${command}\` failed (${failure}) ${when}, so no file is changed.${lines && `\n${lines}`}`,
    );
  };
  /** The fixes that cannot stand without those that are gone. They would fail a build, and draw the blame. */
  const casualties = async (kept: readonly Applied[]): Promise<Applied[]> => {
    const placed = replay(run, kept).kept;
    const isPlaced = new Set(placed);
    const gone = new Map(run.applied.filter((fix) => !isPlaced.has(fix)).map((fix) => [fix, undefined]));
    return [...kept.filter((fix) => !isPlaced.has(fix)), ...(await prune(placed, gone)).keys()];
  };
  const fails = async (some: readonly Applied[]): Promise<boolean> => {
    const lost = new Set(some.length > 0 ? await casualties(some) : []);
    const { drafts, kept } = replay(
      run,
      some.filter((fix) => !lost.has(fix)),
    );
    return (await runWith(await finish(drafts, false), kept.length)).failure !== undefined;
  };

  return async (texts) => {
    const result = texts.size > 0 ? await runWith(texts, run.applied.length) : undefined;
    if (result?.failure === undefined) return undefined;
    const without = await runWith(new Map(), 0);
    if (without.failure !== undefined) throw stop(without, "also without the fixes");
    if (!(await fails(run.applied))) throw stop(result, "on the comments of --todo");

    const isNamed = ({ bases }: Applied): boolean =>
      [...bases.keys()].some((file) => result.output.includes(path.basename(file)));
    const isChecked = ({ fix }: Applied): boolean => fix.grade === "checked";
    const suspects = [run.applied.filter(isNamed), run.applied.filter(isChecked)];
    const guilty = await findGuilty(run.applied, suspects, fails);
    const rejection = left("command-rejected", `\`${result.command}\` fails with this fix.`);
    const dependent = left("command-rejected", `It needs a fix with which \`${result.command}\` fails.`);
    const others = await casualties(run.applied.filter((fix) => !guilty.includes(fix)));
    return new Map([
      ...guilty.map((fix) => [fix, rejection] as const),
      ...others.map((fix) => [fix, dependent] as const),
    ]);
  };
}
